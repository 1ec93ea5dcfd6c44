package org.encoderua.drivers.core;

import java.time.Duration;
import java.time.Instant;
import java.util.concurrent.atomic.AtomicLong;

/** Time that passes only when a test, or a pause, says so. */
public final class ManualTime implements Timebase {
  private final AtomicLong nanos = new AtomicLong(-5_000_000_000L);

  @Override
  public long nanos() {
    return nanos.get();
  }

  @Override
  public Instant now() {
    return Instant.EPOCH.plusNanos(nanos());
  }

  @Override
  public void pause(Duration duration) {
    nanos.addAndGet(duration.toNanos());
  }

  public void advance(long millis) {
    pause(Duration.ofMillis(millis));
  }
}
