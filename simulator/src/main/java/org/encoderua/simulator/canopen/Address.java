package org.encoderua.simulator.canopen;

import org.encoderua.drivers.link.CanFrame;

/** The place of an entry in the object dictionary. */
record Address(int index, int sub) {
  /** Bytes 1 to 3 of an SDO frame (4.3). */
  static Address in(CanFrame frame) {
    return new Address(frame.byteAt(1) | (frame.byteAt(2) << 8), frame.byteAt(3));
  }

  @Override
  public String toString() {
    return "0x%04X:%02X".formatted(index, sub);
  }
}
