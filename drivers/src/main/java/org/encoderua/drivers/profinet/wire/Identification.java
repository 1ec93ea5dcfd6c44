package org.encoderua.drivers.profinet.wire;

/** A device's nameplate: the record I&amp;M0. */
public record Identification(
    int vendorId,
    String orderId,
    String serial,
    int hardwareRevision,
    String softwareRevision,
    int profileId) {
  public static final int INDEX = 0xAFF0;
  private static final int BLOCK = 0x0020;

  /** A serial number that only fills its place tells no device from another. */
  public Identification {
    serial = serial.matches("0+|F+") ? "" : serial;
  }

  public static Identification read(byte[] data) throws MalformedException {
    Input in = Block.first(Block.readAll(data), BLOCK).fields();
    return new Identification(
        in.u16(),
        in.text(20),
        in.text(16),
        in.u16(),
        "%s%d.%d.%d".formatted(in.text(1), in.u8(), in.u8(), in.u8()),
        in.skip(2).u16());
  }
}
