package org.encoderua.drivers.cia406.ethercat;

import java.time.Duration;
import java.util.Optional;
import org.encoderua.drivers.cia406.Latch;
import org.encoderua.drivers.ethercat.Passage;
import org.encoderua.drivers.sdo.Address;
import org.encoderua.drivers.sdo.PdoMapping;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Tells when the inputs that a frame brings were measured. For the bus's thread. */
final class Latches {
  private static final Logger LOG = LoggerFactory.getLogger(Latches.class);

  /** How far the master may be wrong about the time of the distributed clocks. */
  private static final long CLOCK_ERROR = Duration.ofMillis(5).toNanos();

  private final String encoder;
  private final Sync sync;
  private final long cycle;
  private final long timeout;

  /** The first bit of the device's own time in its inputs; negative if that is not there. */
  private final int timeAt;

  private @Nullable Passage previous;
  private long previousTime = -1;
  private boolean timeRuns;
  private boolean warned;

  /**
   * For one spell in operation.
   *
   * @param latchTime the entry in which the device tells the time itself, if it has one
   */
  Latches(
      String encoder,
      Sync sync,
      Duration cycle,
      Duration timeout,
      PdoMapping mapping,
      Optional<Address> latchTime) {
    this.encoder = encoder;
    this.sync = sync;
    this.cycle = cycle.toNanos();
    this.timeout = timeout.toNanos();
    timeAt =
        latchTime
            .filter(entry -> mapping.bitsOf(entry) == Integer.SIZE)
            .map(entry -> mapping.offsetOf(entry).orElseThrow())
            .orElse(-1);
  }

  /** Empty for inputs that are not new, or whose age cannot be told. */
  Optional<Latch> of(byte[] inputs, Passage passage) {
    Passage before = previous;
    previous = passage;
    long told = timeAt < 0 ? -1 : PdoMapping.extract(inputs, timeAt, Integer.SIZE);
    if (told >= 0 && standsStill(told)) {
      return Optional.empty();
    }
    return switch (sync) {
      case FREE_RUN -> at(passage, passage.sent(), trip(passage), 0);
      case SM3 -> before == null ? Optional.empty() : afterRead(before, passage);
      case DC -> told < 0 ? atPulse(passage) : atSystemTime(told, passage);
    };
  }

  /** Then so does the position. Without the clocks, a device may give no time at all. */
  private boolean standsStill(long told) {
    boolean same = told == previousTime;
    timeRuns |= sync == Sync.DC || (!same && previousTime >= 0);
    previousTime = told;
    return same && timeRuns;
  }

  /** It is the read before this one that made the device measure. */
  private Optional<Latch> afterRead(Passage before, Passage passage) {
    long late = passage.sent() - before.sent() - cycle;
    return at(passage, before.sent(), trip(before) + Math.abs(late), late > cycle / 2 ? late : 0);
  }

  private Optional<Latch> atPulse(Passage passage) {
    long sincePulse = Math.floorMod(passage.sent() + passage.toSystemTime(), cycle);
    boolean clear = sincePulse > cycle / 4 && sincePulse + trip(passage) < cycle;
    return at(passage, passage.sent() - sincePulse, clear ? 0 : 2 * cycle + trip(passage), 0);
  }

  private Optional<Latch> atSystemTime(long systemTime, Passage passage) {
    long nanos = passage.nanosOf(systemTime);
    if (nanos - passage.received() < CLOCK_ERROR && passage.sent() - nanos < timeout) {
      return at(passage, nanos, 0, 0);
    }
    if (!warned) {
      warned = true;
      LOG.warn("{}: its latch time is not the line's time, so Sync0 dates its samples", encoder);
    }
    return atPulse(passage);
  }

  private static long trip(Passage passage) {
    return passage.received() - passage.sent();
  }

  private static Optional<Latch> at(Passage passage, long nanos, long slack, long missed) {
    return Optional.of(new Latch(passage.instantOf(nanos), nanos, slack, missed));
  }
}
