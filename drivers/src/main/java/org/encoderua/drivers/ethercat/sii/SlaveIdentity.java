package org.encoderua.drivers.ethercat.sii;

import org.encoderua.drivers.core.DeviceException;
import org.encoderua.drivers.ethercat.wire.Bytes;

/** What a slave's EEPROM says it is. Many have 0 as their serial number there. */
public record SlaveIdentity(long vendor, long product, long revision, long serial) {
  private static final int FIRST_WORD = 8;

  public static SlaveIdentity read(Words eeprom) throws DeviceException {
    byte[] bytes = eeprom.read(FIRST_WORD, 8);
    return new SlaveIdentity(
        Bytes.u32(bytes, 0), Bytes.u32(bytes, 4), Bytes.u32(bytes, 8), Bytes.u32(bytes, 12));
  }

  @Override
  public String toString() {
    return "vendor 0x%X, product 0x%X%s"
        .formatted(vendor, product, serial == 0 ? "" : ", serial number " + serial);
  }
}
