package org.encoderua.simulator.ethercat.coe;

import org.encoderua.simulator.ethercat.wire.Fields;
import org.encoderua.simulator.ethercat.wire.LittleEndian;

/** The services in the CoE header that a slave takes or sends. */
public enum Service {
  EMERGENCY(1),
  SDO_REQUEST(2),
  SDO_RESPONSE(3),
  SDO_INFORMATION(8);

  static final int HEADER_SIZE = 2;

  private static final int SHIFT = 12;

  private final int code;

  Service(int code) {
    this.code = code;
  }

  /** Begins a message of this service. */
  public Fields header() {
    return new Fields().u16(code << SHIFT);
  }

  public boolean isOf(byte[] message) {
    return message.length >= HEADER_SIZE && LittleEndian.u16(message, 0) >> SHIFT == code;
  }
}
