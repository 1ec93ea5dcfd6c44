package org.encoderua.server.history.store;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.encoderua.server.history.Point;
import org.encoderua.server.history.Scale;
import org.encoderua.server.history.Series;

/** A list of points in columns, at 24 bytes each. */
final class Points {
  private long[] times;
  private int[] statuses;
  private long[] bits;
  private Scale[] scales;
  private int size;

  Points() {
    this(new long[0], new int[0], new long[0], new Scale[0]);
  }

  private Points(long[] times, int[] statuses, long[] bits, Scale[] scales) {
    this.times = times;
    this.statuses = statuses;
    this.bits = bits;
    this.scales = scales;
    size = times.length;
  }

  int size() {
    return size;
  }

  int capacity() {
    return times.length;
  }

  long time(int index) {
    return times[index];
  }

  long[] times() {
    return Arrays.copyOf(times, size);
  }

  Point get(int index) {
    return new Point(
        times[index], Integer.toUnsignedLong(statuses[index]), bits[index], scales[index]);
  }

  void add(long time, long status, long value, Scale scale) {
    if (size == capacity()) {
      resize(size + 16 + size / 2);
    }
    times[size] = time;
    statuses[size] = (int) status;
    bits[size] = value;
    scales[size++] = scale;
  }

  void add(Point point) {
    add(point.time(), point.status(), point.bits(), point.scale());
  }

  /** Adds those of the others whose times lie in this range, which includes its ends. */
  void addBetween(Points others, long first, long last) {
    for (int i = 0; i < others.size; i++) {
      if (others.times[i] >= first && others.times[i] <= last) {
        add(others.times[i], others.statuses[i], others.bits[i], others.scales[i]);
      }
    }
  }

  void addAll(Points others) {
    addBetween(others, Long.MIN_VALUE, Long.MAX_VALUE);
  }

  Points copy(int from, int to) {
    return new Points(
        Arrays.copyOfRange(times, from, to),
        Arrays.copyOfRange(statuses, from, to),
        Arrays.copyOfRange(bits, from, to),
        Arrays.copyOfRange(scales, from, to));
  }

  void removeFirst(int count) {
    size -= count;
    System.arraycopy(times, count, times, 0, size);
    System.arraycopy(statuses, count, statuses, 0, size);
    System.arraycopy(bits, count, bits, 0, size);
    System.arraycopy(scales, count, scales, 0, size);
  }

  void resize(int capacity) {
    times = Arrays.copyOf(times, capacity);
    statuses = Arrays.copyOf(statuses, capacity);
    bits = Arrays.copyOf(bits, capacity);
    scales = Arrays.copyOf(scales, capacity);
  }

  /** Equal times keep their order. */
  Points byTime() {
    if (IntStream.range(1, size).allMatch(i -> times[i - 1] <= times[i])) {
      return this;
    }
    Points sorted = new Points();
    sorted.resize(size);
    IntStream.range(0, size)
        .boxed()
        .sorted(Comparator.comparingLong(this::time))
        .forEachOrdered(i -> sorted.add(get(i)));
    return sorted;
  }

  /**
   * Packs one point or more.
   *
   * @param table the block's times, which the series of an encoder mostly share
   */
  void write(BitWriter out, Series.Kind kind, long[] table) {
    out.number(size);
    Column.writePlaces(out, times(), table);
    long[] codes = new long[size];
    Arrays.setAll(codes, i -> statuses[i]);
    Column.write(out, codes);
    for (int from = 0, to = 0; from < size; from = to) {
      Scale scale = scales[from];
      while (to < size && scale.equals(scales[to])) {
        to++;
      }
      out.number(to - from);
      out.text(scale.unit());
      out.number(Double.doubleToRawLongBits(scale.step()));
      out.number(scale.countsPerRevolution());
      out.number(scale.range());
    }
    Values.write(out, kind, Arrays.copyOf(bits, size), Arrays.copyOf(scales, size));
  }

  static Points read(BitReader in, long[] table) {
    int size = in.count();
    long[] times = Column.readPlaces(in, size, table);
    long[] codes = Column.read(in, size);
    int[] statuses = new int[size];
    Arrays.setAll(statuses, i -> (int) codes[i]);
    Scale[] scales = new Scale[size];
    for (int from = 0; from < size; ) {
      int run = in.count();
      BitReader.require(run > 0 && run <= size - from);
      int to = from + run;
      Arrays.fill(
          scales,
          from,
          to,
          new Scale(in.text(), Double.longBitsToDouble(in.number()), in.number(), in.number()));
      from = to;
    }
    return new Points(times, statuses, Values.read(in, scales), scales);
  }
}
