package org.encoderua.server.faults;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.encoderua.drivers.link.LinkException;
import org.encoderua.server.config.ConfigException;
import org.encoderua.server.faults.Mangler.Aim;
import org.encoderua.server.faults.Order.Answer;
import org.encoderua.server.faults.Truth.Datum;

/** One fault at one step of one procedure, on a plant of its own. */
record Trial(Route route, Procedure procedure, Aim aim, long seed) {
  private static final int QUIET_GLANCES = 3;
  private static final int MOST_GLANCES = 60;

  /**
   * How it went, with every rule kept.
   *
   * @param hit the step at which the fault struck, unless the procedure ended before
   */
  record Result(List<String> steps, Optional<String> hit, Optional<Answer> answer) {}

  Result run() throws ConfigException, LinkException {
    try (Bench bench = new Bench(route, seed)) {
      try {
        return run(bench);
      } catch (AssertionError e) {
        throw new AssertionError(
            "%s, which is %s%n  %s%n  last error: %s"
                .formatted(
                    this,
                    bench.segment.mangler.disarm().orElse("not reached"),
                    e.getMessage(),
                    bench.lastError()),
            e);
      }
    }
  }

  private Result run(Bench bench) {
    Segment segment = bench.segment;
    Drill drill = bench.drill;
    Oracle oracle = segment.victim.oracle;
    prepare(bench);
    Datum before = oracle.look().datum();
    int silences = segment.silences();
    int outages = segment.neighbour.oracle.outages();

    if (procedure.order.isPresent()) {
      awaitLull(segment.mangler, drill);
    }
    segment.mangler.aim(aim);
    Optional<Answer> answer = procedure.order.map(drill::command);
    if (answer.isEmpty()) {
      segment.mend();
      drill.await("it is online", oracle::showsGood);
    }
    Optional<String> hit = segment.mangler.disarm();
    List<String> steps = segment.mangler.steps();
    drill.awaitRecovery();

    Fault fault = aim.fault();
    if (Fault.CUTS.contains(fault) && fault != Fault.LINK_DOWN && route != Route.EL6751_ITSELF) {
      // A CAN link is opened anew if its bus falls silent during a write.
      oracle.require(
          segment.neighbour.oracle.outages() == outages || segment.silences() > silences,
          () -> "its neighbour has had an outage");
    }
    if (answer.isEmpty() && !fault.restarts()) {
      oracle.require(oracle.look().datum().equals(before), () -> "connecting changed " + before);
    }
    if (answer.filter(Answer::lasting).isPresent()) {
      drill.requireLasting(
          now ->
              procedure == Procedure.RESTORE ? now.sameScale(oracle.factory()) : oracle.isAgreed());
    }
    drill.presetForGood(777);
    return new Result(steps, hit, answer);
  }

  /**
   * Begins just after a round of supervision, whose frames would shift the numbers of the steps.
   */
  private static void awaitLull(Mangler mangler, Drill drill) {
    mangler.aim(Aim.nowhere());
    List<Integer> counts = new ArrayList<>();
    drill.await(
        "supervision pauses",
        () -> {
          int now = mangler.steps().size();
          counts.add(now);
          return counts.size() > MOST_GLANCES
              || (now > 0 && Collections.frequency(counts, now) >= QUIET_GLANCES);
        });
  }

  /** Where the victim is to connect, it is left cut off. */
  private void prepare(Bench bench) {
    Segment segment = bench.segment;
    if (procedure == Procedure.START_UP) {
      segment.switchOff();
      bench.start();
    } else {
      bench.start();
      bench.drill.awaitRecovery();
      procedure.preparation.forEach(bench.drill::accomplish);
    }
    if (procedure != Procedure.START_UP || route != Route.EL6751_ITSELF) {
      bench.drill.awaitTruth(segment.neighbour);
    }
    if (procedure == Procedure.RECONNECT) {
      segment.unplug();
      segment.victim.move();
      bench.drill.await(
          "the cut is noticed", () -> !segment.victim.oracle.showsGood() && !bench.isOnline());
    }
  }

  @Override
  public String toString() {
    return "%s %s %s at %s, seed %d".formatted(route, procedure, aim.fault(), aim.where(), seed);
  }
}
