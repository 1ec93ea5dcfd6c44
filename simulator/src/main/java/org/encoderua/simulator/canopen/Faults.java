package org.encoderua.simulator.canopen;

/**
 * What is wrong with a node at one moment.
 *
 * @param alarms as in 0x6503
 * @param warnings as in 0x6505
 * @param masterLost whether the life time of 6.2 has run out
 */
record Faults(int alarms, int warnings, boolean masterLost) {
  static final Faults NONE = new Faults(0, 0, false);

  Faults without(Faults other) {
    return new Faults(
        alarms & ~other.alarms, warnings & ~other.warnings, masterLost && !other.masterLost);
  }
}
