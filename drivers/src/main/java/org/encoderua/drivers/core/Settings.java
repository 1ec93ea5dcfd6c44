package org.encoderua.drivers.core;

import java.util.OptionalLong;

/**
 * The settings in force that give a position its meaning. A resolution, a number of revolutions or
 * a range is 0 where the device does not tell it.
 *
 * @param lowest the count at which the range begins
 * @param offset what the last preset adds to the position, in counts, if the device tells it
 */
public record Settings(
    long physicalResolution,
    long revolutions,
    long countsPerRevolution,
    long range,
    long lowest,
    boolean counterclockwise,
    long presetValue,
    OptionalLong offset) {

  /** Whether a count means the same under both settings, bar the preset. */
  public boolean sameScale(Settings other) {
    return countsPerRevolution == other.countsPerRevolution
        && range == other.range
        && lowest == other.lowest
        && counterclockwise == other.counterclockwise;
  }

  /** Whether the same shaft angle gives the same count under both settings. */
  public boolean sameReference(Settings other) {
    return sameScale(other) && presetMark() == other.presetMark();
  }

  /** What tells one preset from another, as well as the device allows. */
  public long presetMark() {
    return offset.orElse(presetValue);
  }
}
