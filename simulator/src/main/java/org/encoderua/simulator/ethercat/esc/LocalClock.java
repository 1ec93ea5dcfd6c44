package org.encoderua.simulator.ethercat.esc;

/**
 * A slave's oscillator and the loop that steers it. The clock never jumps: the loop learns the
 * reference's rate and works off the remaining difference, at no more than 750 ppm together, which
 * is about the range of a real loop at its default bandwidth.
 */
final class LocalClock {
  private static final double MAX_TRIM = 250e-6;
  private static final double MAX_SLEW = 500e-6;
  private static final long RATE_WINDOW_NANOS = 10_000_000;
  private static final double RATE_GAIN = 0.5;

  private long since;
  private long base;
  private double gained;
  private double drift;
  private double trim;
  private double toSlew;
  private boolean measuring;
  private long windowStart;
  private int referenceAtStart;

  long at(long time) {
    return base + (time - since) + Math.round(gainedAt(time));
  }

  void set(long time, long value) {
    rebase(time);
    base = value;
    gained = 0;
  }

  void setDrift(long time, double ppm) {
    rebase(time);
    drift = ppm * 1e-6;
  }

  /** Takes the low 32 bits of the reference's time, and by how much this clock is ahead of it. */
  void steer(long time, int reference, int ahead) {
    rebase(time);
    toSlew = -(double) ahead;
    long elapsed = time - windowStart;
    if (measuring && elapsed < RATE_WINDOW_NANOS) {
      return;
    }
    if (measuring) {
      int referenceGain = reference - referenceAtStart - (int) elapsed;
      double wanted = (double) referenceGain / elapsed - drift;
      trim += RATE_GAIN * (limit(wanted, MAX_TRIM) - trim);
    }
    measuring = true;
    windowStart = time;
    referenceAtStart = reference;
  }

  void resetLoop(long time) {
    rebase(time);
    trim = 0;
    toSlew = 0;
    measuring = false;
  }

  private double gainedAt(long time) {
    return gained + (time - since) * (drift + trim) + slewedAt(time);
  }

  private double slewedAt(long time) {
    return limit(toSlew, Math.max(0, time - since) * MAX_SLEW);
  }

  private void rebase(long time) {
    gained = gainedAt(time);
    toSlew -= slewedAt(time);
    base += time - since;
    since = time;
  }

  private static double limit(double value, double bound) {
    return Math.max(-bound, Math.min(bound, value));
  }
}
