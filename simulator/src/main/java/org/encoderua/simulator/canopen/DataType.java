package org.encoderua.simulator.canopen;

/** The integer types of the object dictionary. */
enum DataType {
  U8(1, false),
  U16(2, false),
  U32(4, false),
  U64(8, false),
  I16(2, true),
  I32(4, true);

  final int size;
  private final boolean signed;

  DataType(int size, boolean signed) {
    this.size = size;
    this.signed = signed;
  }

  /** The low bits of the value, without a sign, as they go on the wire. */
  long bits(long value) {
    return value & (-1L >>> (64 - 8 * size));
  }

  /** The number that the low bits stand for in this type. */
  long number(long bits) {
    int unused = 64 - 8 * size;
    return signed ? (bits << unused) >> unused : bits(bits);
  }

  /** The nearest number that a signed type can hold. */
  long saturate(long value) {
    long max = bits(-1) >>> 1;
    return Math.max(-max - 1, Math.min(max, value));
  }
}
