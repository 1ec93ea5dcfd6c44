package org.encoderua.drivers.ethercat;

/**
 * How far another clock is ahead of the timebase. Each reading of that clock bounds the offset, and
 * the estimate moves only as far as it must. So it follows drift, and a slow reading does no harm.
 */
final class ClockOffset {
  private long offset;

  /** The other clock showed this at some moment between two of ours. */
  synchronized void observe(long reading, long before, long after) {
    offset = Math.max(reading - after, Math.min(offset, reading - before));
  }

  /** The same for the low 32 bits of a clock whose offset is roughly known. */
  synchronized void observeLow(long low, long before, long after) {
    observe(widen(low, before), before, after);
  }

  /** The full time that has these low 32 bits, and is nearest to a moment of ours. */
  synchronized long widen(long low, long near) {
    long expected = near + offset;
    return expected + (int) (low - expected);
  }

  synchronized long get() {
    return offset;
  }
}
