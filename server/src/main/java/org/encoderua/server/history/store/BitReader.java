package org.encoderua.server.history.store;

/** Reads what a {@link BitWriter} wrote. */
final class BitReader {
  /** A steady column takes no bits, so the length of the input is no limit to its numbers. */
  private static final int MOST_NUMBERS = 1 << 22;

  /** The bits are not what a writer makes. */
  static final class Damaged extends RuntimeException {
    private Damaged() {
      super(null, null, false, false);
    }
  }

  private final long[] words;
  private final long end;
  private int room = MOST_NUMBERS;
  private int position;

  BitReader(byte[] bytes) {
    end = Math.min(8L * bytes.length, Integer.MAX_VALUE / 2);
    words = new long[bytes.length / 8 + 2];
    for (int i = 0; i < bytes.length; i++) {
      words[i >>> 3] |= (bytes[i] & 0xFFL) << (8 * (i & 7));
    }
  }

  static void require(boolean holds) {
    if (!holds) {
      throw new Damaged();
    }
  }

  /** An array for a column, if there is still room for it. */
  long[] allocate(int length) {
    require(length <= room);
    room -= length;
    return new long[length];
  }

  long bits(int count) {
    require(count >= 0 && count <= Long.SIZE);
    long value = count == 0 ? 0 : peek() & (-1L >>> (64 - count));
    position += count;
    return value;
  }

  long code(int width) {
    int excess = Long.numberOfTrailingZeros(peek());
    position += excess + 1;
    return excess == 0 ? bits(width) : bits(width + excess - 1) | (1L << (width + excess - 1));
  }

  long number() {
    return unfold(bits((int) code(2)));
  }

  int count() {
    long count = number();
    require(count >= 0 && count <= Integer.MAX_VALUE);
    return (int) count;
  }

  String text() {
    int length = count();
    require(length <= end - position);
    char[] text = new char[length];
    for (int i = 0; i < text.length; i++) {
      text[i] = (char) number();
    }
    return new String(text);
  }

  int position() {
    return position;
  }

  void skip(int bits) {
    require(bits <= end - position);
    position += bits;
  }

  private long peek() {
    require(position < end);
    int word = position >>> 6;
    int shift = position & 63;
    return shift == 0 ? words[word] : (words[word] >>> shift) | (words[word + 1] << (64 - shift));
  }

  static long unfold(long folded) {
    return (folded >>> 1) ^ -(folded & 1);
  }
}
