package org.encoderua.server.history.store;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.encoderua.server.history.Series;
import org.jspecify.annotations.Nullable;

/**
 * The points of one owner's series from one or more flushes. Their times are stored once, since a
 * bus's jitter takes more bits than most values.
 */
final class Block {
  /** So many points of a strand came with this flush. The journal keeps its place by that. */
  record Cut(long flush, int count) {}

  /** One series' part of a block, in the order of recording. */
  record Strand(int series, Points points, List<Cut> cuts) {}

  /** Stands for every series. */
  static final int ALL = -1;

  private static final int PLACE_BITS = 16;

  private Block() {}

  /** The series of an encoder share their blocks. A state has its own, which outlive the others. */
  static String owner(Series series) {
    return series.kind() == Series.Kind.STATE ? series.path() : series.encoder();
  }

  /** The rows that a flush writes are numbered from here on. */
  static long firstId(long flush) {
    return flush << PLACE_BITS;
  }

  static long lastId(long flush) {
    return firstId(flush + 1) - 1;
  }

  static long flushOf(long id) {
    return id >> PLACE_BITS;
  }

  /** All the times of these strands, each once, sorted. */
  static long[] times(Map<Series, Strand> strands) {
    long[] all = new long[strands.values().stream().mapToInt(each -> each.points().size()).sum()];
    int filled = 0;
    for (Strand strand : strands.values()) {
      System.arraycopy(strand.points().times(), 0, all, filled, strand.points().size());
      filled += strand.points().size();
    }
    return Column.distinct(all);
  }

  static byte[] write(Map<Series, Strand> strands, long[] times) {
    BitWriter out = new BitWriter();
    out.number(times.length);
    Column.write(out, times);
    out.number(strands.size());
    strands.forEach(
        (series, strand) -> {
          BitWriter section = new BitWriter();
          section.number(strand.cuts().size());
          Column.write(section, strand.cuts().stream().mapToLong(Cut::flush).toArray());
          Column.write(section, strand.cuts().stream().mapToLong(Cut::count).toArray());
          strand.points().write(section, series.kind(), times);
          out.number(strand.series());
          out.section(section);
        });
    return Checksum.append(out.toBytes());
  }

  /** The strand of one series, or of {@link #ALL}. Null if the block is damaged. */
  static @Nullable List<Strand> read(byte[] data, int wanted) {
    if (!Checksum.holds(data)) {
      return null;
    }
    try {
      return read(new BitReader(data), wanted);
    } catch (BitReader.Damaged e) {
      return null;
    }
  }

  private static List<Strand> read(BitReader in, int wanted) {
    long[] times = Column.read(in, in.count());
    List<Strand> strands = new ArrayList<>();
    for (int left = in.count(); left > 0; left--) {
      int series = in.count();
      int length = in.count();
      if (wanted != ALL && series != wanted) {
        in.skip(length);
        continue;
      }
      int start = in.position();
      long[] flushes = Column.read(in, in.count());
      long[] counts = Column.read(in, flushes.length);
      Points points = Points.read(in, times);
      BitReader.require(
          in.position() - start == length
              && Arrays.stream(counts).allMatch(count -> count >= 0 && count <= points.size())
              && Arrays.stream(counts).sum() <= points.size());
      List<Cut> cuts =
          IntStream.range(0, flushes.length)
              .mapToObj(i -> new Cut(flushes[i], (int) counts[i]))
              .toList();
      strands.add(new Strand(series, points, cuts));
    }
    return strands;
  }
}
