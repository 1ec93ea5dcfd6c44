package org.encoderua.drivers.core;

import java.time.Duration;

/** The pauses between tries at something absent: short at first, then up to two seconds. */
public final class Backoff {
  private static final long FIRST_MILLIS = 100;
  private static final long LONGEST_MILLIS = 2000;

  private long millis = FIRST_MILLIS;

  public Duration next() {
    Duration pause = Duration.ofMillis(millis);
    millis = Math.min(2 * millis, LONGEST_MILLIS);
    return pause;
  }

  public void reset() {
    millis = FIRST_MILLIS;
  }
}
