package org.encoderua.simulator.ethercat.esc;

/**
 * What tells one slave controller from another.
 *
 * @param eepromReadBytes how much one EEPROM read command fetches: 4 or 8
 * @param hopNanos the time that a frame takes between the slave before and this one, either way
 */
public record Chip(
    int type, int fmmus, int channels, Clock clock, int eepromReadBytes, int hopNanos) {
  /** How much of the distributed clock there is. */
  public enum Clock {
    NONE,
    /** Announces a clock, yet has only the receive times of its ports, as an EL2828 does. */
    RECEIVE_TIMES,
    BITS_32,
    BITS_64
  }
}
