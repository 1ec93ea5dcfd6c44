package org.encoderua.drivers.cia406;

import com.google.common.collect.Maps;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.encoderua.drivers.core.DeviceException;
import org.encoderua.drivers.core.DeviceException.Kind;
import org.encoderua.drivers.core.FlashBudget;
import org.encoderua.drivers.core.Parameter;
import org.encoderua.drivers.core.Settings;
import org.encoderua.drivers.core.Step;
import org.encoderua.drivers.profile.Reference;
import org.encoderua.drivers.profile.VendorEntries;
import org.encoderua.drivers.sdo.Address;

/** Brings a device to the settings of a backup, all or none. */
final class Replication {
  private final Device<?> device;
  private final Dictionary dictionary;
  private final Retuning retuning;
  private final Reference reference;
  private final FlashBudget flash;

  Replication(Device<?> device, Retuning retuning, Reference reference, FlashBudget flash) {
    this.device = device;
    dictionary = device.dictionary();
    this.retuning = retuning;
    this.reference = reference;
    this.flash = flash;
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
    retuning.requireNotConfiguredOtherwise(numbers);
    // A device may adjust one of these to another, which must be undone with the rest.
    numbers.putAll(retuning.referenceBesides(numbers.keySet()));
    Settings before = retuning.settings();
    ParameterChange change = retuning.changeTo(numbers);
    TextChange texts = new TextChange(dictionary, words);
    for (Address address : texts.differing()) {
      device.requireWritable(address);
    }
    if (change.isNeeded() || !texts.differing().isEmpty()) {
      retuning.spendIfStoring();
      guardUnknown(Maps.filterKeys(numbers, Set.copyOf(change.differing())::contains));
      Step trial = retuning.trial();
      device.paused(
          Step.asWork(
              () ->
                  retuning.applyKeepingPreset(
                      change,
                      () -> {
                        trial.run();
                        texts.apply();
                      })));
      change.confirm();
    }
    return change.touches(device.family().referenceEntries())
        || !retuning.settings().sameReference(before)
        || reference.check(device.identity().serialText(), retuning.settings()).isPresent();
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
}
