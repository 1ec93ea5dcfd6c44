package org.encoderua.drivers.cia406;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.encoderua.drivers.core.Diagnosis;
import org.encoderua.drivers.core.Quality;
import org.encoderua.drivers.core.Quantity;
import org.encoderua.drivers.core.Reading;
import org.encoderua.drivers.core.Settings;
import org.jspecify.annotations.Nullable;

/**
 * Follows the positions of a cyclic bus. They give the velocity where the device's own will not do,
 * and otherwise show whether that is true.
 */
final class Velocity {
  /** Encoders are built for 12000 rpm at most. */
  private static final double FASTEST = 200;

  private static final long WINDOW = Duration.ofMillis(100).toNanos();

  /** A window begins and ends with samples whose time is known this well: 1 % of its length. */
  private static final long MOST_SLACK = WINDOW / 100;

  private static final long SHELF_LIFE = 5 * WINDOW;
  private static final long STEADY_FOR = WINDOW / 2;
  private static final long COMPARISON = 10 * WINDOW;
  private static final double TOLERANCE = 0.25;
  private static final int STRIKES = 3;

  private final Conversion conversion;
  private final Settings settings;
  private final double rangeInTurns;
  private final long warmAt;

  /** The last position, in revolutions. */
  private double position;

  private @Nullable Latch last;
  private boolean suspended;

  private @Nullable Latch windowStart;
  private double windowTravel;
  private double derived = Double.NaN;
  private long derivedAt;
  private boolean overdue;

  private long compared;
  private double travel;
  private double path;
  private double reportedTravel;
  private double reportedPath;
  private int strikes;

  Velocity(Conversion conversion, long now) {
    this.conversion = conversion;
    settings = conversion.settings();
    rangeInTurns = (double) settings.range() / settings.countsPerRevolution();
    derivedAt = now;
    warmAt = now + conversion.rules().warmUp().toNanos();
  }

  void suspend() {
    suspended = true;
  }

  /** Adds the velocity to the readings of a sample, or casts doubt on the one that they have. */
  void complete(List<Reading> readings, Optional<Latch> latch, long now) {
    Reading here = find(readings, Quantity.POSITION).orElseThrow();
    Optional<Reading> own = find(readings, Quantity.VELOCITY);
    double reported = own.isPresent() && own.get().value() instanceof Double v ? v : Double.NaN;
    if (!suspended && latch.isPresent() && here.value() instanceof Double turns) {
      advance(turns, latch.get(), reported);
    } else {
      last = null;
    }
    if (conversion.rules().derivesVelocity()) {
      boolean old = now - derivedAt > SHELF_LIFE;
      overdue = now - derivedAt > 2 * COMPARISON && here.quality().hasValue();
      Quality missing = overdue ? Quality.CONFIGURATION_ERROR : Quality.WAITING;
      boolean known = !old && !Double.isNaN(derived);
      readings.add(
          new Reading(
              Quantity.VELOCITY,
              known || !here.quality().hasValue() ? here.quality() : missing,
              derived));
    } else if ((strikes >= STRIKES || now - warmAt < 0)
        && own.isPresent()
        && own.get().quality() == Quality.GOOD) {
      readings.set(
          readings.indexOf(own.get()),
          new Reading(Quantity.VELOCITY, Quality.UNCONFIRMED, reported));
    }
  }

  private void advance(double turns, Latch latch, double reported) {
    Latch before = last;
    double step = Math.IEEEremainder(turns - position, rangeInTurns);
    position = turns;
    last = latch;
    if (before == null || latch.nanos() - before.nanos() <= 0) {
      windowStart = null;
      return;
    }
    long nanos = latch.nanos() - before.nanos();
    long longest = nanos + latch.slack() + before.slack();
    if (conversion.rules().derivesVelocity()) {
      derive(step, longest, latch);
    } else if (Math.abs(reported) * longest / 1e9 < rangeInTurns / 4) {
      compare(step, reported * nanos / 1e9, nanos);
    }
  }

  private void derive(double step, long longest, Latch latch) {
    // A step tells the travel only if the shaft cannot have gone half of the range in that time.
    double farthest = FASTEST / settings.gearRatio() * (longest + MOST_SLACK) / 1e9;
    boolean slowEnough =
        longest < STEADY_FOR
            && latch.nanos() - derivedAt < SHELF_LIFE
            && Math.abs(derived) * longest / 1e9 < rangeInTurns / 4;
    boolean isJump = Math.abs(step) > 2 * farthest + 1.0 / settings.countsPerRevolution();
    if (isJump || !(farthest < rangeInTurns / 2 || slowEnough)) {
      windowStart = null;
    }
    windowTravel += step;
    Latch start = windowStart;
    if (latch.slack() <= MOST_SLACK && (start == null || latch.nanos() - start.nanos() >= WINDOW)) {
      if (start != null) {
        derived = windowTravel * 1e9 / (latch.nanos() - start.nanos());
        derivedAt = latch.nanos();
      }
      windowStart = latch;
      windowTravel = 0;
    }
  }

  private void compare(double step, double reportedStep, long nanos) {
    travel += step;
    path += Math.abs(step);
    reportedTravel += reportedStep;
    reportedPath += Math.abs(reportedStep);
    compared += nanos;
    if (compared < COMPARISON) {
      return;
    }
    double grain = 1.0 / settings.countsPerRevolution() + speedStep() * compared / 1e9;
    double scale = Math.max(path, reportedPath);
    if (Math.abs(travel - reportedTravel) > TOLERANCE * scale + 2 * grain) {
      strikes = Math.min(strikes + 1, STRIKES);
    } else if (Math.min(Math.abs(travel), Math.abs(reportedTravel)) > 16 * grain) {
      // A shaft that stands proves nothing either way.
      strikes = 0;
    }
    compared = 0;
    travel = 0;
    path = 0;
    reportedTravel = 0;
    reportedPath = 0;
  }

  private double speedStep() {
    return conversion.measurements().stream()
        .filter(each -> each.quantity() == Quantity.VELOCITY)
        .mapToDouble(each -> Math.abs(each.step()))
        .sum();
  }

  Optional<Diagnosis> diagnosis() {
    String text =
        overdue
            ? "No velocity: it comes from positions here, and those are too far apart for the"
                + " range, or not in the PDO; shorten the cycle, or choose another pdo"
            : "The device's speed disagrees with the change of its position; check the speed's"
                + " unit and filter, and that this machine holds the cycle";
    return overdue || strikes >= STRIKES
        ? Optional.of(new Diagnosis(Diagnosis.Severity.NOTICE, text))
        : Optional.empty();
  }

  private static Optional<Reading> find(List<Reading> readings, Quantity quantity) {
    for (Reading reading : readings) {
      if (reading.signal() == quantity) {
        return Optional.of(reading);
      }
    }
    return Optional.empty();
  }
}
