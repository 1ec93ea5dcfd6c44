package org.encoderua.server.ethercat;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.encoderua.drivers.core.DeviceException.Kind;
import org.encoderua.drivers.core.Quality;
import org.encoderua.drivers.core.Quantity;
import org.encoderua.server.rig.LineRig;
import org.encoderua.server.rig.Probe;
import org.encoderua.simulator.ethercat.Ac58Slave;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class Ac58VelocityTest extends LineRig {
  private final Ac58Slave slave = line.add(new Ac58Slave(4711));

  @ParameterizedTest
  @CsvSource({"1A00, ''", "1A01, 2004", "1A02, 2002.06", "1A03, 2009"})
  void eachPdoGivesItsEntriesAndAVelocity(String pdo, String entry) throws Exception {
    slave.setRpm(300);
    Probe probe = online("pdo: " + pdo);

    probe.awaitRpm(300, 7);
    assertThat(slave.peek(0x1C13, 1)).isEqualTo(Integer.parseInt(pdo, 16));
    for (String id : List.of("2004", "2002.06", "2009")) {
      assertThat(probe.reading(probe.entry(id)).quality().hasValue()).isEqualTo(id.equals(entry));
    }
    assertFails(Kind.CONFIGURATION, "the keys", () -> probe.write("1C13.01", 0x1A04));
  }

  @Test
  void theDevicesOwnSpeedIsRightOverItsWholeRangeByDefault() throws Exception {
    Probe probe = online("");

    for (double rpm : new double[] {5, 16, -3000, 12_000, -12_000, 0}) {
      slave.setRpm(rpm);
      probe.awaitRpm(rpm, 0.5);
    }
    assertThat(probe.pushed()).contains(probe.entry("2002.06"));
  }

  @Test
  void multiplierAndDividerFollowFormula6() throws Exception {
    slave.setRpm(60);
    Probe probe = online("parameters: {'2002.02': 3, '2002.03': 16}");

    probe.awaitRpm(60, 0.01);
    assertThat((Long) probe.latest(probe.entry("2002.06")).value()).isBetween(24_574L, 24_578L);
    probe.awaitDiagnosis("The speed saturates at 80 rpm");
  }

  @ParameterizedTest
  @ValueSource(doubles = {16, -16})
  void aSaturatedSpeedIsNoSpeed(double rpm) throws Exception {
    slave.setRpm(rpm);
    Probe probe = online("parameters: {'2002.03': 1}");

    probe.await(Quantity.VELOCITY, Quality.OUT_OF_RANGE);
    assertThat(probe.latest(probe.entry("2002.06")).value()).isNull();
    assertThat(probe.latest(Quantity.COUNTS).quality()).isEqualTo(Quality.GOOD);
  }

  @Test
  void atACycleTooLongForItsSpeedTheTimingFaultIsNoSpeedAndPositionsGiveOne() throws Exception {
    cycle = "10ms";
    slave.setRpm(120);
    Probe probe = online("parameters: {'2002.01': 10}");

    probe.awaitRpm(120, 3);
    assertThat(slave.peek(0x2002, 6)).isEqualTo(0x7FFF);
    assertThat(probe.latest(probe.entry("2002.06")).quality())
        .isEqualTo(Quality.CONFIGURATION_ERROR);
  }

  @Test
  void aSingleTurnEncoderAtALongCycleHasNoVelocityRatherThanAnAliasedOne() throws Exception {
    Ac58Slave single = new Ac58Slave(1, 17, 0);
    line.rewire(List.of(single));
    single.setRpm(5900);
    cycle = "10ms";
    Probe probe = online("");

    probe.awaitDiagnosis("No velocity");
    assertThat(probe.history(Quantity.VELOCITY)).noneMatch(each -> each.quality().hasValue());
  }

  @Test
  void theVelocityIsPositiveWhileThePositionRises() throws Exception {
    slave.setRpm(600);

    online("parameters: {'6000': 1}").awaitRpm(-600, 13);
  }
}
