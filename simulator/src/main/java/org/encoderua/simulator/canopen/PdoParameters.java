package org.encoderua.simulator.canopen;

/**
 * The communication parameters of a transmit PDO (5.1.2.17).
 *
 * @param inhibitTime in units of 0.1 ms
 * @param timer in milliseconds; 0 for none
 */
record PdoParameters(Cell cobId, Cell type, Cell inhibitTime, Cell timer) {
  static final int ON_SYNC_IF_CHANGED = 0;
  static final int ON_EACH_SYNC = 1;
  static final int LAST_CYCLIC = 240;
  static final int LATCHED_ON_SYNC = 252;
  static final int ON_EVENT = 254;

  static void checkType(long type) throws Refusal {
    AbortCode.INVALID_VALUE.refuseIf(type > LAST_CYCLIC && type < LATCHED_ON_SYNC);
  }
}
