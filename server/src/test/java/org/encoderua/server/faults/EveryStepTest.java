package org.encoderua.server.faults;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.encoderua.server.faults.Mangler.Aim;
import org.junit.jupiter.api.Test;

/** Each fault at each step of each procedure on each route; by default a seeded few of them. */
class EveryStepTest {
  /** So many for each procedure on each route, or all. */
  private static final int SAMPLE =
      Integer.getInteger("faults.sample", Campaign.WIDE ? Integer.MAX_VALUE : 1);

  @Test
  void noFaultAtAnyStepBreaksARule() throws Exception {
    List<Trial> rehearsals = new ArrayList<>();
    for (Route route : Route.values()) {
      for (Procedure procedure : Procedure.values()) {
        if (Stream.of(Fault.values()).anyMatch(fault -> wanted(route, procedure, fault))) {
          rehearsals.add(new Trial(route, procedure, Aim.nowhere(), Campaign.SEED));
        }
      }
    }
    List<Trial.Result> rehearsed = Campaign.run(rehearsals, Trial::run);

    Random random = new Random(Campaign.SEED);
    List<Trial> trials = new ArrayList<>();
    for (int i = 0; i < rehearsals.size(); i++) {
      trials.addAll(variations(rehearsals.get(i), rehearsed.get(i), random));
    }
    Collections.shuffle(trials, random);
    List<Trial.Result> results = Campaign.run(trials, Trial::run);

    // Supervision and retries make the number of steps vary, so the last may not come.
    assertThat(results.stream().filter(result -> result.hit().isPresent()).count())
        .isGreaterThan(trials.size() / 2);
  }

  private static boolean wanted(Route route, Procedure procedure, Fault fault) {
    // The other routes come in pairs, which by default share the procedures.
    boolean hasTurn =
        Campaign.WIDE
            || route == Route.CANOPEN
            || (route.ordinal() + procedure.ordinal() + Campaign.SEED) % 2 == 0;
    return hasTurn && route.knows(fault) && Campaign.wants(route + " " + procedure + " " + fault);
  }

  private static List<Trial> variations(Trial rehearsal, Trial.Result result, Random random) {
    Route route = rehearsal.route();
    Procedure procedure = rehearsal.procedure();
    System.out.printf(
        "%s %s: %d steps, %s%n", route, procedure, result.steps().size(), result.answer());
    List<Trial> all = new ArrayList<>();
    for (Fault fault : Fault.values()) {
      for (int step = 0; step < result.steps().size() && wanted(route, procedure, fault); step++) {
        all.add(new Trial(route, procedure, Aim.atStep(fault, step), Campaign.SEED + step));
      }
    }
    Collections.shuffle(all, new Random(random.nextLong()));
    return all.subList(0, Math.min(SAMPLE, all.size()));
  }
}
