package org.encoderua.simulator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ShaftTest {
  private static final long SECOND = 1_000_000_000L;

  private final Shaft shaft = new Shaft();

  @Test
  void startsAtRestAwayFromZero() {
    assertThat(shaft.rpm()).isZero();
    assertThat(shaft.stepsAt(SECOND, 4)).isEqualTo(401);
  }

  @Test
  void keepsItsAngleAndItsPastWhenTheSpeedChanges() {
    shaft.moveTo(0, 0);
    shaft.setRpm(60, 0);
    shaft.setRpm(-120, 10 * SECOND);
    assertThat(shaft.stepsAt(9 * SECOND, 1000)).isEqualTo(9000);
    assertThat(shaft.stepsAt(16 * SECOND, 1000)).isEqualTo(-2000);
  }

  @Test
  void aMoveDoesNotShowAsSpeed() {
    shaft.moveTo(7.3, SECOND);
    assertThat(shaft.stepsAt(SECOND - 1, 1000)).isEqualTo(7300);
    assertThat(shaft.stepsAt(SECOND, 1000)).isEqualTo(7300);
    assertThat(shaft.turnedSince(0)).isFalse();
  }

  @ParameterizedTest
  @ValueSource(doubles = {Double.NaN, Double.NEGATIVE_INFINITY, 100_001})
  void refusesImpossibleSpeeds(double rpm) {
    assertThatIllegalArgumentException().isThrownBy(() -> shaft.setRpm(rpm, 0));
  }
}
