package org.encoderua.drivers.profidrive;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Function;
import org.encoderua.drivers.core.ChannelSignal;
import org.encoderua.drivers.core.Diagnosis;
import org.encoderua.drivers.core.Quality;
import org.encoderua.drivers.core.Quantity;
import org.encoderua.drivers.core.Reading;
import org.encoderua.drivers.core.Signal;

/** Turns the telegrams of one device into readings, under one setup. Not thread-safe. */
final class Measurement {
  private static final Set<ChannelSignal> WORDS =
      EnumSet.of(ChannelSignal.ZSW2_ENC, ChannelSignal.G1_ZSW);

  private final Telegram telegram;
  private final Setup setup;
  private final int shift;
  private final Optional<String> objection;
  private final Speed speed;
  private final Function<ChannelSignal, OptionalLong> outputs;

  private final Validities validities;
  private boolean shiftInDoubt;

  Measurement(
      Telegram telegram,
      Setup setup,
      Speed speed,
      Function<ChannelSignal, OptionalLong> outputs,
      Validities validities) {
    this.telegram = telegram;
    this.setup = setup;
    this.speed = speed;
    this.outputs = outputs;
    this.validities = validities;
    shift = setup.sensor().shiftOf(telegram.position);
    objection = findObjection();
  }

  /** The greatest range whose positions a telegram can carry. */
  static long capacity(Telegram telegram, Sensor sensor) {
    return telegram.position == ChannelSignal.G1_XIST3
        ? Long.MAX_VALUE
        : 1L << (Integer.SIZE - sensor.shiftOf(telegram.position));
  }

  /** Whether the position of this telegram leaves presets out. */
  static boolean hidesPreset(Telegram telegram, Tuning tuning) {
    return telegram.position == ChannelSignal.G1_XIST1 && tuning.has(Tuning.PRESET_LEAVES_XIST1);
  }

  private Optional<String> findObjection() {
    if (setup.range() > capacity(telegram, setup.sensor())) {
      return Optional.of(
          "The range of %d counts does not fit %s; choose telegram 84 or 88, or scale it down"
              .formatted(setup.range(), telegram));
    }
    if (hidesPreset(telegram, setup.tuning()) && setup.offset() != 0) {
      return Optional.of(
          "The position in %s leaves the preset out; clear bit 2 of P65004, or choose telegram 84"
              .formatted(telegram));
    }
    return Optional.empty();
  }

  Telegram telegram() {
    return telegram;
  }

  Speed speed() {
    return speed;
  }

  long count(Telegram.Values values) {
    return values.followed().orElse(values.get(telegram.position) >>> shift);
  }

  /** How far the telegram itself vouches for its position. */
  Quality judge(Telegram.Values values) {
    if (values.has(Flag.PARKED)) {
      return Quality.CHANGING;
    }
    if (values.has(Flag.SENSOR_ERROR) || validities.isWithdrawn(values, Flag.POSITION_VALID)) {
      return Quality.SENSOR_FAILURE;
    }
    if (objection.isPresent()) {
      return Quality.CONFIGURATION_ERROR;
    }
    boolean onRequest =
        telegram.position == ChannelSignal.G1_XIST2 && telegram.has(ChannelSignal.G1_ZSW);
    if (onRequest && !values.has(Flag.SENDS_ABSOLUTE) && values.followed().isEmpty()) {
      return Quality.WAITING;
    }
    long count = count(values);
    if (count < 0 || (setup.range() > 0 && count >= setup.range())) {
      return Quality.OUT_OF_RANGE;
    }
    // P979 was made for the telegrams with G1_ZSW, and a device may not shift the others.
    shiftInDoubt |=
        !telegram.has(ChannelSignal.G1_ZSW) && count << shift != values.get(telegram.position);
    return values.has(Flag.FAULT) || shiftInDoubt ? Quality.UNCONFIRMED : Quality.GOOD;
  }

  /** The signals that {@link #readings} gives. */
  Set<Signal> signals() {
    Set<Signal> all = new HashSet<>(Recognition.quantitiesOf(telegram));
    all.addAll(telegram.signals());
    if (telegram.has(ChannelSignal.G1_ZSW)) {
      all.add(ChannelSignal.STATE);
    }
    return all;
  }

  /** A measured word keeps its value when the position is Bad, for its error code; never Good. */
  List<Reading> readings(Telegram.Values values, Quality quality, long now) {
    List<Reading> readings = new ArrayList<>();
    long count = count(values);
    double turns = (double) count / setup.countsPerRevolution();
    Quality inUnits =
        !quality.hasValue()
            ? quality
            : setup.countsPerRevolution() == 0
                ? Quality.CONFIGURATION_ERROR
                : setup.isAmbiguous() ? Quality.UNCONFIRMED : quality;
    readings.add(new Reading(Quantity.COUNTS, quality, count));
    readings.add(new Reading(Quantity.POSITION, inUnits, turns));
    boolean withdrawn = validities.isWithdrawn(values, Flag.SPEED_VALID) && inUnits.hasValue();
    speed.addTo(readings, values, turns, withdrawn ? Quality.OUT_OF_RANGE : inUnits, now);
    Quality measured = quality == Quality.GOOD ? Quality.GOOD : Quality.UNCONFIRMED;
    for (ChannelSignal signal : telegram.signals()) {
      Long input = values.signals().get(signal);
      readings.add(
          input == null
              ? output(signal)
              : new Reading(signal, WORDS.contains(signal) ? Quality.GOOD : measured, input));
    }
    if (telegram.has(ChannelSignal.G1_ZSW)) {
      readings.add(new Reading(ChannelSignal.STATE, Quality.GOOD, state(values).number));
    }
    return readings;
  }

  private Reading output(ChannelSignal signal) {
    OptionalLong value = outputs.apply(signal);
    return new Reading(signal, value.isPresent() ? Quality.GOOD : Quality.WAITING, value.orElse(0));
  }

  private static ChannelSignal.State state(Telegram.Values values) {
    boolean parked = values.has(Flag.PARKED);
    if (values.has(Flag.ACKNOWLEDGE_SEEN)) {
      return parked
          ? ChannelSignal.State.PARKING_ERROR_ACK
          : ChannelSignal.State.ERROR_ACKNOWLEDGEMENT;
    }
    if (values.has(Flag.SENSOR_ERROR)) {
      return parked ? ChannelSignal.State.PARKING_ERROR : ChannelSignal.State.ERROR;
    }
    if (parked) {
      return ChannelSignal.State.PARKING;
    }
    return values.has(Flag.PRESET_DONE)
        ? ChannelSignal.State.SET_SHIFT_HOME_POSITION
        : ChannelSignal.State.NORMAL_OPERATION;
  }

  List<Diagnosis> diagnoses() {
    List<Diagnosis> all = new ArrayList<>();
    objection.ifPresent(
        text -> all.add(new Diagnosis(Diagnosis.Severity.FAILURE, text, "Settings")));
    List<String> notices = new ArrayList<>();
    if (shiftInDoubt) {
      notices.add("The position is not shifted as P979 says; choose one of telegrams 81 to 84");
    }
    if (setup.isAmbiguous()) {
      notices.add("Scaling is on and class 4 is off, so the scale is unsure; set bit 1 of P65004");
    }
    if (setup.isLinear()) {
      notices.add("It is a linear encoder, which gives Counts only");
    }
    if (setup.hasRemainder()) {
      notices.add(
          "The range does not divide the sensor's, so preset again if the shaft has turned far"
              + " without power; an AC58 follows 1020 revolutions, if power then stays on for 11"
              + " s");
    }
    speed.notice().ifPresent(notices::add);
    notices.forEach(text -> all.add(new Diagnosis(Diagnosis.Severity.NOTICE, text)));
    return all;
  }
}
