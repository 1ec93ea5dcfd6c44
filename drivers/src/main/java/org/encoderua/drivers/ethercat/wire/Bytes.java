package org.encoderua.drivers.ethercat.wire;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;

/** Buffers in EtherCAT's byte order, the lowest first. */
public final class Bytes {
  private Bytes() {}

  public static ByteBuffer allocate(int size) {
    return wrap(new byte[size]);
  }

  /** All that a buffer holds. */
  public static byte[] all(ByteBuffer buffer) {
    byte[] bytes = new byte[buffer.capacity()];
    buffer.get(0, bytes);
    return bytes;
  }

  public static ByteBuffer wrap(byte[] bytes) {
    return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
  }

  /** The low bytes of a number. */
  public static byte[] of(long value, int size) {
    return Arrays.copyOf(all(allocate(Long.BYTES).putLong(value)), size);
  }

  /** The unsigned number at a place. */
  public static long number(byte[] bytes, int offset, int size) {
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
    return (int) number(bytes, offset, 2);
  }

  public static long u32(byte[] bytes, int offset) {
    return number(bytes, offset, 4);
  }
}
