package org.encoderua.simulator.canopen;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class Ac58PdoTest {
  /** 256 steps a millisecond. */
  private static final double RPM = 1875;

  private final Bench bench = Bench.ac58();
  private final SimulatedNode node = bench.node;

  @Test
  void aStandingShaftIsSilentAndLetsTheBusSleep() {
    bench.play("> 000#010A  + 1000  > 080#");
    assertThat(bench.sleepsForGood()).isTrue();
  }

  @Test
  void aTurningShaftSendsEachMillisecond() {
    bench.play("> 000#010A");
    node.setRpm(RPM);
    bench.play("+ 1  < 18A#00890C00  + 1  < 18A#008A0C00");
    node.setRpm(0);
    bench.expectSilence();
    assertThat(bench.sleepsForGood()).isTrue();
  }

  @Test
  void aMoveBetweenTwoReadingsIsSentAtTheNext() {
    bench.play("> 000#010A");
    node.setShaft(1);
    bench.play("+ 1  < 18A#00200000");
  }

  @Test
  void pdosNeedTheOperationalState() {
    node.setRpm(RPM);
    bench.play("+ 5  > 18A#R4  > 000#020A  + 5  > 18A#R4");
  }

  @Test
  void theTimerReplacesSendingOnChange() {
    node.poke(0x6200, 0, 4);
    node.setRpm(RPM);
    bench.play("> 000#010A  + 3  + 1  < 18A#008C0C00  + 3  + 1  < 18A#00900C00");
  }

  @Test
  void theInhibitTimeSpacesChanges() {
    node.poke(0x1800, 3, 400);
    node.setRpm(RPM);
    bench.play("> 000#010A  + 1  < 18A#00890C00  + 39  + 1  < 18A#00B10C00");
  }

  @Test
  void timerAndInhibitTimeTogetherSendOnBoth() {
    node.poke(0x6200, 0, 100);
    node.poke(0x1800, 3, 10);
    bench.play("> 000#010A  + 100  < 18A#00880C00  + 10");
    node.setShaft(1);
    bench.play("+ 1  < 18A#00200000  + 88  + 1  < 18A#00200000");
  }

  @Test
  void theSecondPdoFollowsSyncOnceEnabled() {
    node.poke(0x1802, 1, 0x28A);
    bench.play("> 000#010A  > 080#  < 28A#00880C00  > 28A#R4  < 28A#00880C00");
    node.poke(0x1802, 2, 3);
    node.poke(0x1005, 0, 0x8000_0081L);
    bench.play("> 080#  > 081#  > 081#  > 081#  < 28A#00880C00  > 081#");
  }

  @Test
  void type0SendsOnSyncAfterAChange() {
    node.poke(0x1800, 2, 0);
    bench.play("> 000#010A  > 080#");
    node.setShaft(1);
    bench.play("+ 5  > 080#  < 18A#00200000  > 080#");
  }

  @Test
  void type252AnswersWithTheValueAtSync() {
    node.poke(0x1800, 2, 252);
    node.setRpm(RPM);
    bench.play("> 000#010A  > 18A#R4  > 080#  + 5  > 18A#R4  < 18A#00880C00");
  }

  @Test
  void type253AnswersWithThePresentValue() {
    node.poke(0x1800, 2, 253);
    node.setRpm(RPM);
    bench.play("> 000#010A  > 080#  + 5  > 18A#R4  < 18A#008D0C00");
  }

  @Test
  void layout1IsSentWhenItsFlagsChange() {
    node.poke(0x2005, 0, 0x01);
    node.poke(0x2000, 2, 0x800C_8B00L);
    node.setRpm(RPM);
    bench.play("> 000#010A  + 2  + 1  < 18A#008B0C00 04  + 10");
  }

  @Test
  void layout2CarriesSpeedAndAcceleration() {
    node.poke(0x2005, 0, 0x20);
    node.poke(0x1800, 1, 0x8000_018AL);
    node.poke(0x1802, 1, 0x28A);
    node.setRpm(-RPM);
    bench.play(
        """
        > 000#010A
        + 5  > 080#  < 28A#00830C00 00FB 00FB
        + 5  > 080#  < 28A#007E0C00 00FB 0000
        """);
  }
}
