package org.encoderua.simulator.ethercat.wire;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;

/** Builds a message field by field, each lowest byte first. */
public final class Fields {
  private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();

  public Fields u8(long value) {
    return number(1, value);
  }

  public Fields u16(long value) {
    return number(2, value);
  }

  public Fields u32(long value) {
    return number(4, value);
  }

  public Fields number(int size, long value) {
    for (int i = 0; i < size; i++) {
      bytes.write((int) (value >> (8 * i)));
    }
    return this;
  }

  public Fields bytes(byte[] data) {
    return bytes(data, 0, data.length);
  }

  public Fields bytes(byte[] data, int from, int to) {
    bytes.write(data, from, to - from);
    return this;
  }

  public Fields text(String text) {
    return bytes(text.getBytes(StandardCharsets.ISO_8859_1));
  }

  /** Appends zeros until the message has at least this size. */
  public Fields padTo(int size) {
    return bytes(new byte[Math.max(0, size - size())]);
  }

  public int size() {
    return bytes.size();
  }

  public byte[] toArray() {
    return bytes.toByteArray();
  }
}
