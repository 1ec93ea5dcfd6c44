package org.encoderua.server.history.store;

import java.util.Arrays;

/**
 * Packs any 64-bit numbers without loss. They are differenced up to twice, whichever leaves least;
 * a typical value is taken off and a common factor taken out; the rest is coded in short frames,
 * each with its own width. All arithmetic wraps.
 */
final class Column {
  private static final int FRAME = 32;
  private static final int PROBES = 63;
  private static final int WIDTH_BITS = 6;
  private static final int ALL_ZERO = 63;

  private Column() {}

  /** The reader must know the length. */
  static void write(BitWriter out, long[] numbers) {
    int order = bestOrder(numbers);
    out.bits(order, 2);
    long[] rest = numbers.clone();
    for (int pass = 0; pass < order; pass++) {
      out.number(rest[pass]);
      for (int i = rest.length - 1; i > pass; i--) {
        rest[i] -= rest[i - 1];
      }
    }
    long centre = median(probe(numbers, order));
    long factor = 0;
    for (int i = order; i < rest.length; i++) {
      rest[i] -= centre;
      factor = factor == 1 ? 1 : commonFactor(factor, rest[i]);
    }
    out.number(centre);
    out.number(factor);
    for (int from = order; factor != 0 && from < rest.length; from += FRAME) {
      writeFrame(out, rest, from, Math.min(rest.length, from + FRAME), factor);
    }
  }

  static long[] read(BitReader in, int length) {
    long[] numbers = in.allocate(length);
    int order = (int) in.bits(2);
    BitReader.require(order <= length);
    for (int i = 0; i < order; i++) {
      numbers[i] = in.number();
    }
    long centre = in.number();
    long factor = in.number();
    for (int from = order; from < length; from += FRAME) {
      int width = factor == 0 ? ALL_ZERO : (int) in.bits(WIDTH_BITS);
      for (int i = from; i < Math.min(length, from + FRAME); i++) {
        numbers[i] = centre + (width == ALL_ZERO ? 0 : factor * BitReader.unfold(in.code(width)));
      }
    }
    for (int pass = order - 1; pass >= 0; pass--) {
      for (int i = pass + 1; i < length; i++) {
        numbers[i] += numbers[i - 1];
      }
    }
    return numbers;
  }

  /** The different numbers among these, sorted. */
  static long[] distinct(long[] numbers) {
    long[] sorted = numbers.clone();
    Arrays.sort(sorted);
    int count = 0;
    for (long number : sorted) {
      if (count == 0 || number != sorted[count - 1]) {
        sorted[count++] = number;
      }
    }
    return Arrays.copyOf(sorted, count);
  }

  /** Writes numbers as their places in a sorted table that has them all. */
  static void writePlaces(BitWriter out, long[] numbers, long[] table) {
    long[] places = new long[numbers.length];
    int place = -1;
    for (int i = 0; i < numbers.length; i++) {
      boolean follows = place + 1 < table.length && table[place + 1] == numbers[i];
      place = follows ? place + 1 : Arrays.binarySearch(table, numbers[i]);
      places[i] = place;
    }
    write(out, places);
  }

  static long[] readPlaces(BitReader in, int length, long[] table) {
    long[] numbers = read(in, length);
    for (int i = 0; i < length; i++) {
      BitReader.require(numbers[i] >= 0 && numbers[i] < table.length);
      numbers[i] = table[(int) numbers[i]];
    }
    return numbers;
  }

  private static void writeFrame(BitWriter out, long[] rest, int from, int to, long factor) {
    int bits = 0;
    for (int i = from; i < to; i++) {
      rest[i] = BitWriter.fold(factor == 1 ? rest[i] : rest[i] / factor);
      bits += 64 - Long.numberOfLeadingZeros(rest[i]);
    }
    int width = bits == 0 ? ALL_ZERO : Math.min(ALL_ZERO - 1, bits / (to - from));
    out.bits(width, WIDTH_BITS);
    for (int i = from; bits > 0 && i < to; i++) {
      out.code(rest[i], width);
    }
  }

  private static int bestOrder(long[] numbers) {
    int best = 0;
    double least = Double.MAX_VALUE;
    for (int order = 0; order <= 2 && order < numbers.length && least > 0; order++) {
      long[] probes = probe(numbers, order);
      long centre = median(probes);
      double bits = 0;
      for (long probe : probes) {
        bits += 64 - Long.numberOfLeadingZeros(BitWriter.fold(probe - centre));
      }
      if (bits / probes.length < least) {
        least = bits / probes.length;
        best = order;
      }
    }
    return best;
  }

  /** Some of the differences of this order, from all along the column. */
  private static long[] probe(long[] numbers, int order) {
    int length = numbers.length - order;
    long[] probes = new long[Math.min(PROBES, length)];
    for (int i = 0; i < probes.length; i++) {
      int at = order + (int) ((long) i * length / probes.length);
      probes[i] =
          switch (order) {
            case 0 -> numbers[at];
            case 1 -> numbers[at] - numbers[at - 1];
            default -> numbers[at] - 2 * numbers[at - 1] + numbers[at - 2];
          };
    }
    return probes;
  }

  private static long median(long[] probes) {
    Arrays.sort(probes);
    return probes.length == 0 ? 0 : probes[probes.length / 2];
  }

  private static long commonFactor(long factor, long number) {
    if (number == Long.MIN_VALUE) {
      return 1;
    }
    long a = Math.abs(number);
    long b = factor;
    while (b != 0) {
      long remainder = a % b;
      a = b;
      b = remainder;
    }
    return a;
  }
}
