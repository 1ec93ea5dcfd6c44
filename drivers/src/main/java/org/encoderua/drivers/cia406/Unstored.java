package org.encoderua.drivers.cia406;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.encoderua.drivers.core.Diagnosis;
import org.encoderua.drivers.core.Memory;
import org.encoderua.drivers.core.Settings;

/**
 * What will undo a preset at the next power cycle, although the device has stored that preset.
 * Devices do not tell, so it is remembered across restarts of the server.
 */
final class Unstored {
  private static final String KEY = "unstored";

  /**
   * The reference that was last seen while defaults waited; empty if a command may have changed it.
   */
  private static final String SEEN = "before-defaults";

  /** These words are stored. */
  private static final String SCALING = "scaling";

  private static final String RESTORE = "restore";
  private static final String RESTART = "restart";

  private static final Map<String, String> NOTICES =
      Map.of(
          SCALING,
          "The scaling is not stored, so a power cycle loses it and the preset; call Store",
          RESTORE,
          Diagnosis.RESTORE_WAITS,
          RESTART,
          "Bit 12 of 6000 has changed, and acts only after a restart; Store, power-cycle the"
              + " encoder, and only then preset it");

  private final String encoder;
  private final Memory memory;
  private final Set<String> pending = new TreeSet<>();

  Unstored(String encoder, Memory memory) {
    this.encoder = encoder;
    this.memory = memory;
    String words = memory.recall(encoder, KEY).orElse("");
    NOTICES.keySet().stream().filter(words::contains).forEach(pending::add);
  }

  boolean isEmpty() {
    return pending.isEmpty();
  }

  boolean hasScaling() {
    return pending.contains(SCALING);
  }

  void scalingChanges() {
    keepIf(pending.add(SCALING));
  }

  boolean hasRestore() {
    return pending.contains(RESTORE);
  }

  void setRestore(boolean waits) {
    referenceChanges();
    keepIf(waits ? pending.add(RESTORE) : pending.remove(RESTORE));
  }

  void see(Identity device, Settings settings) {
    if (hasRestore()) {
      memory.remember(encoder, SEEN, describe(device, settings));
    }
  }

  /** To be called first, since the answer to a change can be lost. */
  void referenceChanges() {
    if (!seen().isEmpty()) {
      memory.remember(encoder, SEEN, "");
    }
  }

  /** Whether the reference has changed by itself, as when the defaults have come. */
  boolean differs(Identity device, Settings settings) {
    return !seen().isEmpty() && !seen().equals(describe(device, settings));
  }

  private String seen() {
    return memory.recall(encoder, SEEN).orElse("");
  }

  private static String describe(Identity device, Settings settings) {
    return device.serialText() + ", " + settings.describe();
  }

  boolean hasRestart() {
    return pending.contains(RESTART);
  }

  void awaitRestart() {
    keepIf(pending.add(RESTART));
  }

  void stored() {
    keepIf(pending.remove(SCALING));
  }

  void poweredOn() {
    keepIf(pending.removeAll(NOTICES.keySet()));
  }

  private void keepIf(boolean changed) {
    if (changed) {
      memory.remember(encoder, KEY, String.join(" ", pending));
    }
  }

  List<Diagnosis> notices() {
    return pending.stream()
        .map(what -> new Diagnosis(Diagnosis.Severity.NOTICE, requireNonNull(NOTICES.get(what))))
        .toList();
  }
}
