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
    Map<Address, Parameter> entries, Settings settings, Address position, List<Rate> rates) {

  /**
   * An entry that gives velocity or acceleration.
   *
   * @param step one step, in revolutions and seconds
   * @param sureBits how many of its bits are known to be no padding
   */
  record Rate(Quantity quantity, Address source, double step, int sureBits) {}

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
    return rates.stream().filter(rate -> rate.quantity() == signal).map(Rate::source).findFirst();
  }

  /** The signals that follow from these entries. */
  Set<Signal> signalsOf(List<Address> sources) {
    Set<Signal> signals = new HashSet<>();
    List<Reading> readings = new ArrayList<>();
    sources.forEach(source -> add(readings, source, 0, Quality.WAITING, Quality.WAITING));
    readings.forEach(reading -> signals.add(reading.signal()));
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
    boolean measured = source.equals(Cia406.POSITION) || source.equals(Cia406.POSITION_64);
    Quality quality = transfer.hasValue() ? sensor : transfer;
    if (source.equals(position)) {
      readings.add(new Reading(Quantity.COUNTS, quality, value));
      readings.add(revolutions(count(value), quality));
    }
    for (Rate rate : rates) {
      if (rate.source().equals(source)) {
        measured = true;
        readings.add(rate(rate, value, quality));
      }
    }
    readings.add(new Reading(entry, measured ? quality : transfer, value));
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

  private static Reading rate(Rate rate, long value, Quality quality) {
    long largest = (1L << (rate.sureBits() - 1)) - 1;
    if (quality.hasValue() && !Double.isFinite(rate.step())) {
      return new Reading(rate.quantity(), Quality.CONFIGURATION_ERROR, null);
    }
    // Devices hold a rate at the end of its type when it does not fit.
    if (quality.hasValue() && Math.abs(value) >= largest) {
      return new Reading(rate.quantity(), Quality.OUT_OF_RANGE, null);
    }
    // Adding 0 turns a negative zero into a plain one.
    return new Reading(rate.quantity(), quality, value * rate.step() + 0.0);
  }
}
