package org.encoderua.drivers.core;

import java.time.Duration;
import java.time.Instant;
import java.util.concurrent.locks.LockSupport;

/** Time, injected so that time-outs are tested without sleeping. */
public interface Timebase {
  Timebase SYSTEM =
      new Timebase() {
        @Override
        public long nanos() {
          return System.nanoTime();
        }

        @Override
        public Instant now() {
          return Instant.now();
        }

        @Override
        public void pause(Duration duration) {
          long end = nanos() + duration.toNanos();
          while (end - nanos() > 0 && !Thread.currentThread().isInterrupted()) {
            LockSupport.parkNanos(end - nanos());
          }
        }
      };

  /** A monotonic count, for measuring intervals. */
  long nanos();

  /** The time of day, for timestamps. */
  Instant now();

  void pause(Duration duration);
}
