package org.encoderua.simulator.ethercat;

import java.util.function.BooleanSupplier;
import org.encoderua.simulator.ethercat.coe.Cell;
import org.encoderua.simulator.ethercat.coe.DataType;
import org.encoderua.simulator.ethercat.coe.DictionaryObject;
import org.encoderua.simulator.ethercat.coe.Writable;

/** The AC58's speed record 0x2002, by formulas 5 and 6, and the reserved record 0x2003. */
final class Ac58Speed {
  private static final int SATURATED = 0x7FFE;
  private static final int TIMING_FAULT = 0x7FFF;

  /** What stands where the manual promises nothing: plausible, so that using it shows. */
  private static final int UNDEFINED = 12_345;

  private static final int MAX_INTEGRATION_MILLIS = 100;
  private static final int MAX_LIMIT = 16_383;

  private final Model model;
  private final Sensor sensor;
  private final BooleanSupplier counterClockwise;
  private final Memory.Parameter integrationMillis;
  private final Memory.Parameter multiplier;
  private final Memory.Parameter divider;
  private final Memory.Parameter lowerLimit;
  private final Memory.Parameter upperLimit;

  Ac58Speed(Model model, Sensor sensor, BooleanSupplier counterClockwise) {
    this.model = model;
    this.sensor = sensor;
    this.counterClockwise = counterClockwise;
    Memory memory = model.memory;
    integrationMillis = memory.storable(MAX_INTEGRATION_MILLIS);
    multiplier = memory.storable(1);
    divider = memory.storable(1);
    lowerLimit = memory.storable(0);
    upperLimit = memory.storable(0);

    DictionaryObject speed = model.dictionary.record(0x2002, "Speed");
    speed
        .add(1, "Integration Time", DataType.UINT16)
        .holds(integrationMillis, Writable.ALWAYS)
        .within(0, MAX_INTEGRATION_MILLIS);
    defineFactors(speed, multiplier, divider);
    speed
        .add(4, "Speed Lower Limit", DataType.UINT16)
        .holds(lowerLimit, Writable.ALWAYS)
        .within(0, MAX_LIMIT);
    speed
        .add(5, "Speed Upper Limit", DataType.UINT16)
        .holds(upperLimit, Writable.ALWAYS)
        .within(0, MAX_LIMIT);
    speed.add(6, "Actual Speed", DataType.INT16).reads(this::value);

    DictionaryObject acceleration = model.dictionary.record(0x2003, "Acceleration");
    acceleration.add(1, "Integration Time", DataType.UINT16);
    defineFactors(acceleration, memory.storable(1), memory.storable(1));
    acceleration.add(6, "Actual Acceleration", DataType.INT16).constant(UNDEFINED);
  }

  /** The limits are checked against the latest sample, and only while the speed is calculated. */
  boolean outsideLimits() {
    if ((lowerLimit.get() == 0 && upperLimit.get() == 0)
        || !calculated()
        || !model.state.hasProcessData()
        || timingFault()) {
      return false;
    }
    long speed = Math.abs(scaled());
    return speed < lowerLimit.get() || (upperLimit.get() != 0 && speed > upperLimit.get());
  }

  private long value() {
    if (!calculated()) {
      return UNDEFINED;
    }
    return timingFault() ? TIMING_FAULT : Math.max(Short.MIN_VALUE, Math.min(SATURATED, scaled()));
  }

  private boolean calculated() {
    return model.inputs.isAssigned(Ac58Model.SPEED_PDO);
  }

  private boolean timingFault() {
    long half = integrationMillis.get() * Timing.MILLISECOND / 2;
    boolean singleTurn = sensor.resolution.turns() == 1;
    return (half != 0 && cycleExceeds(half)) || (singleTurn && cycleExceeds(Timing.MILLISECOND));
  }

  private boolean cycleExceeds(long limit) {
    return model.timing.cycleNear(limit) > limit;
  }

  private long scaled() {
    long cycle = model.timing.cycleNear(Timing.MILLISECOND);
    long cycles = (integrationMillis.get() * Timing.MILLISECOND + cycle - 1) / cycle;
    long window = Math.max(1, cycles) * cycle;
    double raw = sensor.speed(window, window, counterClockwise.getAsBoolean());
    return (long) (raw * multiplier.get() / divider.get());
  }

  /** A factor of 0 is ignored, with no abort. */
  private static void defineFactors(DictionaryObject object, Cell multiplier, Cell divider) {
    object
        .add(2, "Multiplier Value", DataType.UINT16)
        .reads(multiplier::get)
        .writes(Writable.ALWAYS, value -> multiplier.set(value == 0 ? multiplier.get() : value));
    object
        .add(3, "Divider Value", DataType.UINT16)
        .reads(divider::get)
        .writes(Writable.ALWAYS, value -> divider.set(value == 0 ? divider.get() : value));
  }
}
