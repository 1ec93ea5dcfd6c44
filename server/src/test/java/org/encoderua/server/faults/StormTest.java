package org.encoderua.server.faults;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Commands at random, while frames are mangled at random and cuts strike at random steps. */
class StormTest {
  private static final int SEEDS = Integer.getInteger("faults.sample", Campaign.WIDE ? 50 : 1);
  private static final int COMMANDS = Campaign.WIDE ? 12 : 3;

  private record Storm(Route route, long seed) {
    /** Returns how many frames were mangled. */
    long run() throws Exception {
      try (Bench bench = new Bench(route, seed)) {
        Random random = new Random(31 * seed + route.ordinal());
        bench.segment.mangler.storm(0.01);
        bench.start();
        bench.drill.awaitRecovery();
        bench.drill.storm(random, seed % 2 == 0 ? 0.01 : 0.04, COMMANDS);
        bench.drill.presetForGood(777);
        return Fault.OF_FRAMES.stream().mapToLong(bench.segment.mangler::count).sum();
      } catch (AssertionError e) {
        throw new AssertionError(this + "\n  " + e.getMessage(), e);
      }
    }
  }

  @Test
  void noStormBreaksARule() throws Exception {
    List<Storm> storms = new ArrayList<>();
    for (long seed = Campaign.SEED; seed < Campaign.SEED + SEEDS; seed++) {
      for (Route route : Route.values()) {
        if (Campaign.wants(route.toString())) {
          storms.add(new Storm(route, seed));
        }
      }
    }

    long mangled = Campaign.run(storms, Storm::run).stream().mapToLong(Long::longValue).sum();

    System.out.println(mangled + " frames were mangled");
    assertThat(mangled).isGreaterThan(storms.size());
  }
}
