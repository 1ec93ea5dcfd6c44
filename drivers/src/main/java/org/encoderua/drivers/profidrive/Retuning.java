package org.encoderua.drivers.profidrive;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Predicate;
import org.encoderua.drivers.core.DeviceException;
import org.encoderua.drivers.core.DeviceException.Kind;
import org.encoderua.drivers.core.Quality;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Changes settings, all or none, until P65001 shows them in force. That goes through parameters
 * where the device has them, and else through the start-up record of a new connection.
 */
final class Retuning {
  private static final Logger LOG = LoggerFactory.getLogger(Retuning.class);
  static final String PRESET_AGAIN = "; the old settings are back, but preset it again";
  private static final long ACTIVATE = 100;
  private static final Duration ACTIVATION = Duration.ofSeconds(1);
  private static final Duration BETWEEN_LOOKS = Duration.ofMillis(20);

  private final Parts parts;
  private final Device device;
  private final ParameterAccess access;

  /** One parameter, with the value that it had and the one that it is to get. */
  private record Write(int number, long old, long value) {}

  Retuning(Parts parts, Device device) {
    this.parts = parts;
    this.device = device;
    access = device.access;
  }

  /** Returns whether anything had to be changed. Samples are then held back until the next open. */
  boolean apply(Map<Setting, Long> wanted) throws DeviceException {
    Setup before = device.readSetup();
    Tuning present = device.tuningInForce();
    Tuning goal = goal(present, wanted);
    Optional<List<Write>> writes =
        parts.options().byRecord() ? Optional.empty() : writesFor(goal, before.sensor());
    boolean unseen = !present.values().keySet().containsAll(wanted.keySet());
    if (goal.isMetBy(present) && writes.map(List::isEmpty).orElse(!unseen)) {
      return false;
    }
    parts.unstored().mayChange(device);
    parts.data().close(Quality.CHANGING);
    try {
      if (writes.isEmpty() || !byParameters(writes.get(), goal, present)) {
        byRecord(present.with(goal.values()), present);
      }
    } catch (DeviceException e) {
      if (e.isSilence()) {
        throw e;
      }
      boolean keptPreset = device.readSetup().offset() == before.offset();
      throw e.undone(keptPreset ? "" : PRESET_AGAIN);
    }

    LOG.info("{}: set {}", parts.options().name(), Tuning.describe(wanted));
    return true;
  }

  /** Takes back what was written and never put in force, which a store would save. */
  void dropPending() throws DeviceException {
    Setup now = device.readSetup();
    for (Write write : writesFor(goal(now.tuning(), Map.of()), now.sensor()).orElse(List.of())) {
      access.write(write.number(), write.value());
    }
  }

  /** The scale that the parameters hold while scaling is off, and that P65001 does not show. */
  Optional<Tuning> idleScale() throws DeviceException {
    Setup now = device.readSetup();
    if (now.tuning().has(Tuning.SCALING)) {
      return Optional.empty();
    }
    Map<Setting, Long> held = new EnumMap<>(Setting.class);
    for (Setting setting : List.of(Setting.COUNTS_PER_REVOLUTION, Setting.RANGE)) {
      access
          .findOnceFree(numberOf(setting, 0, now.sensor()))
          .ifPresent(value -> held.put(setting, value));
    }
    return Optional.of(new Tuning(held));
  }

  void writeIdle(Tuning scale) throws DeviceException {
    for (Write write : writesFor(scale, device.setup().sensor()).orElse(List.of())) {
      access.write(write.number(), write.value());
    }
  }

  private static int numberOf(Setting setting, long value, Sensor sensor) {
    boolean wide = setting == Setting.RANGE && Math.max(sensor.range(), value) > 0xFFFF_FFFFL;
    return wide ? setting.wideNumber : setting.number;
  }

  /** Activating puts every parameter in force, so those that are to stay are named too. */
  private static Tuning goal(Tuning present, Map<Setting, Long> wanted) {
    Map<Setting, Long> kept = new EnumMap<>(present.values());
    kept.keySet().removeIf(setting -> setting.isScale() && !present.has(Tuning.SCALING));
    kept.remove(Setting.SIGN_OF_LIFE);
    kept.remove(Setting.VELOCITY_REFERENCE);
    return new Tuning(kept).with(wanted);
  }

  /** Empty if the device lacks one of the parameters. */
  private Optional<List<Write>> writesFor(Tuning goal, Sensor sensor) throws DeviceException {
    List<Write> writes = new ArrayList<>();
    for (Setting setting : goal.values().keySet()) {
      int number = numberOf(setting, goal.get(setting), sensor);
      Optional<Long> old = access.findOnceFree(number);
      if (old.isEmpty()) {
        return Optional.empty();
      }
      if (old.get() != goal.get(setting)) {
        writes.add(new Write(number, old.get(), goal.get(setting)));
      }
    }
    // A device may check each value against the others: the range must never outgrow the
    // resolution.
    writes.sort(
        Comparator.comparingInt(
            write ->
                write.number() == Pnu.FUNCTION_CONTROL || write.number() == Pnu.VELOCITY_UNIT
                    ? 2
                    : write.number() != Pnu.COUNTS_PER_REVOLUTION
                        ? 0
                        : Long.compare(write.old(), write.value())));
    return Optional.of(writes);
  }

  /** Returns false, with nothing changed, if the device takes the values but does not use them. */
  private boolean byParameters(List<Write> writes, Tuning goal, Tuning present)
      throws DeviceException {
    Deque<Write> done = new ArrayDeque<>();
    try {
      for (Write write : writes) {
        done.push(write);
        access.write(write.number(), write.value());
      }
      if (activate(goal::isMetBy)) {
        return true;
      }
    } catch (DeviceException e) {
      if (!e.isSilence()) {
        rollBack(done, present);
      }
      // An AC58 has P925 for reading, and takes it only from the record.
      if (e.kind() == Kind.NOT_WRITABLE
          && !done.isEmpty()
          && done.getFirst().number() == Pnu.SIGN_OF_LIFE) {
        return false;
      }
      throw e;
    }
    rollBack(done, present);
    return false;
  }

  private void rollBack(Deque<Write> done, Tuning present) throws DeviceException {
    String failure = "they are not in force";
    try {
      for (Write write : done) {
        if (access.read(write.number()) != write.old()) {
          access.write(write.number(), write.old());
        }
      }
      if (activate(present::isMetBy)) {
        return;
      }
    } catch (DeviceException e) {
      failure = String.valueOf(e.getMessage());
    }
    throw lost(failure);
  }

  static DeviceException lost(String why) {
    return new DeviceException(
        Kind.OUTCOME_UNKNOWN,
        "the change failed, and so did the return to the old settings: " + why);
  }

  /** Has the device put its parameters in force, unless they are. Returns whether they are then. */
  boolean activate(Predicate<Tuning> inForce) throws DeviceException {
    if (inForce.test(device.readSetup().tuning())) {
      return true;
    }
    try {
      access.command(Pnu.RESET, ACTIVATE);
    } catch (DeviceException e) {
      if (e.kind() != Kind.NOT_SUPPORTED && e.kind() != Kind.INVALID_VALUE) {
        throw e;
      }
    }
    long end = parts.time().nanos() + ACTIVATION.toNanos();
    while (!inForce.test(device.readSetup().tuning())) {
      if (end - parts.time().nanos() <= 0) {
        return false;
      }
      parts.time().pause(BETWEEN_LOOKS);
    }
    return true;
  }

  private void byRecord(Tuning goal, Tuning present) throws DeviceException {
    long control = access.findOnceFree(Pnu.PARAMETER_CONTROL).orElse(0L);
    OptionalInt controlRecord = OptionalInt.empty();
    if (ParameterControl.startsFromMemory(control)) {
      controlRecord = device.family.parameterControlRecord();
      if (controlRecord.isEmpty() || ParameterControl.protectsAnything(control)) {
        throw new DeviceException(
            Kind.NOT_WRITABLE,
            "it takes these settings only from a start-up record, which P65005 = 0x%04X has it ignore"
                .formatted(control));
      }
    }
    try {
      reconnect(goal, controlRecord, control);
    } catch (DeviceException e) {
      try {
        reconnect(present, controlRecord, control);
      } catch (DeviceException second) {
        throw lost(String.valueOf(second.getMessage()));
      }
      throw e.isSilence()
          ? new DeviceException(Kind.DEVICE_FAILURE, String.valueOf(e.getMessage()))
          : e;
    }
  }

  private void reconnect(Tuning tuning, OptionalInt controlRecord, long control)
      throws DeviceException {
    device.noteChange();
    device.startup.reconnect(device.telegram, tuning, controlRecord);
    if (controlRecord.isPresent()) {
      access.write(Pnu.PARAMETER_CONTROL, control);
    }
    Tuning now = device.readSetup().tuning();
    if (!tuning.isMetBy(now)) {
      throw new DeviceException(
          Kind.NOT_CONFIRMED,
          "the device accepted %s, but has %s in force"
              .formatted(Tuning.describe(tuning.values()), Tuning.describe(now.values())));
    }
  }
}
