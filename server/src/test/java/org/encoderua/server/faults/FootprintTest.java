package org.encoderua.server.faults;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The soak's verdict. */
class FootprintTest {
  private static List<String> growth(IntFunction<Footprint> sample) {
    return Footprint.growth(IntStream.range(0, 60).mapToObj(sample).toList());
  }

  @Test
  void warmingUpAndAPeakAreNoGrowth() {
    assertThat(growth(i -> new Footprint(Math.min(i, 14) * 4000L, i == 59 ? 500 : 90, 40)))
        .isEmpty();
  }

  @Test
  void aSteadyLeakOfEachKindIsGrowth() {
    assertThat(growth(i -> new Footprint(40_000 + 120L * i, 90 + i / 3, 40 + i / 5)))
        .containsExactly(
            "the heap in KiB has grown from 42640 to 46240",
            "the number of threads has grown from 97 to 107",
            "the number of open files has grown from 44 to 50");
  }
}
