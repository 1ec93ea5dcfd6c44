package org.encoderua.drivers.cia406;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.encoderua.drivers.core.Parameter;
import org.encoderua.drivers.core.Quality;
import org.encoderua.drivers.core.Quantity;
import org.encoderua.drivers.core.Reading;
import org.encoderua.drivers.core.Settings;
import org.encoderua.drivers.core.Signal;
import org.encoderua.drivers.sdo.Address;

/**
 * Turns the numbers in a device's entries into readings, under one set of settings.
 *
 * @param position the entry that the position is taken from
 */
record Conversion(
    Map<Address, Parameter> entries,
    Settings settings,
    Address position,
    List<Measurement> measurements,
    ValueRules rules) {

  /**
   * An entry that gives velocity, acceleration or temperature.
   *
   * @param step one step, in the quantity's unit
   * @param sureBits how many of its bits are known to be no padding
   */
  record Measurement(Quantity quantity, Address source, double step, int sureBits) {}

  /** The count that a position value stands for. A range shifted below zero arrives unsigned. */
  long count(long positionValue) {
    return settings.lowest() < 0 ? (int) positionValue : positionValue;
  }

  Optional<Address> sourceOf(Signal signal) {
    if (signal instanceof Parameter parameter) {
      return Address.parse(parameter.id()).filter(entries::containsKey);
    }
    if (signal == Quantity.COUNTS || signal == Quantity.POSITION) {
      return Optional.of(position);
    }
    return measurements.stream()
        .filter(each -> each.quantity() == signal)
        .map(Measurement::source)
        .findFirst();
  }

  /** The signals that follow from these entries. */
  Set<Signal> signalsOf(List<Address> sources) {
    Set<Signal> signals = new HashSet<>();
    List<Reading> readings = new ArrayList<>();
    sources.forEach(source -> add(readings, source, 0, Quality.WAITING, Quality.WAITING));
    readings.forEach(reading -> signals.add(reading.signal()));
    if (rules.derivesVelocity()) {
      signals.add(Quantity.VELOCITY);
    }
    return signals;
  }

  /**
   * Adds the readings that follow from one entry.
   *
   * @param transfer the quality of the number as such
   * @param sensor the quality of whatever the sensor measures
   */
  void add(List<Reading> readings, Address source, long bits, Quality transfer, Quality sensor) {
    Parameter entry = entries.get(source);
    if (entry == null) {
      return;
    }
    long value = entry.type().narrow(bits);
    boolean measured =
        source.equals(Cia406.POSITION)
            || source.equals(Cia406.POSITION_64)
            || rules.measured().contains(source);
    Quality number = transfer.hasValue() ? rules.judge(source, value) : transfer;
    Quality quality = number.hasValue() ? sensor : number;
    if (source.equals(position)) {
      readings.add(new Reading(Quantity.COUNTS, quality, value));
      readings.add(revolutions(count(value), quality));
    }
    for (Measurement each : measurements) {
      if (each.source().equals(source)) {
        measured = true;
        readings.add(measure(each, value, quality));
      }
    }
    readings.add(new Reading(entry, measured ? quality : number, value));
  }

  private Reading revolutions(long count, Quality quality) {
    // Whether a device wraps before or after it adds its shift, the count is within these ends.
    boolean possible =
        count >= Math.min(0, settings.lowest())
            && (settings.range() == 0 || count < settings.range() + Math.max(0, settings.lowest()));
    if (quality.hasValue() && (settings.countsPerRevolution() == 0 || !possible)) {
      return new Reading(Quantity.POSITION, Quality.CONFIGURATION_ERROR, null);
    }
    return new Reading(Quantity.POSITION, quality, (double) count / settings.countsPerRevolution());
  }

  private static Reading measure(Measurement entry, long value, Quality quality) {
    long largest = (1L << (entry.sureBits() - 1)) - 1;
    if (quality.hasValue() && !Double.isFinite(entry.step())) {
      return new Reading(entry.quantity(), Quality.CONFIGURATION_ERROR, null);
    }
    // Devices hold a value at the end of its type when it does not fit.
    if (quality.hasValue() && Math.abs(value) >= largest) {
      return new Reading(entry.quantity(), Quality.OUT_OF_RANGE, null);
    }
    // Adding 0 turns a negative zero into a plain one.
    return new Reading(entry.quantity(), quality, value * entry.step() + 0.0);
  }
}
