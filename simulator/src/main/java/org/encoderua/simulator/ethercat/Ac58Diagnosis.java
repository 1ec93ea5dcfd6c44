package org.encoderua.simulator.ethercat;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.encoderua.simulator.ethercat.coe.AbortCode;
import org.encoderua.simulator.ethercat.coe.DataType;
import org.encoderua.simulator.ethercat.coe.DictionaryObject;
import org.encoderua.simulator.ethercat.coe.Entry;
import org.encoderua.simulator.ethercat.coe.ObjectDictionary;
import org.encoderua.simulator.ethercat.coe.Refusal;
import org.encoderua.simulator.ethercat.coe.Writable;

/** The AC58's alarms, warnings, temperature, counters, emergencies and error history. */
final class Ac58Diagnosis {
  /** The emergencies of table 13 and of 0x6505; the first manufacturer byte is the lowest. */
  private enum Condition {
    POSITION(Emergencies.GENERIC_ERROR, 0x01F1, true),
    SPEED_LIMIT(0xFF00, 0x01, false),
    OPERATING_TIME(0x5000, 0x03, false),
    INPUTS_NOT_READ(0x8100, 0x04, true);

    final int code;
    final int data;
    final boolean error;

    Condition(int code, int data, boolean error) {
      this.code = code;
      this.data = data;
      this.error = error;
    }
  }

  private static final int FREQUENCY_WARNING = 0x0001;
  private static final int OPERATING_TIME_WARNING = 0x0008;
  private static final int SYNC_WARNING = 0x4000;
  private static final int TEMPERATURE_WARNING = 0x8000;
  private static final int WARNINGS_BAR_TEMPERATURE = 0x400D;

  private static final int BISS_C = 1;
  private static final Set<Integer> WITH_TEMPERATURE = Set.of(BISS_C, 4, 68, 129, 132, 196);
  private static final Set<Integer> WITHOUT_TEMPERATURE = Set.of(2, 3, 67, 130, 131, 195);

  private static final int HISTORY = 8;
  private static final int BISS_COUNTERS = 21;
  private static final int MISSES_FOR_EMERGENCY = 50;
  private static final long OPERATING_TIME_LIMIT = 1_000_000;

  private final Model model;
  private final Ac58Speed speed;
  private final Memory.Parameter lowestTemperature;
  private final Memory.Parameter highestTemperature;
  private final Set<Condition> present = EnumSet.noneOf(Condition.class);
  private final List<Long> history = new ArrayList<>();
  private int protocol = BISS_C;

  Ac58Diagnosis(Model model, Ac58Speed speed) {
    this.model = model;
    this.speed = speed;
    lowestTemperature = model.memory.storable(-40);
    highestTemperature = model.memory.storable(85);
    defineErrors(model.dictionary);
    defineSensor(model.dictionary);
  }

  void start() {
    present.clear();
    history.clear();
  }

  void setProtocol(int code) {
    if (!WITH_TEMPERATURE.contains(code) && !WITHOUT_TEMPERATURE.contains(code)) {
      throw new IllegalArgumentException("the manual has no encoder protocol " + code);
    }
    protocol = code;
  }

  void supervise() {
    update(Condition.POSITION, model.board.positionFault);
    update(Condition.SPEED_LIMIT, speed.outsideLimits());
    update(Condition.OPERATING_TIME, model.operatingTime() > OPERATING_TIME_LIMIT);
    update(Condition.INPUTS_NOT_READ, model.timing.missedInRow >= MISSES_FOR_EMERGENCY);
  }

  private void update(Condition condition, boolean holds) {
    if (holds && present.add(condition)) {
      model.emergencies.send(condition.code, errorRegister(), condition.data);
      long swapped = Short.toUnsignedLong(Short.reverseBytes((short) condition.data));
      history.add(0, condition.code | (swapped << 16));
      if (history.size() > HISTORY) {
        history.remove(HISTORY);
      }
    } else if (!holds && present.remove(condition)) {
      model.emergencies.send(Emergencies.RESET, errorRegister(), condition.data);
    }
  }

  private void defineErrors(ObjectDictionary dictionary) {
    dictionary
        .variable(Model.ERROR_REGISTER, "Error Register", DataType.UINT8)
        .reads(this::errorRegister);
    DictionaryObject errors = dictionary.array(0x1003, "Pre-defined Error Field");
    errors.first().reads(history::size).writes(Writable.ALWAYS, clearing(history::clear));
    for (int i = 0; i < HISTORY; i++) {
      int age = i;
      errors.add(i + 1, DataType.UINT32).reads(() -> age < history.size() ? history.get(age) : 0);
    }
    dictionary
        .variable(0x6503, "Alarms", DataType.UINT16)
        .reads(() -> bit(Condition.POSITION, Model.POSITION_ERROR));
    dictionary.variable(0x6504, "Supported Alarms", DataType.UINT16).constant(Model.POSITION_ERROR);
    dictionary.variable(0x6505, "Warnings", DataType.UINT16).reads(this::warnings);
    dictionary
        .variable(0x6506, "Supported Warnings", DataType.UINT16)
        .reads(() -> WARNINGS_BAR_TEMPERATURE | (hasTemperature() ? TEMPERATURE_WARNING : 0));
  }

  private void defineSensor(ObjectDictionary dictionary) {
    dictionary.variable(0x2006, "Encoder Protocol", DataType.UINT8).reads(() -> protocol);
    DictionaryObject temperature = dictionary.record(0x2120, "Temperature");
    temperature.add(1, DataType.INT8);
    temperature
        .add(2, "Temperature Lower Limit", DataType.INT8)
        .holds(lowestTemperature, Writable.IN_PRE_OP);
    temperature
        .add(3, "Temperature Upper Limit", DataType.INT8)
        .holds(highestTemperature, Writable.IN_PRE_OP);
    temperature.add(4, "Actual Temperature", DataType.INT8).reads(this::temperature);

    DictionaryObject counters = dictionary.record(0x4400, "Debug Counters");
    counters
        .add(1, "BiSS Global Error Counter", DataType.UINT32)
        .writes(Writable.ALWAYS, clearing(() -> {}));
    counters
        .add(2, "SM3 Missed Counter", DataType.UINT32)
        .reads(() -> model.timing.missed)
        .writes(Writable.ALWAYS, clearing(() -> model.timing.missed = 0));
    DictionaryObject biss = dictionary.record(0x4401, "BissM Error Counters");
    for (int sub = 1; sub <= BISS_COUNTERS; sub++) {
      biss.add(sub, DataType.UINT32);
    }
    dictionary
        .variable(0x4402, "Encoder Comm. Error Threshold", DataType.UINT8)
        .holds(model.memory.storable(1), Writable.IN_PRE_OP);
  }

  private static Entry.Setter clearing(Runnable clear) {
    return value -> {
      Refusal.unless(value == 0, AbortCode.OUT_OF_RANGE);
      clear.run();
    };
  }

  private int errorRegister() {
    return present.stream().anyMatch(condition -> condition.error) ? Emergencies.ERROR_BIT : 0;
  }

  private long warnings() {
    boolean outside =
        temperature() < lowestTemperature.get() || temperature() > highestTemperature.get();
    return bit(Condition.SPEED_LIMIT, FREQUENCY_WARNING)
        | bit(Condition.OPERATING_TIME, OPERATING_TIME_WARNING)
        | (model.timing.missed > 0 ? SYNC_WARNING : 0)
        | (hasTemperature() && outside ? TEMPERATURE_WARNING : 0);
  }

  private int bit(Condition condition, int bit) {
    return present.contains(condition) ? bit : 0;
  }

  private boolean hasTemperature() {
    return WITH_TEMPERATURE.contains(protocol);
  }

  private long temperature() {
    return hasTemperature() ? model.board.sensedTemperature() : 0;
  }
}
