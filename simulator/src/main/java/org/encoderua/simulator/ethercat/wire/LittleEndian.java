package org.encoderua.simulator.ethercat.wire;

/** Integers of one to eight bytes, lowest byte first. */
public final class LittleEndian {
  private LittleEndian() {}

  public static long get(byte[] bytes, int offset, int size) {
    long value = 0;
    for (int i = size - 1; i >= 0; i--) {
      value = (value << 8) | (bytes[offset + i] & 0xFF);
    }
    return value;
  }

  public static int u8(byte[] bytes, int offset) {
    return bytes[offset] & 0xFF;
  }

  public static int u16(byte[] bytes, int offset) {
    return (bytes[offset] & 0xFF) | ((bytes[offset + 1] & 0xFF) << 8);
  }

  public static long u32(byte[] bytes, int offset) {
    return get(bytes, offset, 4);
  }

  public static void put(byte[] bytes, int offset, int size, long value) {
    for (int i = 0; i < size; i++) {
      bytes[offset + i] = (byte) (value >> (8 * i));
    }
  }
}
