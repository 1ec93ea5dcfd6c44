package org.encoderua.simulator.canopen;

/** The states of section 6, with the codes that guard replies and heartbeats carry. */
enum NmtState {
  INITIALISING(0x00),
  /** The manual calls it "prepared". */
  STOPPED(0x04),
  OPERATIONAL(0x05),
  PRE_OPERATIONAL(0x7F);

  final int code;

  NmtState(int code) {
    this.code = code;
  }

  /** Whether SDOs and emergencies work. */
  boolean communicates() {
    return this == OPERATIONAL || this == PRE_OPERATIONAL;
  }
}
