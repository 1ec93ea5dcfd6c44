package org.encoderua.drivers.ethercat.wire;

import java.time.Duration;
import org.encoderua.drivers.core.Timebase;

/** Paces a loop that waits for a slave: quick looks at first, then fewer. */
public final class Deadline {
  private static final long LONGEST_PAUSE = Duration.ofMillis(5).toNanos();

  private final Timebase time;
  private final long start;
  private final long length;

  public Deadline(Timebase time, Duration patience) {
    this.time = time;
    start = time.nanos();
    length = patience.toNanos();
  }

  /** Pauses before another look, or returns false if the time is up. */
  public boolean lookAgain() {
    long waited = time.nanos() - start;
    if (waited >= length) {
      return false;
    }
    time.pause(Duration.ofNanos(Math.min(LONGEST_PAUSE, Math.max(50_000, waited / 4))));
    return true;
  }
}
