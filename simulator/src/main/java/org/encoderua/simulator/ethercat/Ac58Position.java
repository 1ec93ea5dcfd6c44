package org.encoderua.simulator.ethercat;

import java.util.ArrayList;
import java.util.List;
import org.encoderua.simulator.ethercat.coe.AbortCode;
import org.encoderua.simulator.ethercat.coe.DataType;
import org.encoderua.simulator.ethercat.coe.DictionaryObject;
import org.encoderua.simulator.ethercat.coe.ObjectDictionary;
import org.encoderua.simulator.ethercat.coe.Refusal;
import org.encoderua.simulator.ethercat.coe.Writable;

/** The AC58's scaling, preset and warning positions. */
final class Ac58Position {
  /** How much arithmetic the scaling takes, which limits the cycle (table 12). */
  enum Effort {
    RAW,
    POWERS_OF_TWO,
    FULL
  }

  private record Scaling(boolean counterClockwise, boolean on, long units, long range) {
    boolean inPowersOfTwo() {
      return Long.bitCount(units) == 1 && Long.bitCount(range) == 1;
    }
  }

  private static final int RESIDUAL = 0x1000;
  private static final long FULL_RANGE = 1L << 32;
  private static final long NO_PRESET = FULL_RANGE - 1;
  private static final int TRACEABLE_TURNS = 1020;
  private static final int WARNING_POSITIONS = 4;
  private static final long WARN_BELOW = 1L << 30;
  private static final long WARN_ABOVE = 1L << 31;

  private final Model model;
  private final Sensor sensor;
  private final Sensor.Resolution resolution;
  private final Memory.Parameter operating;
  private final Memory.Parameter units;
  private final Memory.Parameter range;
  private final Memory.Parameter preset;
  private final Memory.Parameter offset;
  private final Memory.Parameter shift;
  private final List<Memory.Parameter> warningPositions = new ArrayList<>();
  private Scaling inForce;
  private boolean changed;
  private boolean residual;

  Ac58Position(Model model, Sensor sensor) {
    this.model = model;
    this.sensor = sensor;
    this.resolution = sensor.resolution;
    operating = model.memory.storable(0);
    units = model.memory.storable(resolution.steps());
    range = model.memory.storable(resolution.range() % FULL_RANGE);
    preset = model.memory.storable(NO_PRESET);
    offset = model.memory.storable(0);
    shift = model.memory.storable(0);
    inForce = written();
    define(model.dictionary);
  }

  static Sensor.Resolution resolution(int singleTurnBits, int multiTurnBits) {
    if (singleTurnBits < 1
        || singleTurnBits > 22
        || multiTurnBits < 0
        || multiTurnBits > 12
        || singleTurnBits + multiTurnBits > Integer.SIZE) {
      throw new IllegalArgumentException(
          "an AC58 has 1 to 22 single-turn bits and 0 to 12 multi-turn bits, and 32 at most");
    }
    return Sensor.Resolution.ofBits(singleTurnBits, multiTurnBits);
  }

  void start() {
    boolean countedWraps = residual;
    inForce = written();
    changed = false;
    residual = (operating.get() & RESIDUAL) != 0;
    if (countedWraps) {
      sensor.powerOn(TRACEABLE_TURNS);
    } else {
      sensor.forgetWraps();
    }
  }

  void stop() {
    sensor.powerOff();
  }

  /** A preset that was made under the old scaling is lost with it. */
  void takeOverScaling() {
    if (changed) {
      changed = false;
      inForce = written();
      sensor.forgetWraps();
      deletePreset();
    }
  }

  boolean counterClockwise() {
    return inForce.counterClockwise();
  }

  Effort effort() {
    Scaling scaling = written();
    if (!scaling.on()) {
      return Effort.RAW;
    }
    return scaling.inPowersOfTwo() && !residual ? Effort.POWERS_OF_TWO : Effort.FULL;
  }

  private void define(ObjectDictionary dictionary) {
    DictionaryObject warnings = dictionary.array(0x2000, "Warning Positions");
    for (int sub = 1; sub <= WARNING_POSITIONS; sub++) {
      Memory.Parameter position = model.memory.storable(0);
      warningPositions.add(position);
      warnings
          .add(sub, "Warning Position " + sub, DataType.UINT32)
          .reads(position::get)
          .writes(
              Writable.IN_PRE_OP,
              value -> {
                Refusal.unless(value % WARN_BELOW <= written().range(), AbortCode.TOO_HIGH);
                position.set(value);
              });
    }
    dictionary
        .variable(0x2001, "Configured Offset Value", DataType.INT32)
        .holds(shift, Writable.IN_PRE_OP);
    dictionary
        .variable(0x2004, "Warning Position Indication Flags", DataType.UINT8)
        .reads(this::flags);
    dictionary
        .variable(0x6000, "Operating Parameters", DataType.UINT16)
        .reads(operating::get)
        .writes(Writable.IN_PRE_OP, this::setOperating);
    dictionary
        .variable(0x6001, "Measuring Units per Revolution", DataType.UINT32)
        .reads(units::get)
        .within(1, FULL_RANGE - 1)
        .writes(Writable.IN_PRE_OP, value -> noteChange(units.change(value)));
    dictionary
        .variable(0x6002, "Total Measuring Range in Measuring Units", DataType.UINT32)
        .reads(range::get)
        .writes(
            Writable.IN_PRE_OP,
            value -> {
              Refusal.unless(rangeOf(value) <= resolution.range(), AbortCode.TOO_HIGH);
              noteChange(range.change(value));
            });
    dictionary
        .variable(0x6003, "Preset Value", DataType.UINT32)
        .reads(preset::get)
        .writes(Writable.ALWAYS, this::setPreset);
    dictionary.variable(0x6004, "Position Value", DataType.UINT32).reads(this::position);
    dictionary.variable(0x6500, "Operating Status", DataType.UINT16).reads(operating::get);
    dictionary
        .variable(0x6501, "Single-Turn Resolution", DataType.UINT32)
        .constant(resolution.steps());
    dictionary
        .variable(0x6502, "Number of distinguishable Revolutions", DataType.UINT16)
        .constant(resolution.turns());
    dictionary.variable(0x6509, "Offset Value", DataType.INT32).reads(offset::get);
  }

  private void setOperating(long value) throws Refusal {
    int scalingBits = Model.COUNTER_CLOCKWISE | Model.SCALING;
    int known = scalingBits | (resolution.turns() > 1 ? RESIDUAL : 0);
    Refusal.unless((value & ~known) == 0, AbortCode.OUT_OF_RANGE);
    noteChange(((value ^ operating.get()) & scalingBits) != 0);
    operating.set(value);
  }

  private void noteChange(boolean differs) {
    if (differs) {
      changed = true;
      deletePreset();
    }
  }

  /** Where table 11 says "not functional", the value is taken and the position stays. */
  private void setPreset(long value) {
    preset.set(value);
    if (value == NO_PRESET) {
      deletePreset();
    } else if (!inForce.on() || residual || inForce.inPowersOfTwo()) {
      long difference = value % modulus() - scaled();
      boolean fits = difference == (int) difference;
      offset.set(fits ? difference : difference - Long.signum(difference) * modulus());
    }
  }

  private void deletePreset() {
    preset.set(NO_PRESET);
    offset.set(0);
  }

  /** Formula 2, and then 0x2001. */
  private long position() {
    long position = Math.floorMod(scaled() + offset.get(), modulus());
    return Math.floorMod(position + (inForce.on() ? shift.get() : 0), FULL_RANGE);
  }

  private long scaled() {
    boolean reversed = inForce.counterClockwise();
    if (!inForce.on()) {
      return sensor.raw(reversed);
    }
    long steps = residual ? sensor.endless(reversed) : sensor.raw(reversed);
    return Sensor.scale(steps, inForce.units(), resolution.steps(), modulus());
  }

  private long modulus() {
    return inForce.on()
        ? Math.min(inForce.range(), inForce.units() * resolution.turns())
        : resolution.range();
  }

  private long flags() {
    if (!model.inputs.isAssigned(Ac58Model.FLAGS_PDO)) {
      return 0;
    }
    long position = position();
    long flags = 0;
    for (int i = 0; i < WARNING_POSITIONS; i++) {
      long setting = warningPositions.get(i).get();
      long limit = setting % WARN_BELOW;
      long above = (setting & WARN_ABOVE) != 0 && position >= limit ? 0b01 : 0;
      long below = (setting & WARN_BELOW) != 0 && position <= limit ? 0b10 : 0;
      flags |= (above | below) << (2 * i);
    }
    return flags;
  }

  private Scaling written() {
    long bits = operating.get();
    return new Scaling(
        (bits & Model.COUNTER_CLOCKWISE) != 0,
        (bits & Model.SCALING) != 0,
        units.get(),
        rangeOf(range.get()));
  }

  private static long rangeOf(long value) {
    return value == 0 ? FULL_RANGE : value;
  }
}
