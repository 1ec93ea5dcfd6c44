package org.encoderua.drivers.cia406;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.encoderua.drivers.core.DeviceException;
import org.encoderua.drivers.core.Parameter;
import org.encoderua.drivers.core.Quality;
import org.encoderua.drivers.core.Quantity;
import org.encoderua.drivers.core.Reading;
import org.encoderua.drivers.core.Settings;
import org.encoderua.drivers.core.Signal;
import org.encoderua.drivers.sdo.Address;
import org.encoderua.drivers.sdo.PdoMapping;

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

  /** Tells the step of a quantity's entry. */
  interface Steps {
    double of(Quantity quantity) throws DeviceException;
  }

  static Conversion of(
      Settings settings,
      Family family,
      Dictionary dictionary,
      List<PdoMapping> pdos,
      ValueRules rules,
      Steps steps)
      throws DeviceException {
    boolean narrowIsMapped =
        pdos.stream()
            .anyMatch(
                pdo -> ProcessData.usable(pdo, dictionary.entries()).contains(Cia406.POSITION));
    boolean wide =
        dictionary.has(Cia406.POSITION_64) && (!narrowIsMapped || Scaling.needs64Bits(settings));
    List<Measurement> measurements = new ArrayList<>();
    for (Map.Entry<Quantity, Address> each : family.measurements().entrySet()) {
      Quantity quantity = each.getKey();
      Address source = each.getValue();
      if (dictionary.has(source) && !(quantity == Quantity.VELOCITY && rules.derivesVelocity())) {
        // Only a mapping or a manual tells 32 bits from the profile's 16 with padding.
        int mapped = pdos.stream().anyMatch(pdo -> pdo.bitsOf(source) == 32) ? 32 : 16;
        measurements.add(
            new Measurement(
                quantity,
                source,
                steps.of(quantity),
                dictionary.typesAreSure() ? 8 * dictionary.entry(source).type().bytes() : mapped));
      }
    }
    Address position =
        rules
            .shortPosition()
            .filter(entry -> settings.range() > 0 && settings.range() <= 1 << 16)
            .orElse(wide ? Cia406.POSITION_64 : Cia406.POSITION);
    return new Conversion(dictionary.entries(), settings, position, measurements, rules);
  }

  /** The count that a position value stands for. A range shifted below zero arrives unsigned. */
  long count(long positionValue) {
    boolean belowZero = settings.lowest() < 0 && positionValue >= (1L << 32) + settings.lowest();
    return belowZero ? positionValue - (1L << 32) : positionValue;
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
    sources.forEach(source -> add(readings, source, 0, 0, Quality.WAITING));
    readings.forEach(reading -> signals.add(reading.signal()));
    if (rules.derivesVelocity()) {
      signals.add(Quantity.VELOCITY);
    }
    return signals;
  }

  /** Empty if the device has no such entry. */
  Optional<Source> source(Address address) {
    return Optional.ofNullable(entries.get(address)).map(entry -> new Source(this, address, entry));
  }

  /** Adds the readings that follow from one entry, as {@link Source#add} does. */
  void add(List<Reading> readings, Address source, long bits, long warnings, Quality sensor) {
    source(source).ifPresent(known -> known.add(readings, bits, known.under(warnings), sensor));
  }
}
