package org.encoderua.simulator;

import java.util.ArrayList;
import java.util.List;

/**
 * A shaft whose angle is a function of time, so that turning it takes no work. It remembers its
 * last second, from which a device measures speed. Times are nanoseconds; not thread-safe.
 */
public final class Shaft {
  public static final double MAX_RPM = 100_000;

  private static final double MAX_REVOLUTIONS = 1e9;

  /** Away from zero, so that a position that was never read cannot pass for the right one. */
  private static final double START_REVOLUTIONS = 100.25;

  private static final long HISTORY_NANOS = 1_000_000_000L;

  /** Keeps an angle that lies exactly on a step from being rounded to the step below. */
  private static final double STEP_TOLERANCE = 1e-4;

  private record Leg(long start, double revolutions, double rpm) {
    double revolutionsAt(long time) {
      return revolutions + rpm * (time - start) / 60e9;
    }
  }

  /** The newest is first. */
  private final List<Leg> legs = new ArrayList<>(List.of(new Leg(0, START_REVOLUTIONS, 0)));

  public double rpm() {
    return legs.get(0).rpm();
  }

  public void setRpm(double rpm, long now) {
    requireWithin(rpm, MAX_RPM, "rpm");
    begin(new Leg(now, revolutionsAt(now), rpm));
  }

  /** Moves the shaft and its history alike, so that the move does not show as a speed. */
  public void moveTo(double revolutions, long now) {
    requireWithin(revolutions, MAX_REVOLUTIONS, "revolutions");
    double distance = revolutions - revolutionsAt(now);
    legs.replaceAll(leg -> new Leg(leg.start(), leg.revolutions() + distance, leg.rpm()));
    begin(new Leg(now, revolutions, rpm()));
  }

  /** The whole steps from the physical zero, clockwise and without wrapping. */
  public long stepsAt(long time, long stepsPerRevolution) {
    return (long) Math.floor(revolutionsAt(time) * stepsPerRevolution + STEP_TOLERANCE);
  }

  /** Whether the shaft turns now, or did at any time since the given one. */
  public boolean turnedSince(long time) {
    for (Leg leg : legs) {
      if (leg.rpm() != 0) {
        return true;
      }
      if (leg.start() <= time) {
        break;
      }
    }
    return false;
  }

  private double revolutionsAt(long time) {
    for (Leg leg : legs) {
      if (leg.start() <= time) {
        return leg.revolutionsAt(time);
      }
    }
    return legs.get(legs.size() - 1).revolutions();
  }

  private void begin(Leg leg) {
    legs.add(0, leg);
    while (legs.get(legs.size() - 2).start() < leg.start() - HISTORY_NANOS) {
      legs.remove(legs.size() - 1);
    }
  }

  private static void requireWithin(double value, double limit, String unit) {
    if (Double.isNaN(value) || Math.abs(value) > limit) {
      throw new IllegalArgumentException(
          "%s %s is not between -%.0f and %.0f".formatted(value, unit, limit, limit));
    }
  }
}
