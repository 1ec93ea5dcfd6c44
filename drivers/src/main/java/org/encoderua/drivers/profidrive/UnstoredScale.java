package org.encoderua.drivers.profidrive;

import java.util.Optional;
import org.encoderua.drivers.core.Diagnosis;
import org.encoderua.drivers.core.Memory;

/**
 * Whether a power cycle would change the scale, and so lose a preset that the device has stored.
 * Devices do not tell, so what was in force before the first change is remembered until a store.
 */
final class UnstoredScale {
  private static final String KEY = "stored-scale-";
  private static final String UNKNOWN = "unknown";

  private final String encoder;
  private final Memory memory;

  UnstoredScale(String encoder, Memory memory) {
    this.encoder = encoder;
    this.memory = memory;
  }

  /** A spare has a memory of its own. */
  private static String key(Device device) {
    return KEY + device.identity.address().replace(":", "");
  }

  private String recall(Device device) {
    return memory.recall(encoder, key(device)).orElse("");
  }

  /** To be called first, since the answer to a change can be lost. */
  void mayChange(Device device) {
    if (recall(device).isEmpty()) {
      keep(device, describe(device));
    }
  }

  /**
   * To be called first, too: after a store that may have run, no scale is sure to be the stored
   * one.
   */
  void mayStore(Device device) {
    if (isInForce(device)) {
      keep(device, UNKNOWN);
    }
  }

  void stored(Device device) {
    keep(device, "");
  }

  private void keep(Device device, String text) {
    memory.remember(encoder, key(device), text);
  }

  boolean isInForce(Device device) {
    String stored = recall(device);
    return !stored.isEmpty() && !stored.equals(describe(device));
  }

  /** This text is stored. A scale that comes from the start-up record is kept by the server. */
  private static String describe(Device device) {
    Setup setup = device.setup();
    return device.startsFromMemory()
        ? "%d of %d %s"
            .formatted(
                setup.countsPerRevolution(),
                setup.range(),
                setup.tuning().has(Tuning.COUNTERCLOCKWISE) ? "ccw" : "cw")
        : "by record";
  }

  Optional<Diagnosis> notice(Device device) {
    return isInForce(device)
        ? Optional.of(
            new Diagnosis(
                Diagnosis.Severity.NOTICE,
                "The scaling or P65005 is not stored, so a power cycle may lose the preset; call"
                    + " Store"))
        : Optional.empty();
  }
}
