package org.encoderua.drivers.link;

import java.util.HexFormat;

/**
 * A classic CAN frame with an 11-bit identifier (ISO 11898-1).
 *
 * @param length the data length code, 0 to 8; a remote frame has one but no data
 * @param data the data bytes, with byte 0 in the lowest bits
 */
public record CanFrame(int id, boolean remote, int length, long data) {
  public static final int MAX_ID = 0x7FF;

  public CanFrame {
    if (id < 0 || id > MAX_ID || length < 0 || length > 8) {
      throw new IllegalArgumentException("no CAN frame: id " + id + ", length " + length);
    }
    if (remote) {
      data = 0;
    } else if (length < 8) {
      data &= (1L << (8 * length)) - 1;
    }
  }

  /** A data frame; the low 8 bits of each value make one byte. */
  public static CanFrame of(int id, int... bytes) {
    long data = 0;
    for (int i = 0; i < bytes.length; i++) {
      data |= (bytes[i] & 0xFFL) << (8 * i);
    }
    return new CanFrame(id, false, bytes.length, data);
  }

  public static CanFrame remoteRequest(int id, int length) {
    return new CanFrame(id, true, length, 0);
  }

  public int byteAt(int position) {
    return (int) (data >>> (8 * position)) & 0xFF;
  }

  public byte[] bytes() {
    byte[] bytes = new byte[remote ? 0 : length];
    for (int i = 0; i < bytes.length; i++) {
      bytes[i] = (byte) byteAt(i);
    }
    return bytes;
  }

  /** The notation of can-utils: {@code 181#0A000000}, or {@code 701#R1} for a remote frame. */
  @Override
  public String toString() {
    String body = remote ? "R" + length : HexFormat.of().withUpperCase().formatHex(bytes());
    return "%03X#%s".formatted(id, body);
  }
}
