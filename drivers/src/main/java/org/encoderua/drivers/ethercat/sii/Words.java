package org.encoderua.drivers.ethercat.sii;

import org.encoderua.drivers.core.DeviceException;

/** The contents of an EEPROM, which is addressed in words of two bytes. */
@FunctionalInterface
public interface Words {
  byte[] read(int word, int count) throws DeviceException;

  /** Beyond its end a dump reads as erased memory does. */
  static Words of(byte[] dump) {
    return (word, count) -> {
      byte[] bytes = new byte[2 * count];
      for (int i = 0; i < bytes.length; i++) {
        bytes[i] = 2 * word + i < dump.length ? dump[2 * word + i] : -1;
      }
      return bytes;
    };
  }
}
