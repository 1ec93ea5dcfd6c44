package org.encoderua.simulator.canopen;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class GenericNodeTest {
  private final Bench bench = Bench.generic(GenericVariant.STANDARD);
  private final SimulatedNode node = bench.node;

  @Test
  void itsNameTakesSeveralSegments() {
    bench.play(
        """
        > 60A#40 0810 00 00000000  < 58A#41 0810 00 10000000
        > 60A#60 00000000000000    < 58A#00 47656E65726963
        > 60A#70 00000000000000    < 58A#10 204D5420313678
        > 60A#60 00000000000000    < 58A#0B 31320000000000
        """);
  }

  @Test
  void aWrongToggleEndsTheTransfer() {
    bench.play(
        """
        > 60A#40 0810 00 00000000  < 58A#41 0810 00 10000000
        > 60A#70 00000000000000    < 58A#80 0810 00 00000305
        > 60A#60 00000000000000    < 58A#80 0000 00 01000405
        """);
  }

  @Test
  void theHeartbeatReplacesGuarding() {
    bench.play(
        """
        + 1000  > 70A#R1  < 70A#7F
        > 60A#2B 1710 00 64000000  < 58A#60 1710 00 00000000
        + 99  + 1  < 70A#7F
        > 70A#R1  > 000#020A  + 100  < 70A#04
        """);
  }

  @Test
  void theEventTimerIsMirroredAndTheSpeedSaturates() {
    node.poke(0x6200, 0, 1000);
    assertThat(node.peek(0x1800, 5)).isEqualTo(1000);
    node.setRpm(15);
    bench.play("> 000#010A  < 18A#00406400 0040  + 1000  < 18A#00806400 0040");
    node.setRpm(-60);
    bench.play("+ 1000  < 18A#00806300 0080  > 080#  < 28A#00806300");
  }

  @Test
  void theSpeedFollowsScalingAndDirection() {
    node.poke(0x6000, 0, 5);
    node.poke(0x6001, 0, 1000);
    node.setRpm(120);
    assertThat(node.peek(0x6030, 1)).isEqualTo(-2000);
  }

  @Test
  void aValidPdoKeepsItsIdentifierInhibitTimeAndMapping() {
    bench.play(
        """
        > 60A#23 0018 01 8B010000  < 58A#80 0018 01 30000906
        > 60A#2B 0018 03 0A000000  < 58A#80 0018 03 30000906
        > 60A#2F 001A 00 00000000  < 58A#80 001A 00 00000106
        """);
  }

  @Test
  void anInvalidPdoIsMappedInTheOrderOfCia301() {
    bench.play(
        """
        > 60A#23 0018 01 8A010080  < 58A#60 0018 01 00000000
        > 60A#23 001A 01 10000365  < 58A#80 001A 01 00000106
        > 60A#2F 001A 00 00000000  < 58A#60 001A 00 00000000
        > 60A#23 001A 01 20000160  < 58A#80 001A 01 41000406
        > 60A#23 001A 01 10000460  < 58A#80 001A 01 41000406
        > 60A#23 001A 01 10000365  < 58A#60 001A 01 00000000
        > 60A#23 001A 02 20000460  < 58A#60 001A 02 00000000
        > 60A#23 001A 03 20000460  < 58A#60 001A 03 00000000
        > 60A#2F 001A 00 03000000  < 58A#80 001A 00 42000406
        > 60A#2F 001A 00 02000000  < 58A#60 001A 00 00000000
        > 60A#23 0018 01 0A060000  < 58A#80 0018 01 30000906
        > 60A#23 0018 01 8B010040  < 58A#60 0018 01 00000000
        > 000#010A  < 18B#0000 00406400  > 18B#R6
        """);
  }

  @Test
  void restoredDefaultsWaitForTheNextReset() {
    node.poke(0x6003, 0, 7);
    bench.save();
    bench.play("> 60A#23 1110 01 6C6F6164  < 58A#60 1110 01 00000000");
    assertThat(bench.position()).isEqualTo(7);
    bench.play("> 000#810A  < 70A#00");
    assertThat(bench.position()).isEqualTo(0x644000);
    assertThat(node.eepromWrites()).isEqualTo(2);
  }

  @Test
  void emergenciesCarryAlarmsAndWarnings() {
    node.setWarnings(0x10);
    node.setPositionFault(true);
    bench.play("< 08A#2073 21 0100 1000 00");
  }

  @Test
  void highPrecisionMovesItsPositionInSegments() {
    Bench.generic(GenericVariant.HIGH_PRECISION)
        .play(
            """
            > 60A#40 0260 00 00000000  < 58A#43 0260 00 00000000
            > 60A#23 0960 00 01000000  < 58A#80 0960 00 13000706
            > 60A#21 0960 00 08000000  < 58A#60 0960 00 00000000
            > 60A#00 78563412030000    < 58A#20 00000000000000
            > 60A#1D 00000000000000    < 58A#30 00000000000000
            > 60A#40 0860 00 00000000  < 58A#41 0860 00 08000000
            > 60A#60 00000000000000    < 58A#00 78563412030000
            > 60A#70 00000000000000    < 58A#1D 00000000000000
            > 000#010A  < 18A#7856341203000000  < 28A#00000000
            """);
  }

  @Test
  void highPrecisionRefusesAPresetBeyondItsRange() {
    Bench.generic(GenericVariant.HIGH_PRECISION)
        .play(
            """
            > 60A#21 0960 00 08000000  < 58A#60 0960 00 00000000
            > 60A#00 00000000040000    < 58A#20 00000000000000
            > 60A#1D 00000000000000    < 58A#80 0960 00 31000906
            """);
  }
}
