package org.encoderua.drivers.profidrive;

import java.util.Optional;
import org.encoderua.drivers.core.Diagnosis;
import org.encoderua.drivers.core.Memory;

/**
 * Whether a power cycle would change the scale, and so lose a preset that the device has stored.
 * Devices do not tell, so what was in force before the first change is remembered until a store.
 */
final class UnstoredScale {
  private static final String KEY = "stored-scale";
  private static final String UNKNOWN = "unknown";

  private final String encoder;
  private final Memory memory;
  private String stored;

  UnstoredScale(String encoder, Memory memory) {
    this.encoder = encoder;
    this.memory = memory;
    stored = memory.recall(encoder, KEY).orElse("");
  }

  /** To be called first, since the answer to a change can be lost. */
  void mayChange(Device device) {
    if (stored.isEmpty()) {
      keep(describe(device));
    }
  }

  /**
   * To be called first, too: after a store that may have run, no scale is sure to be the stored
   * one.
   */
  void mayStore(Device device) {
    if (isInForce(device)) {
      keep(UNKNOWN);
    }
  }

  void stored() {
    keep("");
  }

  private void keep(String text) {
    stored = text;
    memory.remember(encoder, KEY, text);
  }

  boolean isInForce(Device device) {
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
