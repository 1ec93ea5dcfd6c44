package org.encoderua.simulator.canopen;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class Ac58NetworkTest {
  private final Bench bench = Bench.ac58();
  private final SimulatedNode node = bench.node;

  @Test
  void guardRepliesToggleAndFollowTheState() {
    bench.play(
        """
                    > 70A#R1  < 70A#7F
        > 000#010B  > 70A#R1  < 70A#FF
        > 000#0100  > 70A#R1  < 70A#05
        > 000#020A  > 70A#R1  < 70A#84
        > 000#800A  > 70A#R1  < 70A#7F
        > 000#820A  < 70A#00  > 70A#R1  < 70A#7F
        """);
  }

  @Test
  void aPreparedNodeSendsNoSdoReplyAndNoEmergency() {
    bench.play("> 000#020A  > 60A#40 0010 00 00000000");
    node.setPositionFault(true);
    bench.expectSilence();
  }

  @Test
  void resettingCommunicationKeepsTheEncoderParameters() {
    node.poke(0x100C, 0, 100);
    node.poke(0x6003, 0, 7);
    bench.play("> 000#820A  < 70A#00");
    assertThat(node.peek(0x100C, 0)).isZero();
    assertThat(bench.position()).isEqualTo(7);
    bench.play("> 000#810A  < 70A#00");
    assertThat(bench.position()).isEqualTo(821_248);
  }

  @Test
  void theLifeTimeRunsFromTheLastGuardRequest() {
    node.poke(0x100C, 0, 100);
    node.poke(0x100D, 0, 3);
    bench.play(
        """
        > 000#010A  + 1000
        > 70A#R1  < 70A#05  + 299
        > 70A#R1  < 70A#85  + 299
        + 1       < 08A#3081 01 0000000000  + 1000
        > 70A#R1  < 70A#7F  < 08A#0000 00 0000000000
        """);
  }

  @Test
  void aPositionFaultIsAnnouncedAndOutlastsThePower() {
    node.setPositionFault(true);
    bench.play(
        """
        < 08A#0010 01 0000000000
        > 60A#40 0365 00 00000000  < 58A#4B 0365 00 01000000
        > 60A#40 0110 00 00000000  < 58A#4F 0110 00 01000000
        """);
    node.setPowered(false);
    node.setPowered(true);
    bench.play("< 70A#00  < 08A#0010 01 0000000000");
    node.setPositionFault(false);
    bench.play("< 08A#0000 00 0000000000");
  }

  @ParameterizedTest
  @CsvSource({"2, 0, 0010 01", "0, 1, 00FF 00", "0, 4, 0050 00", "0, 8, 0050 00"})
  void alarmsAndWarningsHaveTheManualsCodes(int alarms, int warnings, String start) {
    node.setAlarms(alarms);
    node.setWarnings(warnings);
    bench.play("< 08A#" + start + "0000000000");
  }

  @Test
  void overspeedIsAWarning() {
    node.setRpm(-10_001);
    bench.play("< 08A#00FF 00 0000000000");
    assertThat(node.peek(0x6505, 0)).isEqualTo(1);
  }

  @Test
  void theErrorFieldKeepsTheLastEightUntilCleared() {
    for (int i = 0; i < 9; i++) {
      node.setPositionFault(true);
      node.setPositionFault(false);
    }
    node.setWarnings(4);
    bench.skip();
    bench.play(
        """
        > 60A#40 0310 00 00000000  < 58A#4F 0310 00 08000000
        > 60A#40 0310 01 00000000  < 58A#43 0310 01 00500000
        > 60A#40 0310 02 00000000  < 58A#43 0310 02 00100000
        > 60A#2F 0310 00 00000000  < 58A#60 0310 00 00000000
        > 60A#40 0310 00 00000000  < 58A#4F 0310 00 00000000
        """);
  }

  @Test
  void anIdentifierStoredTwiceLeavesOnlyEmergencies() {
    node.poke(0x1802, 1, 0x18A);
    bench.save();
    bench.play(
        """
        > 000#810A  < 08A#0010 00 0000000000
        > 70A#R1  > 60A#40 0010 00 00000000
        + 1000      < 08A#0010 00 0000000000
        """);
  }

  @Test
  void anUnpoweredNodeIsSilent() {
    node.setPowered(false);
    bench.play("> 70A#R1  > 000#810A  + 1000");
  }

  @Test
  void aDisconnectedNodeRunsOnUnheard() {
    node.poke(0x6200, 0, 10);
    bench.play("> 000#010A");
    node.setConnected(false);
    bench.play("> 000#020A  + 25");
    node.setConnected(true);
    bench.play("+ 4  + 1  < 18A#00880C00");
  }
}
