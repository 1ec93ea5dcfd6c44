package org.encoderua.drivers.ethercat;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ClockOffsetTest {
  private final ClockOffset offset = new ClockOffset();

  @Test
  void aSlowReadingLeavesAGoodEstimateAlone() {
    offset.observe(5_010, 0, 20);
    long good = offset.get();

    offset.observe(30_000, 10_000, 50_000);

    assertThat(offset.get()).isEqualTo(good).isBetween(4_990L, 5_010L);
  }

  @ParameterizedTest
  @ValueSource(ints = {-100, 100})
  void itFollowsDriftAcrossManyWrapsOfTheLowBits(int ppm) {
    long start = 0xFFFF_0000L;
    offset.observe(start, 0, 0);

    for (long now = 0; now <= 60_000_000_000L; now += 10_000_000) {
      offset.observeLow((start + now + now * ppm / 1_000_000) & 0xFFFF_FFFFL, now - 10, now + 10);
    }

    assertThat(offset.get()).isCloseTo(start + 60_000L * ppm, within(10L));
  }
}
