package org.encoderua.drivers.cia406;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.encoderua.drivers.core.Diagnosis;
import org.encoderua.drivers.core.Quality;
import org.encoderua.drivers.core.Quantity;
import org.encoderua.drivers.core.Reading;
import org.encoderua.drivers.core.Settings;
import org.encoderua.drivers.profile.SpeedCheck;
import org.jspecify.annotations.Nullable;

/**
 * Decides the velocity on a cyclic bus: the device's own where that can be trusted, and else one
 * from the positions.
 */
final class Velocity {
  /** The least time over which a device is taken to measure its speed. */
  private static final Duration LEAST_FILTER = Duration.ofMillis(200);

  private static final long OVERDUE = Duration.ofSeconds(2).toNanos();

  private final boolean derives;
  private final double rangeInTurns;
  private final long warmAt;
  private final long filter;
  private final DerivedVelocity derived;
  private final SpeedCheck check;

  /** The recent samples before which the master has left out cycles. */
  private final Deque<Latch> gaps = new ArrayDeque<>();

  private long missed;
  private double position;
  private @Nullable Latch last;
  private boolean suspended;
  private boolean overdue;

  /** A doubt on the device's speed carries over from before, unless its unit has changed. */
  Velocity(Conversion conversion, @Nullable Velocity before, long now) {
    Settings settings = conversion.settings();
    derives = conversion.rules().derivesVelocity();
    rangeInTurns = (double) settings.range() / settings.countsPerRevolution();
    warmAt = now + conversion.rules().warmUp().toNanos();
    filter = Math.max(conversion.rules().warmUp().toNanos(), LEAST_FILTER.toNanos());
    derived = new DerivedVelocity(settings, rangeInTurns, now);
    double step =
        conversion.measurements().stream()
            .filter(each -> each.quantity() == Quantity.VELOCITY)
            .mapToDouble(Conversion.Measurement::step)
            .sum();
    check = new SpeedCheck(settings, step, before == null ? null : before.check);
  }

  void suspend() {
    suspended = true;
  }

  /** Adds the velocity to the readings of a sample, or corrects the one that they have. */
  void complete(List<Reading> readings, Optional<Latch> latch, long now) {
    Reading here = find(readings, Quantity.POSITION).orElseThrow();
    Reading own = find(readings, Quantity.VELOCITY).orElse(null);
    double reported = own != null && own.value() instanceof Double speed ? speed : Double.NaN;
    boolean punctual = latch.map(this::isPunctual).orElse(true);
    if (!suspended && latch.isPresent() && here.value() instanceof Double turns) {
      advance(turns, latch.get(), punctual ? reported : Double.NaN);
    } else {
      last = null;
    }
    OptionalDouble fromPositions = derived.at(now);
    if (derives) {
      overdue = derived.age(now) > OVERDUE && here.quality().hasValue();
      Quality missing = overdue ? Quality.CONFIGURATION_ERROR : Quality.WAITING;
      boolean asPosition = fromPositions.isPresent() || !here.quality().hasValue();
      readings.add(
          new Reading(
              Quantity.VELOCITY, asPosition ? here.quality() : missing, fromPositions.orElse(0)));
    } else if (own != null && own.quality() == Quality.GOOD) {
      if (!punctual && fromPositions.isPresent()) {
        replace(readings, own, Quality.GOOD, fromPositions.getAsDouble());
      } else if (!punctual || check.disagrees() || now - warmAt < 0) {
        replace(readings, own, Quality.UNCONFIRMED, reported);
      }
    }
  }

  /** A device that takes each read for one cycle finds the shaft too fast if some are left out. */
  private boolean isPunctual(Latch latch) {
    if (latch.missed() > 0) {
      gaps.addLast(latch);
      missed += latch.missed();
    }
    while (!gaps.isEmpty()
        && latch.nanos() - gaps.getFirst().nanos() > filter + gaps.getFirst().missed()) {
      missed -= gaps.removeFirst().missed();
    }
    return missed <= filter / 100;
  }

  private void advance(double turns, Latch latch, double reported) {
    Latch before = last;
    double step = turns - position;
    if (!(Math.abs(step) < rangeInTurns / 2)) {
      step = Math.IEEEremainder(step, rangeInTurns);
    }
    position = turns;
    last = latch;
    if (before == null || latch.nanos() - before.nanos() <= 0) {
      derived.restart();
      return;
    }
    long nanos = latch.nanos() - before.nanos();
    long longest = nanos + latch.slack() + before.slack();
    derived.add(step, longest, latch);
    if (Math.abs(reported) * longest / 1e9 < rangeInTurns / 4) {
      check.add(step, reported, nanos);
    }
  }

  Optional<Diagnosis> diagnosis() {
    String text =
        overdue
            ? "No velocity: it comes from positions here, and those are too far apart for the"
                + " range, or not in the PDO; shorten the cycle, or choose another pdo"
            : "The device's speed disagrees with the change of its position; check the speed's"
                + " unit and filter";
    return overdue || check.disagrees()
        ? Optional.of(new Diagnosis(Diagnosis.Severity.NOTICE, text))
        : Optional.empty();
  }

  private static void replace(List<Reading> readings, Reading own, Quality quality, double value) {
    readings.set(readings.indexOf(own), new Reading(Quantity.VELOCITY, quality, value));
  }

  private static Optional<Reading> find(List<Reading> readings, Quantity quantity) {
    for (int i = 0; i < readings.size(); i++) {
      Reading reading = readings.get(i);
      if (reading.signal() == quantity) {
        return Optional.of(reading);
      }
    }
    return Optional.empty();
  }
}
