package org.encoderua.drivers.cia406;

import java.time.Duration;
import java.util.OptionalDouble;
import org.encoderua.drivers.core.Settings;
import org.jspecify.annotations.Nullable;

/** The change of the position over a tenth of a second, in revolutions a second. */
final class DerivedVelocity {
  /** Encoders are built for 12000 rpm at most. */
  private static final double FASTEST = 200;

  private static final long WINDOW = Duration.ofMillis(100).toNanos();

  /** A window begins and ends with samples whose time is known this well: 1 % of its length. */
  private static final long MOST_SLACK = WINDOW / 100;

  private static final long SHELF_LIFE = 5 * WINDOW;

  /** For so long, a shaft is taken to stay near its last speed. */
  private static final long STEADY_FOR = WINDOW / 2;

  private final Settings settings;
  private final double rangeInTurns;
  private @Nullable Latch start;
  private double travel;
  private double velocity = Double.NaN;
  private long since;

  DerivedVelocity(Settings settings, double rangeInTurns, long now) {
    this.settings = settings;
    this.rangeInTurns = rangeInTurns;
    since = now;
  }

  void restart() {
    start = null;
  }

  /**
   * Takes one sample.
   *
   * @param step the shortest way from the position before
   * @param longest the most nanoseconds that can lie between the two
   */
  void add(double step, long longest, Latch latch) {
    // A step tells the travel only if the shaft cannot have gone half of the range in that time.
    double farthest = FASTEST / settings.gearRatio() * (longest + MOST_SLACK) / 1e9;
    boolean slowEnough =
        longest < STEADY_FOR
            && age(latch.nanos()) < SHELF_LIFE
            && Math.abs(velocity) * longest / 1e9 < rangeInTurns / 4;
    boolean isJump = Math.abs(step) > 2 * farthest + 1.0 / settings.countsPerRevolution();
    if (isJump || !(farthest < rangeInTurns / 2 || slowEnough)) {
      start = null;
    }
    travel += step;
    Latch from = start;
    if (latch.slack() <= MOST_SLACK && (from == null || latch.nanos() - from.nanos() >= WINDOW)) {
      if (from != null) {
        velocity = travel * 1e9 / (latch.nanos() - from.nanos());
        since = latch.nanos();
      }
      start = latch;
      travel = 0;
    }
  }

  long age(long now) {
    return now - since;
  }

  OptionalDouble at(long now) {
    return Double.isNaN(velocity) || age(now) > SHELF_LIFE
        ? OptionalDouble.empty()
        : OptionalDouble.of(velocity);
  }
}
