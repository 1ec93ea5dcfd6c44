package org.encoderua.simulator.ethercat;

/** Why a slave refuses or leaves a state (ETG.1000.6, table 11). */
final class AlStatusCode {
  static final int NONE = 0x0000;
  static final int INVALID_STATE_CHANGE = 0x0011;
  static final int UNKNOWN_STATE = 0x0012;
  static final int NO_BOOTSTRAP = 0x0013;
  static final int INVALID_BOOT_MAILBOX = 0x0015;
  static final int INVALID_MAILBOX = 0x0016;
  static final int SYNC_MANAGER_WATCHDOG = 0x001B;
  static final int INVALID_OUTPUTS = 0x001D;
  static final int INVALID_INPUTS = 0x001E;
  static final int FATAL_SYNC_ERROR = 0x002C;
  static final int NO_SYNC = 0x002D;
  static final int INVALID_SYNC_CONFIGURATION = 0x0030;
  static final int INVALID_SYNC_CYCLE = 0x0035;

  private AlStatusCode() {}
}
