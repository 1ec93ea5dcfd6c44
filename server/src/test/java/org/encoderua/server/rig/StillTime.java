package org.encoderua.server.rig;

import java.time.Duration;
import java.time.Instant;
import org.encoderua.drivers.core.Timebase;

/** Time that passes only in a pause. */
public final class StillTime implements Timebase {
  private long nanos;

  @Override
  public long nanos() {
    return nanos;
  }

  @Override
  public Instant now() {
    return Instant.EPOCH.plusNanos(nanos);
  }

  @Override
  public void pause(Duration duration) {
    nanos += duration.toNanos();
  }
}
