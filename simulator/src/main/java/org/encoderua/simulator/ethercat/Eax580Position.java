package org.encoderua.simulator.ethercat;

import java.util.List;
import org.encoderua.simulator.ethercat.coe.AbortCode;
import org.encoderua.simulator.ethercat.coe.DataType;
import org.encoderua.simulator.ethercat.coe.DictionaryObject;
import org.encoderua.simulator.ethercat.coe.ObjectDictionary;
import org.encoderua.simulator.ethercat.coe.Refusal;
import org.encoderua.simulator.ethercat.coe.Writable;

/** The EAx580's scaling, gear factor, endless operation and preset. */
final class Eax580Position {
  private static final int MAX_DENOMINATOR = 65_535;

  private final Memory memory;
  private final Eax580Slave.Variant variant;
  private final Sensor sensor;
  private final Sensor.Resolution resolution;
  private final Eax580Cycle cycle;
  private final Memory.Parameter operating;
  private final Memory.Parameter units;
  private final Memory.Parameter range;
  private final Memory.Parameter gear;
  private final Memory.Parameter numerator;
  private final Memory.Parameter denominator;
  private final Memory.Parameter buttonPreset;
  private final Memory.Parameter preset;
  private final Memory.Parameter offset;

  Eax580Position(Model model, Eax580Slave.Variant variant, Sensor sensor, Eax580Cycle cycle) {
    this.memory = model.memory;
    this.variant = variant;
    this.sensor = sensor;
    this.resolution = sensor.resolution;
    this.cycle = cycle;
    operating = memory.storable(Model.SCALING);
    units = memory.storable(resolution.steps());
    range = memory.storable(resolution.range());
    gear = memory.storable(0);
    numerator = memory.storable(variant.maxNumerator);
    denominator = memory.storable(1);
    buttonPreset = memory.storable(0);
    preset = memory.unstored(0);
    offset = memory.unstored(0);
    defineGear(model.dictionary.record(0x2001, "Gear Factor Configuration"));
    defineProfile(model.dictionary);
  }

  void storeDefaults() {
    List.of(operating, units, range, gear, numerator, denominator, preset, offset)
        .forEach(Memory.Parameter::storeDefault);
  }

  void start(boolean restored) {
    sensor.powerOn(0);
    if (restored) {
      sensor.forgetWraps();
    }
  }

  void stop() {
    sensor.powerOff();
  }

  void presetByButton() {
    moveReference(buttonPreset.get());
  }

  boolean counterClockwise() {
    return (operating.get() & Model.COUNTER_CLOCKWISE) != 0;
  }

  /** With a gear factor, this need not be a whole number. */
  double unitsPerRevolution() {
    return (double) multiplier() / divider();
  }

  private void defineGear(DictionaryObject object) {
    object
        .add(1, "Gear Factor Mode Control", DataType.UINT16)
        .reads(gear::get)
        .within(0, 1)
        .writes(
            Writable.ALWAYS,
            value -> {
              if (value != 0) {
                requireGearFits(range.get(), numerator.get(), denominator.get());
              }
              rescale(gear, value);
            });
    object
        .add(2, "Numerator", DataType.UINT32)
        .reads(numerator::get)
        .within(1, variant.maxNumerator)
        .writes(
            Writable.ALWAYS,
            value -> {
              requireGearFits(range.get(), value, denominator.get());
              rescale(numerator, value);
            });
    object
        .add(3, "Denominator", DataType.UINT32)
        .reads(denominator::get)
        .within(1, MAX_DENOMINATOR)
        .writes(
            Writable.ALWAYS,
            value -> {
              requireGearFits(range.get(), numerator.get(), value);
              rescale(denominator, value);
            });
  }

  private void defineProfile(ObjectDictionary dictionary) {
    dictionary.variable(0x2003, "Position value 2 bytes", DataType.UINT16).reads(this::position);
    dictionary
        .variable(0x2005, "Button Preset Value", DataType.UINT32)
        .reads(buttonPreset::get)
        .writes(
            Writable.ALWAYS,
            value -> {
              requirePresettable(value, range.get());
              buttonPreset.set(value);
            });
    dictionary
        .variable(0x6000, "Operating parameters", DataType.UINT16)
        .reads(operating::get)
        .writes(
            Writable.ALWAYS,
            value -> {
              Refusal.unless(
                  (value & ~(Model.COUNTER_CLOCKWISE | Model.SCALING)) == 0,
                  AbortCode.OUT_OF_RANGE);
              operating.set(value);
            });
    dictionary
        .variable(0x6001, "Measuring units per revolution", DataType.UINT32)
        .reads(units::get)
        .within(1, resolution.steps())
        .writes(
            Writable.ALWAYS,
            value -> {
              requireMatch(value, range.get());
              rescale(units, value);
            });
    dictionary
        .variable(0x6002, "Total measuring range in measuring units", DataType.UINT32)
        .reads(range::get)
        .within(2, resolution.range())
        .writes(
            Writable.ALWAYS,
            value -> {
              requireMatch(units.get(), value);
              if (gear.get() != 0) {
                requireGearFits(value, numerator.get(), denominator.get());
              }
              rescale(range, value);
            });
    dictionary
        .variable(0x6003, "Preset value", DataType.UINT32)
        .reads(preset::get)
        .writes(
            Writable.ALWAYS,
            value -> {
              requirePresettable(value, modulus());
              preset.set(value);
              moveReference(value);
            });
    dictionary.variable(0x6004, "Position value", DataType.UINT32).reads(this::position);
    dictionary
        .variable(0x600C, "Position raw value", DataType.UINT32)
        .reads(() -> sensor.raw(counterClockwise()));
    dictionary.variable(0x6500, "Operating status", DataType.UINT16).reads(operating::get);
    dictionary
        .variable(0x6501, "Singleturn resolution", DataType.UINT32)
        .constant(resolution.steps());
    dictionary
        .variable(0x6502, "Number of distinguishable revolutions", DataType.UINT32)
        .constant(resolution.turns());
    dictionary.variable(0x6509, "Offset value", DataType.INT32).reads(offset::get);
  }

  /** 7.6.2. It holds after each write, so a shrinking range goes first, and a growing one last. */
  private void requireMatch(long newUnits, long newRange) throws Refusal {
    Refusal.unless(newRange <= newUnits * resolution.turns(), AbortCode.OUT_OF_RANGE);
  }

  /** 7.6.11. */
  private void requireGearFits(long newRange, long newNumerator, long newDenominator)
      throws Refusal {
    Refusal.unless(
        newRange * newDenominator <= variant.maxGearedUnits * newNumerator, AbortCode.OUT_OF_RANGE);
  }

  private void requirePresettable(long value, long limit) throws Refusal {
    Refusal.unless(!cycle.tooShort(), AbortCode.WRONG_STATE);
    Refusal.unless(value < limit, AbortCode.TOO_HIGH);
  }

  private void rescale(Memory.Parameter parameter, long value) {
    if (parameter.change(value)) {
      sensor.forgetWraps();
      if (offset.change(0)) {
        memory.store(List.of(offset));
      }
    }
  }

  private void moveReference(long target) {
    offset.set(target % modulus() - scaled());
    memory.store(List.of(preset, offset));
  }

  private long position() {
    return cycle.tooShort() ? 0 : Math.floorMod(scaled() + offset.get(), modulus());
  }

  /** Counting on past the physical zero matters only where 7.6.12 finds a remainder. */
  private long scaled() {
    return Sensor.scale(
        sensor.endless(counterClockwise()),
        multiplier(),
        divider() * resolution.steps(),
        modulus());
  }

  private long multiplier() {
    if (!scaling()) {
      return resolution.steps();
    }
    return gear.get() == 0 ? units.get() : range.get() * denominator.get();
  }

  private long divider() {
    return scaling() && gear.get() != 0 ? numerator.get() : 1;
  }

  private long modulus() {
    return scaling() ? range.get() : resolution.range();
  }

  private boolean scaling() {
    return (operating.get() & Model.SCALING) != 0;
  }
}
