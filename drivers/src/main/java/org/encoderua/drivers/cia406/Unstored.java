package org.encoderua.drivers.cia406;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.encoderua.drivers.core.Diagnosis;
import org.encoderua.drivers.core.Memory;

/**
 * What will undo a preset at the next power cycle, although the device has stored that preset.
 * Devices do not tell, so it is remembered across restarts of the server.
 */
final class Unstored {
  private static final String KEY = "unstored";

  /** These words are stored. */
  private static final String SCALING = "scaling";

  private static final String RESTORE = "restore";

  private final String encoder;
  private final Memory memory;
  private final Set<String> pending = new TreeSet<>();

  Unstored(String encoder, Memory memory) {
    this.encoder = encoder;
    this.memory = memory;
    String words = memory.recall(encoder, KEY).orElse("");
    Stream.of(SCALING, RESTORE).filter(words::contains).forEach(pending::add);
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
    keepIf(waits ? pending.add(RESTORE) : pending.remove(RESTORE));
  }

  void stored() {
    keepIf(pending.remove(SCALING));
  }

  void poweredOn() {
    keepIf(pending.removeAll(Set.of(SCALING, RESTORE)));
  }

  private void keepIf(boolean changed) {
    if (changed) {
      memory.remember(encoder, KEY, String.join(" ", pending));
    }
  }

  List<Diagnosis> notices() {
    return pending.stream()
        .map(
            what ->
                what.equals(SCALING)
                    ? "The scaling is not stored, so a power cycle loses it and the preset; call"
                        + " Store"
                    : "The defaults come with the next power cycle, and will erase the preset")
        .map(text -> new Diagnosis(Diagnosis.Severity.NOTICE, text))
        .toList();
  }
}
