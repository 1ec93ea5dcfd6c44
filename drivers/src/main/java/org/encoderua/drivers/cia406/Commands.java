package org.encoderua.drivers.cia406;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import org.encoderua.drivers.core.DeviceException;
import org.encoderua.drivers.core.DeviceException.Kind;
import org.encoderua.drivers.core.Encoder.AxisChange;
import org.encoderua.drivers.core.Encoder.Restored;
import org.encoderua.drivers.core.FlashBudget;
import org.encoderua.drivers.core.Parameter;
import org.encoderua.drivers.core.Settings;
import org.encoderua.drivers.core.Step;
import org.encoderua.drivers.core.Timebase;
import org.encoderua.drivers.core.ValueType;
import org.encoderua.drivers.profile.Reference;
import org.encoderua.drivers.sdo.Address;

/** The procedures that change a device. They run on the encoder's thread. */
final class Commands<F extends Family> {
  private final EncoderOptions<F> options;
  private final Device<F> device;
  private final Dictionary dictionary;
  private final Transport<F> transport;
  private final ProcessData data;
  private final Reference reference;
  private final Unstored unstored;
  private final FlashBudget flash;
  private final Timebase time;
  private final Retuning retuning;
  final Replication replication;

  Commands(
      EncoderOptions<F> options,
      Device<F> device,
      Transport<F> transport,
      ProcessData data,
      Reference reference,
      Unstored unstored,
      FlashBudget flash,
      Timebase time) {
    this.options = options;
    this.device = device;
    dictionary = device.dictionary();
    this.transport = transport;
    this.data = data;
    this.reference = reference;
    this.unstored = unstored;
    this.flash = flash;
    this.time = time;
    retuning = new Retuning(options, device, transport.settling(), data, unstored, flash, time);
    replication = new Replication(device, retuning, reference, flash);
  }

  /** Brings a paused device to the configured parameters, and tells whether any differed. */
  boolean applyConfiguration() throws DeviceException {
    Map<Address, Long> wanted = new LinkedHashMap<>();
    for (Address address : options.parameters().keySet()) {
      long value = options.parameters().getOrDefault(address, 0L);
      Optional<String> objection = EncoderOptions.objection(dictionary.entries(), address, value);
      if (objection.isPresent()) {
        throw new DeviceException(Kind.CONFIGURATION, address + " " + objection.get());
      }
      if (transport.governs(device.family(), address)) {
        device.requireWritable(address);
      } else {
        wanted.put(address, value);
      }
    }
    ParameterChange change = retuning.changeTo(wanted);
    if (change.isNeeded()) {
      retuning.spendIfStoring();
      retuning.applyKeepingPreset(change, () -> {});
    }
    transport.applyFixed(device.family(), dictionary);
    return change.isNeeded();
  }

  boolean preset(long count) throws DeviceException {
    device.requireWritable(Preset.entry(dictionary));
    Preset preset = retuning.presetUnder(data.requireOpen());
    preset.requirePossible(count);
    if (device.family().erasesPreset(count - retuning.settings().lowest())) {
      throw new DeviceException(
          Kind.INVALID_VALUE, "the device takes " + count + " as the command to erase its preset");
    }
    Optional<String> objection = device.family().objectionToPreset(retuning.settings(), dictionary);
    if (objection.isPresent()) {
      throw new DeviceException(Kind.WRONG_STATE, objection.get());
    }
    device.readAlarms(true);
    if (!data.sensorIsSound()) {
      throw new DeviceException(
          Kind.WRONG_STATE,
          "the device has an alarm or error, so a preset might rest on a wrong position");
    }
    changeOffset(() -> preset.set(count), preset::requireKept);
    return device.keepsPresets() && unstored.isEmpty();
  }

  void store() throws DeviceException {
    dictionary.entry(Cia406.STORE);
    Settings meant = retuning.settings();
    // Behind another master, the poll with which a command begins may have found it.
    if (data.settings().isPresent() && reference.isNews(device.identity().serialText(), meant)) {
      throw changed(meant, Kind.WRONG_STATE, "nothing is stored");
    }
    requireStill(meant, Kind.WRONG_STATE, "nothing is stored");
    flash.spend();
    device.write(Cia406.STORE, Cia406.SAVE);
    // The memory cannot be read back; this shows at least what the device had to store.
    requireStill(meant, Kind.NOT_CONFIRMED, "it may have stored the new one");
    unstored.stored();
    reference.accept(device.identity().serialText(), meant);
  }

  /** A command agrees to the reference that users have been shown, and to no other. */
  private void requireStill(Settings meant, Kind kind, String consequence) throws DeviceException {
    Settings now = device.readConversion().settings();
    if (!now.sameReference(meant)) {
      if (data.settings().isPresent()) {
        device.settingsHold();
      }
      throw changed(now, kind, consequence);
    }
  }

  private static DeviceException changed(Settings now, Kind kind, String consequence) {
    return new DeviceException(
        kind,
        "its reference has just changed to [%s], so %s; has it restarted?"
            .formatted(now.describe(), consequence));
  }

  Restored restore() throws DeviceException {
    dictionary.entry(Cia406.RESTORE);
    device.requireWritable(Cia406.RESTORE);
    flash.spend();
    AtomicBoolean loaded = new AtomicBoolean();
    AtomicReference<Optional<Settings>> defaults = new AtomicReference<>(Optional.empty());
    Restored restored;
    try {
      restored =
          device.paused(
              () -> {
                // Read anew, lest what an unseen restart has changed pass for the defaults.
                Settings before = device.readConversion().settings();
                boolean waited = unstored.hasRestore();
                loadDefaults(waited);
                loaded.set(true);
                transport.forgetWrites();
                Settings after = device.readConversion().settings();
                boolean changed = !after.sameReference(before);
                Restored outcome = device.family().confirmRestore(dictionary, changed);
                unstored.setRestore(waited || (!outcome.active() && outcome.stored()));
                boolean configured = applyConfiguration();
                if (changed || outcome.active()) {
                  defaults.set(
                      Optional.of(configured ? device.readConversion().settings() : after));
                }
                return configured ? new Restored(false, outcome.stored()) : outcome;
              });
    } catch (DeviceException e) {
      // A device that restarts may have done so without confirming the write.
      throw loaded.get() ? e.afterWrite() : e;
    }
    // Not what it has now: a restart since may have brought the stored settings back.
    requireNonNull(defaults.get())
        .ifPresent(settings -> reference.accept(device.identity().serialText(), settings));
    return restored;
  }

  /** The device may have noted the wish although its reply is lost. */
  private void loadDefaults(boolean waited) throws DeviceException {
    unstored.setRestore(waited || device.family().mayStorePresets());
    try {
      transport.restore(device.family(), dictionary);
    } catch (DeviceException e) {
      if (e.kind() != Kind.OUTCOME_UNKNOWN) {
        unstored.setRestore(waited);
      }
      throw e;
    }
  }

  void change(AxisChange change) throws DeviceException {
    write(Scaling.writes(change, retuning.settings(), device.family(), dictionary));
  }

  void write(Address address, long value) throws DeviceException {
    Parameter entry = dictionary.entry(address);
    if (!entry.type().holds(value)) {
      throw new DeviceException(Kind.INVALID_VALUE, value + " does not fit " + entry);
    }
    switch (entry.access()) {
      case READ -> throw new DeviceException(Kind.NOT_WRITABLE, entry + " is read-only");
      case PRESET -> writePreset(address, value);
      case STORE -> {
        requireSignature(value, Cia406.SAVE, "save");
        store();
      }
      case RESTORE -> {
        requireSignature(value, Cia406.LOAD, "load");
        restore();
      }
      case WRITE -> write(Map.of(address, value));
    }
  }

  void write(Address address, String text) throws DeviceException {
    Parameter entry = dictionary.entry(address);
    if (entry.access() != Parameter.Access.WRITE || entry.type() != ValueType.TEXT) {
      throw new DeviceException(Kind.NOT_WRITABLE, entry + " takes no text");
    }
    TextChange.requirePossible(text);
    device.requireWritable(address);
    retuning.spendIfStoring();
    device.whenWritable(address, Step.asWork(() -> dictionary.writeText(address, text)));
  }

  private void write(Map<Address, Long> values) throws DeviceException {
    retuning.requireNotConfiguredOtherwise(values);
    F family = device.family();
    Address first = values.keySet().iterator().next();
    ParameterChange change = retuning.changeTo(values);
    if (!change.isNeeded()) {
      return;
    }
    retuning.spendIfStoring();
    if (transport.governs(family, first)) {
      long value = values.getOrDefault(first, 0L);
      device.paused(Step.asWork(() -> transport.write(family, dictionary, first, value)));
    } else if (family.referenceEntries().contains(first)) {
      changeReference(change, values.keySet());
    } else if (dictionary.isDescribed(first)) {
      new DescribedWrite(device, reference, flash, transport.settling(), time)
          .run(
              first,
              values.getOrDefault(first, 0L),
              trial -> retuning.applyKeepingPreset(change, trial));
    } else {
      device.whenWritable(first, Step.asWork(change::apply));
    }
  }

  private void changeReference(ParameterChange change, Set<Address> asked) throws DeviceException {
    Settings before = retuning.settings();
    Map<Address, Long> others = retuning.referenceBesides(asked);
    requireStill(before, Kind.WRONG_STATE, "nothing is changed");
    boolean wasAccepted = reference.check(device.identity().serialText(), before).isEmpty();
    Step trial = retuning.trial();
    device.paused(Step.asWork(() -> retuning.applyKeepingPreset(change, trial)));
    change.confirm();
    // What has changed unasked stays flagged: a preset that is erased or moved, or entries that a
    // restart has put back.
    if (wasAccepted
        && retuning.settings().keepsPresetOf(before)
        && retuning.referenceBesides(asked).equals(others)) {
      reference.accept(device.identity().serialText(), retuning.settings());
    }
  }

  private void writePreset(Address address, long value) throws DeviceException {
    if (device.family().erasesPreset(value)) {
      device.requireWritable(address);
      changeOffset(
          () -> {
            device.write(address, value);
            dictionary.confirm(Cia406.OFFSET, 0);
          },
          now -> dictionary.confirm(Cia406.OFFSET, 0));
    } else {
      preset(value + retuning.settings().lowest());
    }
  }

  /** Judges the settings that were read after a command. */
  @FunctionalInterface
  private interface Check {
    void require(Settings now) throws DeviceException;
  }

  private void changeOffset(Step step, Check check) throws DeviceException {
    Settings before = retuning.settings();
    if (device.storesByItself() || device.family().mayStorePresets()) {
      flash.spend();
    }
    unstored.referenceChanges();
    data.expectJump();
    try {
      step.run();
    } catch (DeviceException e) {
      if (!e.isSilence() && data.settings().isPresent()) {
        device.reopen();
      }
      throw e;
    }
    device.reopen();
    Settings now = data.requireOpen().settings();
    if (!now.sameScale(before)) {
      throw new DeviceException(
          Kind.NOT_CONFIRMED, "its scaling changed during the preset; has it restarted?");
    }
    check.require(now);
    reference.accept(device.identity().serialText(), now);
    device.refresh();
  }

  private static void requireSignature(long value, long signature, String word)
      throws DeviceException {
    if (value != signature) {
      throw new DeviceException(
          Kind.INVALID_VALUE,
          "only \"%s\" sets this off: write 0x%08X, which is %d"
              .formatted(word, signature, signature));
    }
  }
}
