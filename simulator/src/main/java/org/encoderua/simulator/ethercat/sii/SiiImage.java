package org.encoderua.simulator.ethercat.sii;

import java.util.Arrays;
import org.encoderua.simulator.ethercat.wire.LittleEndian;

/** The layout of an EEPROM image, and changes to a finished one. Offsets are in bytes. */
public final class SiiImage {
  public static final int SIZE = 2048;
  public static final int PDI_CONTROL = 0x00;
  public static final int ALIAS = 0x08;
  public static final int CONFIGURATION_SIZE = 0x10;

  static final int CHECKSUM = 0x0E;
  static final int IDENTITY = 0x10;
  static final int BOOT_MAILBOX = 0x28;
  static final int MAILBOX = 0x30;
  static final int PROTOCOLS = 0x38;
  static final int SIZE_AND_VERSION = 0x7C;
  static final int CATEGORIES = 0x80;
  static final int END = 0xFFFF;

  private static final int CRC_POLYNOMIAL = 0x07;

  private SiiImage() {}

  /** A copy that fills at least a whole EEPROM, whose unwritten cells hold ones. */
  public static byte[] padded(byte[] image) {
    byte[] copy = Arrays.copyOf(image, Math.max(SIZE, image.length + image.length % 2));
    Arrays.fill(copy, image.length, copy.length, (byte) END);
    return copy;
  }

  public static boolean checksumHolds(byte[] image) {
    return checksum(image) == LittleEndian.u8(image, CHECKSUM);
  }

  public static void setAlias(byte[] image, int alias) {
    LittleEndian.put(image, ALIAS, 2, alias);
    LittleEndian.put(image, CHECKSUM, 2, checksum(image));
  }

  /** Puts zeros in place of the end marker and of all that follows it. */
  public static void removeEnd(byte[] image) {
    int offset = CATEGORIES;
    while (offset + 4 <= image.length && LittleEndian.u16(image, offset) != END) {
      offset += 4 + 2 * LittleEndian.u16(image, offset + 2);
    }
    Arrays.fill(image, Math.min(offset, image.length), image.length, (byte) 0);
  }

  /** Clears the sizes of the standard mailboxes in the header, and leaves the categories. */
  public static void removeMailboxSizes(byte[] image) {
    LittleEndian.put(image, MAILBOX + 2, 2, 0);
    LittleEndian.put(image, MAILBOX + 6, 2, 0);
  }

  private static int checksum(byte[] image) {
    int crc = 0xFF;
    for (int i = 0; i < CHECKSUM; i++) {
      crc ^= LittleEndian.u8(image, i);
      for (int bit = 0; bit < 8; bit++) {
        crc = ((crc << 1) ^ ((crc & 0x80) == 0 ? 0 : CRC_POLYNOMIAL)) & 0xFF;
      }
    }
    return crc;
  }
}
