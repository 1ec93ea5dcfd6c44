package org.encoderua.drivers.core;

/**
 * The settings in force that give a position its meaning. A resolution, a number of revolutions or
 * a range is 0 where the device does not tell it.
 *
 * @param lowest the count at which the range begins
 * @param offset what the last preset adds to the position, in counts
 */
public record Settings(
    long physicalResolution,
    long revolutions,
    long countsPerRevolution,
    long range,
    long lowest,
    boolean counterclockwise,
    long presetValue,
    long offset) {

  /** Whether the same shaft angle gives the same count under both settings. */
  public boolean sameReference(Settings other) {
    return countsPerRevolution == other.countsPerRevolution
        && range == other.range
        && lowest == other.lowest
        && counterclockwise == other.counterclockwise
        && offset == other.offset;
  }
}
