package org.encoderua.drivers.cia406;

import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.encoderua.drivers.core.DeviceException;
import org.encoderua.drivers.core.DeviceException.Kind;
import org.encoderua.drivers.core.FlashBudget;
import org.encoderua.drivers.core.Settings;
import org.encoderua.drivers.core.Step;
import org.encoderua.drivers.core.Timebase;
import org.encoderua.drivers.sdo.Address;

/** What the commands that change parameters have in common. */
final class Retuning {
  private final EncoderOptions<?> options;
  private final Device<?> device;
  private final Dictionary dictionary;
  private final Duration settling;
  private final ProcessData data;
  private final Unstored unstored;
  private final FlashBudget flash;
  private final Timebase time;

  Retuning(
      EncoderOptions<?> options,
      Device<?> device,
      Duration settling,
      ProcessData data,
      Unstored unstored,
      FlashBudget flash,
      Timebase time) {
    this.options = options;
    this.device = device;
    dictionary = device.dictionary();
    this.settling = settling;
    this.data = data;
    this.unstored = unstored;
    this.flash = flash;
    this.time = time;
  }

  ParameterChange changeTo(Map<Address, Long> values) throws DeviceException {
    Map<Address, Long> ordered = new TreeMap<>(device.family().writeOrder());
    ordered.putAll(values);
    ParameterChange change = new ParameterChange(options.name(), dictionary, ordered);
    for (Address address : change.differing()) {
      device.requireWritable(address);
    }
    return change;
  }

  /** What the device now has in the other entries that make its reference. */
  Map<Address, Long> referenceBesides(Set<Address> known) throws DeviceException {
    Map<Address, Long> values = new HashMap<>();
    for (Address address : device.family().referenceEntries()) {
      if (dictionary.has(address) && !known.contains(address)) {
        values.put(address, dictionary.read(address));
      }
    }
    return values;
  }

  Preset presetUnder(Conversion conversion) {
    return new Preset(
        dictionary,
        conversion,
        value -> device.write(Preset.entry(dictionary), value),
        settling,
        time);
  }

  /** A device may take values with which it then refuses to operate. */
  Step trial() {
    return data.settings().isPresent() ? () -> device.measuring(() -> true) : () -> {};
  }

  /** If the change is rolled back, so is the erasing of the preset, as far as that can be done. */
  void applyKeepingPreset(ParameterChange change, Step trial) throws DeviceException {
    long offset = dictionary.readOr(Cia406.OFFSET, 0);
    long writes = dictionary.writes();
    boolean wasStored = !unstored.hasScaling();
    unstored.referenceChanges();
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

  /** The next reconnect would undo such a write, and erase the preset in doing so. */
  void requireNotConfiguredOtherwise(Map<Address, Long> values) throws DeviceException {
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

  void spendIfStoring() throws DeviceException {
    if (device.storesByItself()) {
      flash.spend();
    }
  }

  Settings settings() throws DeviceException {
    Optional<Settings> inForce = data.settings();
    return inForce.isPresent() ? inForce.get() : device.readConversion().settings();
  }
}
