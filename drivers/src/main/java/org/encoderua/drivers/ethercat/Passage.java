package org.encoderua.drivers.ethercat;

import java.time.Instant;

/**
 * When a frame went down the line, in the nanoseconds of the timebase.
 *
 * @param toEpoch what turns those into nanoseconds since 1970
 * @param toSystemTime what turns them into the time of the distributed clocks
 */
public record Passage(long sent, long received, long toEpoch, long toSystemTime) {
  public Instant instantOf(long nanos) {
    return Instant.ofEpochSecond(0, nanos + toEpoch);
  }

  /** When the clocks showed these low 32 bits, which wrap every 4.3 s: the nearest such time. */
  public long nanosOf(long systemTime) {
    return sent + (int) (systemTime - (sent + toSystemTime));
  }
}
