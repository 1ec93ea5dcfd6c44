package org.encoderua.drivers.core;

import java.util.Optional;
import java.util.OptionalLong;

/**
 * The settings in force that give a position its meaning. A resolution, a number of revolutions or
 * a range is 0 where the device does not tell it.
 *
 * @param lowest the count at which the range begins
 * @param offset what the last preset adds to the position, in counts, if the device tells it
 * @param gear if present, a revolution of the position is one of the gear's output
 */
public record Settings(
    long physicalResolution,
    long revolutions,
    long countsPerRevolution,
    long range,
    long lowest,
    boolean counterclockwise,
    long presetValue,
    OptionalLong offset,
    Optional<Gear> gear) {
  /** The parts that have no value to stand for an unknown one. */
  public enum Part {
    DIRECTION,
    PRESET_VALUE
  }

  /** The sensor turns numerator times while the shaft that is shown turns denominator times. */
  public record Gear(long numerator, long denominator) {
    @Override
    public String toString() {
      return numerator + "/" + denominator;
    }
  }

  /** How far apart two counts are, the short way round a range; 0 stands for none. */
  public static long distance(long a, long b, long range) {
    if (range == 0) {
      return Math.abs(a - b);
    }
    long forward = Math.floorMod(a - b, range);
    return Math.min(forward, range - forward);
  }

  /** How often the sensor turns in one revolution of the position. */
  public double gearRatio() {
    return gear.isEmpty() ? 1 : (double) gear.get().numerator() / gear.get().denominator();
  }

  public Settings withScale(long newCountsPerRevolution, long newRange, Optional<Gear> newGear) {
    return new Settings(
        physicalResolution,
        revolutions,
        newCountsPerRevolution,
        newRange,
        lowest,
        counterclockwise,
        presetValue,
        offset,
        newGear);
  }

  public Settings withOffset(OptionalLong newOffset) {
    return new Settings(
        physicalResolution,
        revolutions,
        countsPerRevolution,
        range,
        lowest,
        counterclockwise,
        presetValue,
        newOffset,
        gear);
  }

  /** Whether a count means the same under both settings, bar the preset. */
  public boolean sameScale(Settings other) {
    return countsPerRevolution == other.countsPerRevolution
        && range == other.range
        && lowest == other.lowest
        && gear.equals(other.gear)
        && counterclockwise == other.counterclockwise;
  }

  /** Whether the same shaft angle gives the same count under both settings. */
  public boolean sameReference(Settings other) {
    return sameScale(other) && presetMark() == other.presetMark();
  }

  /**
   * All that makes a reference. This text is stored, and compared with what later releases make.
   */
  public String describe() {
    return countsPerRevolution
        + " of "
        + range
        + (counterclockwise ? " counts ccw" : " counts cw")
        + gear.map(given -> ", gear " + given).orElse("")
        + ", shift "
        + lowest
        + (offset.isPresent() ? ", offset " : ", preset ")
        + presetMark();
  }

  /** What tells one preset from another, as well as the device allows. */
  public long presetMark() {
    return offset.orElse(presetValue);
  }

  /** Whether a preset made under those settings, if there is one, is sure to mean the same now. */
  public boolean keepsPresetOf(Settings before) {
    return before.offset().isPresent()
        && offset().equals(before.offset())
        && (before.presetMark() == 0
            || (counterclockwise() == before.counterclockwise()
                && countsPerRevolution() == before.countsPerRevolution()
                && range() == before.range()));
  }
}
