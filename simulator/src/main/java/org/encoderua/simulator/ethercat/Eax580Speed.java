package org.encoderua.simulator.ethercat;

import java.util.List;
import org.encoderua.simulator.ethercat.coe.AbortCode;
import org.encoderua.simulator.ethercat.coe.DataType;
import org.encoderua.simulator.ethercat.coe.DictionaryObject;
import org.encoderua.simulator.ethercat.coe.Refusal;
import org.encoderua.simulator.ethercat.coe.Writable;

/** The EAx580's speed 0x2004, and its configuration 0x2002. */
final class Eax580Speed {
  /** By the code of the unit; the next code stands for rpm. */
  private static final double[] SECONDS_OF_UNITS = {1, 0.1, 0.01};

  private static final int RPM = 3;
  private static final int MAX_SETTING = 0xFF;

  /** A longer filter is cut to this, since the shaft remembers only its last second. */
  private static final long LONGEST_WINDOW = 700 * Timing.MILLISECOND;

  private final Sensor sensor;
  private final Eax580Position position;
  private final Eax580Cycle cycle;
  private final Memory.Parameter active;
  private final Memory.Parameter unit;
  private final Memory.Parameter updateMillis;
  private final Memory.Parameter depth;

  Eax580Speed(Model model, Sensor sensor, Eax580Position position, Eax580Cycle cycle) {
    this.sensor = sensor;
    this.position = position;
    this.cycle = cycle;
    active = model.memory.storable(1);
    unit = model.memory.storable(RPM);
    updateMillis = model.memory.storable(16);
    depth = model.memory.storable(5);

    DictionaryObject object = model.dictionary.record(0x2002, "Speed Calculation Configuration");
    object
        .add(1, "Operation Control", DataType.UINT8)
        .reads(active::get)
        .within(0, 1)
        .writes(
            Writable.ALWAYS,
            value -> {
              Refusal.unless(!cycle.tooShort(), AbortCode.WRONG_STATE);
              active.set(value);
            });
    object
        .add(2, "Speed Measuring Unit", DataType.UINT8)
        .holds(unit, Writable.ALWAYS)
        .within(0, RPM);
    object
        .add(3, "Speed Filter Update Time In Milliseconds", DataType.UINT8)
        .holds(updateMillis, Writable.ALWAYS)
        .within(1, MAX_SETTING);
    object
        .add(4, "Speed Filter Depth", DataType.UINT8)
        .holds(depth, Writable.ALWAYS)
        .within(1, MAX_SETTING);
    model.dictionary.variable(0x2004, "Speed value 4 bytes", DataType.INT32).reads(this::value);
  }

  void storeDefaults() {
    List.of(active, unit, updateMillis, depth).forEach(Memory.Parameter::storeDefault);
  }

  private long value() {
    if (active.get() == 0 || cycle.tooShort()) {
      return 0;
    }
    long period = updateMillis.get() * Timing.MILLISECOND;
    long window = Math.min(LONGEST_WINDOW, period * depth.get());
    double turnsASecond =
        sensor.speed(period, window, position.counterClockwise())
            * cycle.speedError()
            / sensor.resolution.steps();
    double perTurn =
        unit.get() == RPM ? 60 : position.unitsPerRevolution() * SECONDS_OF_UNITS[(int) unit.get()];
    return Math.round(turnsASecond * perTurn);
  }
}
