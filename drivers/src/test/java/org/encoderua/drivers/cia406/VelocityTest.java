package org.encoderua.drivers.cia406;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import org.encoderua.drivers.core.Quality;
import org.encoderua.drivers.core.Quantity;
import org.encoderua.drivers.core.Reading;
import org.encoderua.drivers.core.Settings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class VelocityTest {
  private static final long MS = 1_000_000;
  private static final long COUNTS = 4096;

  private Velocity velocity;
  private long range;
  private long now;
  private double turns;
  private Optional<Double> reported = Optional.empty();
  private final List<Reading> results = new ArrayList<>();

  private void begin(long rangeInTurns, boolean derives, Duration warmUp) {
    range = rangeInTurns;
    Settings settings =
        new Settings(
            COUNTS,
            4096,
            COUNTS,
            COUNTS * range,
            0,
            false,
            0,
            OptionalLong.of(0),
            Optional.empty());
    ValueRules rules =
        new ValueRules(
            Set.of(), Set.of(), Map.of(), Map.of(), Optional.empty(), derives, warmUp, List.of());
    velocity =
        new Velocity(
            new Conversion(StandardObjects.ALL, settings, Cia406.POSITION, List.of(), rules),
            velocity,
            now);
  }

  private Reading run(int cycles, long cycleMillis, double rpm, long slackMillis) {
    for (int i = 0; i < cycles; i++) {
      now += cycleMillis * MS;
      turns += rpm / 60_000 * cycleMillis;
      double position = (double) Math.floorMod((long) (turns * COUNTS), range * COUNTS) / COUNTS;
      List<Reading> readings =
          new ArrayList<>(List.of(new Reading(Quantity.POSITION, Quality.GOOD, position)));
      reported.ifPresent(own -> readings.add(new Reading(Quantity.VELOCITY, Quality.GOOD, own)));
      velocity.complete(
          readings,
          Optional.of(new Latch(Instant.EPOCH, now, slackMillis * MS, (cycleMillis - 1) * MS)),
          now);
      results.add(readings.get(1));
    }
    return results.get(results.size() - 1);
  }

  private void assertAllValuesAre(double rpm) {
    assertThat(results)
        .filteredOn(each -> each.quality().hasValue())
        .isNotEmpty()
        .allSatisfy(each -> assertThat(60 * (Double) each.value()).isCloseTo(rpm, within(0.5)));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 7, -7, 12_000, -12_000})
  void positionsGiveTheVelocityAcrossTheWrapOfOneTurn(double rpm) {
    begin(1, true, Duration.ZERO);

    assertThat(run(50, 1, rpm, 0).quality()).isEqualTo(Quality.WAITING);
    run(1000, 1, rpm, 0);

    assertAllValuesAre(rpm);
  }

  @Test
  void aGapInWhichTheShaftMayHaveWrappedGivesNoWrongValue() {
    begin(1, true, Duration.ZERO);
    run(300, 1, 3000, 0);

    run(1, 19, 3000, 0);
    run(300, 1, 3000, 0);

    assertAllValuesAre(3000);
  }

  @Test
  void aJumpOfThePositionIsNoMovement() {
    begin(4096, true, Duration.ZERO);
    run(250, 1, 60, 0);

    turns += 700;
    run(250, 1, 60, 0);

    assertAllValuesAre(60);
  }

  @Test
  void aVelocityThatCannotBeRenewedDoesNotStayGood() {
    begin(4096, true, Duration.ZERO);
    run(250, 1, 60, 0);

    assertThat(run(600, 1, 0, 5).quality().hasValue()).isFalse();
  }

  @Test
  void theDevicesOwnSpeedIsInDoubtUntilItsFilterIsFull() {
    begin(4096, false, Duration.ofMillis(200));
    reported = Optional.of(0.0);

    assertThat(run(199, 1, 0, 0).quality()).isEqualTo(Quality.UNCONFIRMED);
    assertThat(run(1, 1, 0, 0).quality()).isEqualTo(Quality.GOOD);
  }

  @Test
  void whileTheMasterLeavesOutCyclesPositionsStandInForASpeedThatCountsThem() {
    begin(4096, false, Duration.ZERO);
    reported = Optional.of(10.0);
    run(300, 1, 600, 0);

    for (int i = 0; i < 1000; i++) {
      run(1, 3, 600, 2);
      reported = Optional.of(i < 2 ? 10.0 : 12.0);
      run(9, 1, 600, 0);
    }

    assertAllValuesAre(600);
    assertThat(results).allMatch(each -> each.quality() == Quality.GOOD);
  }

  @Test
  void aSpeedWithTheWrongSignStaysInDoubtUntilAMovementAgrees() {
    begin(4096, false, Duration.ZERO);
    reported = Optional.of(-1.0);
    assertThat(run(3100, 1, 60, 0).quality()).isEqualTo(Quality.UNCONFIRMED);

    begin(4096, false, Duration.ZERO);
    reported = Optional.of(0.0);
    assertThat(run(3000, 1, 0, 0).quality()).isEqualTo(Quality.UNCONFIRMED);

    reported = Optional.of(1.0);
    assertThat(run(2000, 1, 60, 0).quality()).isEqualTo(Quality.GOOD);
  }
}
