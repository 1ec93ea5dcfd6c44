package org.encoderua.drivers.cia406;

import com.google.common.collect.Maps;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicBoolean;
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
import org.encoderua.drivers.profile.VendorEntries;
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
    ParameterChange change = changeTo(wanted);
    if (change.isNeeded()) {
      spendIfStoring();
      applyKeepingPreset(change, () -> {});
    }
    transport.applyFixed(device.family(), dictionary);
    return change.isNeeded();
  }

  private ParameterChange changeTo(Map<Address, Long> values) throws DeviceException {
    Map<Address, Long> ordered = new TreeMap<>(device.family().writeOrder());
    ordered.putAll(values);
    ParameterChange change = new ParameterChange(options.name(), dictionary, ordered);
    for (Address address : change.differing()) {
      device.requireWritable(address);
    }
    return change;
  }

  private Preset presetUnder(Conversion conversion) {
    return new Preset(
        dictionary,
        conversion,
        value -> device.write(Preset.entry(dictionary), value),
        transport.settling(),
        time);
  }

  boolean preset(long count) throws DeviceException {
    device.requireWritable(Preset.entry(dictionary));
    Preset preset = presetUnder(data.requireOpen());
    preset.requirePossible(count);
    if (device.family().erasesPreset(count - settings().lowest())) {
      throw new DeviceException(
          Kind.INVALID_VALUE, "the device takes " + count + " as the command to erase its preset");
    }
    Optional<String> objection = device.family().objectionToPreset(settings(), dictionary);
    if (objection.isPresent()) {
      throw new DeviceException(Kind.WRONG_STATE, objection.get());
    }
    device.readAlarms(true);
    if (!data.sensorIsSound()) {
      throw new DeviceException(
          Kind.WRONG_STATE,
          "the device has an alarm or error, so a preset might rest on a wrong position");
    }
    changeOffset(() -> preset.set(count));
    return device.keepsPresets() && unstored.isEmpty();
  }

  void store() throws DeviceException {
    dictionary.entry(Cia406.STORE);
    flash.spend();
    device.write(Cia406.STORE, Cia406.SAVE);
    unstored.stored();
    // The memory cannot be read back; this shows at least that the device outlived the write.
    reference.accept(device.identity().serialText(), device.readConversion().settings());
  }

  Restored restore() throws DeviceException {
    dictionary.entry(Cia406.RESTORE);
    device.requireWritable(Cia406.RESTORE);
    flash.spend();
    Settings before = settings();
    AtomicBoolean loaded = new AtomicBoolean();
    Restored restored;
    try {
      restored =
          device.paused(
              () -> {
                boolean waited = unstored.hasRestore();
                loadDefaults(waited);
                loaded.set(true);
                transport.forgetWrites();
                boolean changed = !device.readConversion().settings().sameReference(before);
                Restored outcome = device.family().confirmRestore(dictionary, changed);
                unstored.setRestore(waited || (!outcome.active() && outcome.stored()));
                return applyConfiguration() ? new Restored(false, outcome.stored()) : outcome;
              });
    } catch (DeviceException e) {
      // A device that restarts may have done so without confirming the write.
      throw loaded.get() ? e.afterWrite() : e;
    }
    reference.accept(device.identity().serialText(), settings());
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
    write(Scaling.writes(change, settings(), device.family(), dictionary));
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
    spendIfStoring();
    device.whenWritable(address, Step.asWork(() -> dictionary.writeText(address, text)));
  }

  private void write(Map<Address, Long> values) throws DeviceException {
    requireNotConfiguredOtherwise(values);
    F family = device.family();
    Address first = values.keySet().iterator().next();
    ParameterChange change = changeTo(values);
    if (!change.isNeeded()) {
      return;
    }
    spendIfStoring();
    if (transport.governs(family, first)) {
      long value = values.getOrDefault(first, 0L);
      device.paused(Step.asWork(() -> transport.write(family, dictionary, first, value)));
    } else if (family.referenceEntries().contains(first)) {
      Settings before = settings();
      boolean wasAccepted = reference.check(device.identity().serialText(), before).isEmpty();
      Step trial = trial();
      device.paused(Step.asWork(() -> applyKeepingPreset(change, trial)));
      // A preset that the change erased or moved stays flagged until the position is set again.
      if (wasAccepted && settings().keepsPresetOf(before)) {
        reference.accept(device.identity().serialText(), settings());
      }
    } else if (dictionary.isDescribed(first)) {
      new DescribedWrite(device, reference, flash, transport.settling(), time)
          .run(first, values.getOrDefault(first, 0L), trial -> applyKeepingPreset(change, trial));
    } else {
      device.whenWritable(first, Step.asWork(change::apply));
    }
  }

  /**
   * Returns whether the position must be preset. A reference that this changes stays flagged until
   * then.
   */
  boolean apply(Map<Parameter, Object> values) throws DeviceException {
    Map<Address, Long> numbers = new HashMap<>();
    Map<Address, String> words = new TreeMap<>();
    values.forEach(
        (entry, value) -> {
          Address address = Address.parse(entry.id()).orElseThrow();
          if (value instanceof String text) {
            words.put(address, text);
          } else {
            numbers.put(address, (Long) value);
          }
        });
    requireNotConfiguredOtherwise(numbers);
    // A device may adjust one of these to another, which must be undone with the rest.
    for (Address address : device.family().referenceEntries()) {
      if (dictionary.has(address) && !numbers.containsKey(address)) {
        numbers.put(address, dictionary.read(address));
      }
    }
    Settings before = settings();
    ParameterChange change = changeTo(numbers);
    TextChange texts = new TextChange(dictionary, words);
    for (Address address : texts.differing()) {
      device.requireWritable(address);
    }
    if (change.isNeeded() || !texts.differing().isEmpty()) {
      spendIfStoring();
      guardUnknown(Maps.filterKeys(numbers, Set.copyOf(change.differing())::contains));
      Step trial = trial();
      device.paused(
          Step.asWork(
              () ->
                  applyKeepingPreset(
                      change,
                      () -> {
                        trial.run();
                        texts.apply();
                      })));
    }
    return change.touches(device.family().referenceEntries())
        || !settings().sameReference(before)
        || reference.check(device.identity().serialText(), settings()).isPresent();
  }

  /**
   * Only the device or a file tells of some entries, and nobody knows what those do to the
   * position.
   */
  private void guardUnknown(Map<Address, Long> changes) throws DeviceException {
    Map<Address, Long> unknown =
        Maps.filterKeys(
            changes,
            address ->
                !device.family().entries().containsKey(address)
                    || address.equals(Cia406.LINEAR_STEP));
    if (unknown.isEmpty()) {
      return;
    }
    for (long value : unknown.values()) {
      Optional<String> objection = VendorEntries.objection(value);
      if (objection.isPresent()) {
        throw new DeviceException(Kind.INVALID_VALUE, objection.get());
      }
    }
    if (!device.storesByItself()) {
      flash.spend();
    }
    reference.doubt(unknown.keySet().iterator().next().toString());
  }

  /** A device may take values with which it then refuses to operate. */
  private Step trial() {
    return data.settings().isPresent() ? () -> device.measuring(() -> true) : () -> {};
  }

  /** If the change is rolled back, so is the erasing of the preset, as far as that can be done. */
  private void applyKeepingPreset(ParameterChange change, Step trial) throws DeviceException {
    long offset = dictionary.readOr(Cia406.OFFSET, 0);
    long writes = dictionary.writes();
    boolean wasStored = !unstored.hasScaling();
    if (device.family().storesPresets() && change.touches(device.family().referenceEntries())) {
      unstored.scalingChanges();
    }
    try {
      change.apply(trial);
      if (device.family().compensatesFromRestart()
          && change.flips(Cia406.OPERATING_PARAMETERS, 1 << 12)) {
        unstored.awaitRestart();
      }
    } catch (DeviceException e) {
      if (wasStored && !e.isSilence()) {
        unstored.stored();
      }
      if (e.isSilence() || dictionary.writes() == writes) {
        throw e;
      }
      if (!dictionary.has(Cia406.OFFSET)) {
        throw e.undone("; the old values are back, but check the preset");
      }
      if (dictionary.read(Cia406.OFFSET) == offset
          || device.measuring(() -> presetUnder(device.readConversion()).reinstate(offset))) {
        throw e;
      }
      throw e.undone("; the old values are back, but the preset must be set again");
    }
  }

  private void writePreset(Address address, long value) throws DeviceException {
    if (device.family().erasesPreset(value)) {
      device.requireWritable(address);
      changeOffset(
          () -> {
            device.write(address, value);
            dictionary.confirm(Cia406.OFFSET, 0);
          });
    } else {
      preset(value + settings().lowest());
    }
  }

  private void changeOffset(Step step) throws DeviceException {
    if (device.storesByItself() || device.family().mayStorePresets()) {
      flash.spend();
    }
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
    reference.accept(device.identity().serialText(), settings());
    device.refresh();
  }

  /** The next reconnect would undo such a write, and erase the preset in doing so. */
  private void requireNotConfiguredOtherwise(Map<Address, Long> values) throws DeviceException {
    for (Map.Entry<Address, Long> entry : values.entrySet()) {
      Long configured = options.parameters().get(entry.getKey());
      if (configured != null && !configured.equals(entry.getValue())) {
        throw new DeviceException(
            Kind.CONFIGURATION,
            "the configuration fixes %s at %d; change it there"
                .formatted(entry.getKey(), configured));
      }
    }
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

  private void spendIfStoring() throws DeviceException {
    if (device.storesByItself()) {
      flash.spend();
    }
  }

  private Settings settings() throws DeviceException {
    Optional<Settings> inForce = data.settings();
    return inForce.isPresent() ? inForce.get() : device.readConversion().settings();
  }
}
