package org.encoderua.drivers.profidrive;

import java.time.Duration;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import org.encoderua.drivers.core.CommandQueue;
import org.encoderua.drivers.core.DeviceException;
import org.encoderua.drivers.core.DeviceException.Kind;
import org.encoderua.drivers.core.Encoder;
import org.encoderua.drivers.core.Parameter;
import org.encoderua.drivers.core.Quality;
import org.encoderua.drivers.description.RecordField;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The procedures that change a device. They run on the encoder's thread. */
final class Commands {
  private static final Logger LOG = LoggerFactory.getLogger(Commands.class);
  private static final long RUN = 1;
  private static final long PREPARE_RESET = 2;
  private static final Duration PATIENCE = Duration.ofSeconds(10);
  private static final Duration BETWEEN_LOOKS = Duration.ofMillis(20);

  private final Parts parts;
  private final Device device;
  private final ParameterAccess access;
  private final Retuning retuning;
  final Adjustments adjustments;
  final Replication replication;

  Commands(Parts parts, Device device) {
    this.parts = parts;
    this.device = device;
    access = device.access;
    retuning = new Retuning(parts, device);
    adjustments = new Adjustments(parts, device, retuning);
    replication = new Replication(parts, device, adjustments, retuning);
  }

  /** Brings the device to the configured parameters, and tells whether any differed. */
  boolean applyConfiguration() throws DeviceException {
    Map<Setting, Long> configured = parts.options().parameters();
    boolean changed = device.records.applyConfiguration();
    if (changed) {
      device.readSetup();
    }
    changed |= !configured.isEmpty() && applyUnasked(configured);
    if (device.readSetup().offset() != 0) {
      try {
        showPreset();
      } catch (DeviceException e) {
        if (e.isSilence()) {
          throw e;
        }
        LOG.warn("{}: cannot clear bit 2 of P65004: {}", parts.options().name(), e.getMessage());
      }
    }
    return changed;
  }

  private boolean applyUnasked(Map<Setting, Long> wanted) throws DeviceException {
    Optional<Tuning> before = Optional.of(device.tuningInForce());
    long sent = device.channel.changesSent() + device.changes();
    Optional<DeviceException> failure = Optional.empty();
    try {
      return retuning.apply(wanted);
    } catch (DeviceException e) {
      failure = Optional.of(e);
      throw e;
    } finally {
      if (device.channel.changesSent() + device.changes() != sent) {
        parts.data().configured(before, wanted, failure);
      }
    }
  }

  /**
   * By default a preset leaves G1_XIST1 alone, which is all the position that some telegrams have.
   */
  private boolean showPreset() throws DeviceException {
    Tuning tuning = device.setup().tuning();
    return Measurement.hidesPreset(device.telegram, tuning)
        && applyUnasked(
            Map.of(Setting.FUNCTIONS, tuning.functionsWith(Tuning.PRESET_LEAVES_XIST1, false)));
  }

  boolean preset(long counts) throws DeviceException {
    device.checkHealth(true);
    Preset preset = new Preset(parts, device, counts);
    preset.requirePossible();
    if (device.health().verdict() != Quality.GOOD) {
      throw new DeviceException(
          Kind.WRONG_STATE, "the device has a fault, so a preset might rest on a wrong position");
    }
    boolean storesIt = device.family.storesPreset(device.telegram);
    if (storesIt || device.family.isFallback()) {
      parts.flash().spend();
    }
    device.reopening(
        () -> {
          if (showPreset()) {
            device.reopen();
          }
          preset.run();
        });
    device.acceptReference();
    // So that whoever reads next finds the new position, and no longer an error code's look-alike.
    try (Watch watch = parts.data().watch()) {
      watch.hold();
      device.checkHealth(false);
      watch.hold();
    }
    return storesIt && !parts.unstored().isInForce(device);
  }

  void store(int number) throws DeviceException {
    parts.flash().spend();
    retuning.dropPending();
    parts.unstored().mayStore(device);
    run(number, RUN);
    parts.unstored().stored(device);
    device.readSetup();
    device.acceptReference();
  }

  /** Sets a command off, and waits until its parameter is back at 0. */
  private void run(int number, long value) throws DeviceException {
    access.command(number, value);
    if (!await(() -> hasFinished(number))) {
      throw new DeviceException(
          Kind.OUTCOME_UNKNOWN,
          "P%d has not gone back to 0 within %d s".formatted(number, PATIENCE.toSeconds()));
    }
  }

  /** A device that never lets the parameter be read has only its answer to the change to give. */
  private boolean hasFinished(int number) throws DeviceException {
    try {
      device.checkHealth(false);
      return access.read(number) == 0;
    } catch (DeviceException e) {
      if (e.isSilence()) {
        throw e;
      }
      return e.kind() == Kind.NOT_READABLE || e.kind() == Kind.NOT_SUPPORTED;
    }
  }

  private boolean await(CommandQueue.Work<Boolean> condition) throws DeviceException {
    long end = parts.time().nanos() + PATIENCE.toNanos();
    while (!condition.run()) {
      if (end - parts.time().nanos() <= 0) {
        return false;
      }
      parts.time().pause(BETWEEN_LOOKS);
    }
    return true;
  }

  /** A device without the command gets the profile's defaults as any other settings. */
  Encoder.Restored restore(int number, long value) throws DeviceException {
    parts.flash().spend();
    parts.unstored().mayChange(device);
    AtomicBoolean active = new AtomicBoolean();
    device.reopening(
        () -> {
          parts.data().close(Quality.CHANGING);
          if (access.exists(ParameterChannel.Target.of(number))) {
            run(number, value);
            confirmDefaults(number);
          } else {
            retuning.apply(Tuning.DEFAULTS.with(Map.of(Setting.VELOCITY_UNIT, 0L)).values());
          }
          try {
            active.set(!applyConfiguration());
          } catch (DeviceException e) {
            throw new DeviceException(
                Kind.OUTCOME_UNKNOWN,
                "the defaults are loaded, but not the configured parameters: " + e.getMessage());
          }
        });
    device.acceptReference();
    return new Encoder.Restored(active.get(), active.get() && !device.startsFromMemory());
  }

  private void confirmDefaults(int number) throws DeviceException {
    Map<Setting, Long> loaded = new EnumMap<>(Setting.class);
    for (Setting setting : List.of(Setting.FUNCTIONS, Setting.VELOCITY_UNIT)) {
      access.find(setting.number).ifPresent(value -> loaded.put(setting, value));
    }
    Tuning defaults = new Tuning(loaded);
    if (!loaded.isEmpty() && defaults.countsAsBuilt() && !retuning.activate(defaults::isMetBy)) {
      retuning.apply(loaded);
    }
    if (!defaults.countsAsBuilt() || !retuning.activate(Tuning::countsAsBuilt)) {
      throw new DeviceException(
          Kind.NOT_CONFIRMED,
          "the device accepted P%d, but still has %s in force"
              .formatted(number, Tuning.describe(device.setup().tuning().values())));
    }
  }

  void write(Parameter parameter, long value) throws DeviceException {
    Optional<RecordField> field = device.records.find(parameter);
    if (field.isPresent()) {
      device.records.write(field.get(), value);
      return;
    }
    Definition definition = device.definitionOf(parameter);
    Parameter known = definition.parameter();
    if (known.access() != Parameter.Access.READ && !known.type().holds(value)) {
      throw new DeviceException(Kind.INVALID_VALUE, value + " does not fit " + known);
    }
    int number = definition.number();
    switch (known.access()) {
      case READ -> throw new DeviceException(Kind.NOT_WRITABLE, known + " is read-only");
      case PRESET -> preset(value);
      case STORE -> {
        requireCommand(value == RUN);
        store(number);
      }
      case RESTORE -> {
        requireCommand(value != 0);
        restore(number, value);
      }
      case WRITE -> {
        Optional<Setting> setting = Setting.of(number);
        if (setting.isPresent()) {
          adjustments.retune(Map.of(setting.get(), value));
          if (setting.get().isScale() && access.read(number) != value) {
            throw new DeviceException(
                Kind.WRONG_STATE,
                "a start-up record keeps no scale while scaling is off; call SetScaling");
          }
        } else {
          writePlain(number, definition.merge(access, value));
        }
      }
    }
  }

  private static void requireCommand(boolean isOne) throws DeviceException {
    if (!isOne) {
      throw new DeviceException(Kind.INVALID_VALUE, "write 1 to set this off");
    }
  }

  private void writePlain(int number, long value) throws DeviceException {
    if (access.read(number) != value) {
      parts.unstored().mayChange(device);
      device.reopening(
          () -> {
            parts.data().close(Quality.CHANGING);
            access.write(number, value);
          });
    }
  }

  /** Returns once the device has dropped the connection. It may do so before it has answered. */
  void reset() throws DeviceException {
    long sent = device.channel.changesSent();
    try {
      try {
        access.command(Pnu.RESET, RUN);
      } catch (DeviceException e) {
        if (e.kind() != Kind.WRONG_STATE && e.kind() != Kind.INVALID_VALUE) {
          throw e;
        }
        access.command(Pnu.RESET, PREPARE_RESET);
        sent = device.channel.changesSent();
        access.command(Pnu.RESET, RUN);
      }
    } catch (DeviceException e) {
      if (!e.isSilence() || device.channel.changesSent() == sent) {
        throw e;
      }
    }
    if (!await(() -> !parts.data().isOpen() || Thread.currentThread().isInterrupted())) {
      throw new DeviceException(
          Kind.NOT_CONFIRMED, "the device accepted the reset, but has not restarted");
    }
  }

  void acknowledge() throws DeviceException {
    Optional<String> remaining = new Handshakes(parts, device.telegram).acknowledge();
    device.checkHealth(true);
    if (remaining.isPresent()) {
      throw new DeviceException(
          Kind.SENSOR_FAILURE, "the cause is still there: " + remaining.get());
    }
  }

  void park(boolean parked) throws DeviceException {
    new Handshakes(parts, device.telegram).park(parked);
  }
}
