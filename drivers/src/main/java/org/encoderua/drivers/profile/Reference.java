package org.encoderua.drivers.profile;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.util.Optional;
import org.encoderua.drivers.core.Diagnosis;
import org.encoderua.drivers.core.Memory;
import org.encoderua.drivers.core.Settings;
import org.jspecify.annotations.Nullable;

/**
 * The position reference that users last set or agreed to. It outlasts restarts of the server,
 * since a cabinet's power cut takes an unstored preset and the server at the same time.
 */
public final class Reference {
  private static final String KEY = "reference";
  private static final String DOUBT = ", before a write to ";

  private final String encoder;
  private final Memory memory;
  private @Nullable String accepted;
  private @Nullable String checked;

  public Reference(String encoder, Memory memory) {
    this.encoder = encoder;
    this.memory = memory;
    accepted = memory.recall(encoder, KEY).orElse(null);
  }

  public void accept(String serial, Settings settings) {
    keep(describe(serial, settings));
  }

  /** Makes the reference count as changed by a write to that entry, until the result is run. */
  @CanIgnoreReturnValue
  public Runnable doubt(String entry) {
    String before = accepted;
    if (before == null || before.contains(DOUBT)) {
      return () -> {};
    }
    keep(before + DOUBT + entry);
    return () -> keep(before);
  }

  private void keep(String reference) {
    if (!reference.equals(accepted)) {
      accepted = reference;
      memory.remember(encoder, KEY, reference);
    }
  }

  /** Tells of a reference that is not the accepted one. The first ever seen is accepted. */
  public Optional<Diagnosis> check(String serial, Settings settings) {
    if (accepted == null) {
      accept(serial, settings);
    }
    String present = describe(serial, settings);
    checked = present;
    if (present.equals(accepted)) {
      return Optional.empty();
    }
    return Optional.of(
        new Diagnosis(
            Diagnosis.Severity.MAINTENANCE,
            "The position reference changed from [%s] to [%s]. Preset again, or Store to accept it"
                .formatted(accepted, present),
            Diagnosis.REFERENCE));
  }

  /** Whether it has come since the last {@link #check}, so that users cannot know of it yet. */
  public boolean isNews(String serial, Settings settings) {
    return !describe(serial, settings).equals(checked);
  }

  private static String describe(String serial, Settings settings) {
    return "serial number " + serial + ", " + settings.describe();
  }
}
