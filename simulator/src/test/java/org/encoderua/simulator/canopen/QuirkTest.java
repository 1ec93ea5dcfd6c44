package org.encoderua.simulator.canopen;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class QuirkTest {
  private static final String OPEN_TRANSFER =
      "> 60A#40 0810 00 00000000  < 58A#41 0810 00 10000000";
  private static final String READ = "> 60A#40 0265 00 00000000";
  private static final String ANSWER = "< 58A#4B 0265 00 00100000";

  private final Bench bench = Bench.generic(GenericVariant.STANDARD);
  private final SimulatedNode node = bench.node;

  @Test
  void uploadOmitsSize() {
    node.setQuirk(Quirk.UPLOAD_OMITS_SIZE, true);
    bench.play(READ + "< 58A#42 0265 00 0010A5A5");
    node.setQuirk(Quirk.UPLOAD_OMITS_SIZE, false);
    bench.play(READ + ANSWER);
  }

  @Test
  void uploadPadsToFourBytesButDownloadDoesNot() {
    node.setQuirk(Quirk.UPLOAD_PADS_TO_FOUR_BYTES, true);
    bench.play(
        """
        > 60A#40 0060 00 00000000  < 58A#43 0060 00 00000000
        > 60A#23 0060 00 04000000  < 58A#80 0060 00 12000706
        """);
  }

  @Test
  void staysInTransferUntilTheClientAborts() {
    bench.play(OPEN_TRANSFER + READ + ANSWER);
    node.setQuirk(Quirk.STAYS_IN_TRANSFER, true);
    String refused = READ + "< 58A#80 0265 00 01000405";
    bench.play(OPEN_TRANSFER + refused + refused + "> 60A#80 0810 00 00000405" + READ + ANSWER);
  }

  @Test
  void insistsOnEightBytes() {
    bench.play("> 60A#40 0265 00" + ANSWER);
    node.setQuirk(Quirk.INSISTS_ON_EIGHT_BYTES, true);
    bench.play("> 60A#40 0265 00" + READ + ANSWER);
  }

  @Test
  void readOnlyMappingRefusesEvenWhileThePdoIsInvalid() {
    node.setQuirk(Quirk.READ_ONLY_MAPPING, true);
    node.poke(0x1800, 1, 0x8000_018AL);
    bench.play("> 60A#2F 001A 00 00000000  < 58A#80 001A 00 02000106");
  }

  @ParameterizedTest
  @ValueSource(strings = {"1710 00", "0018 05", "0118 05", "0062 00"})
  void readOnlyCommunicationRefusesTimers(String address) {
    node.setQuirk(Quirk.READ_ONLY_COMMUNICATION, true);
    bench.play("> 60A#2B" + address + "0A000000  < 58A#80" + address + "02000106");
  }

  @Test
  void sendsBeforeStart() {
    Bench fresh = new Bench(clock -> new GenericNode(10, GenericVariant.STANDARD, clock));
    fresh.node.setQuirk(Quirk.SENDS_BEFORE_START, true);
    fresh.play("< 70A#00  < 18A#00406400 0000  > 70A#R1  < 70A#05");
  }

  @Test
  void noBootUpStillReachesPreOperational() {
    node.setQuirk(Quirk.NO_BOOT_UP, true);
    bench.play("> 000#810A  > 70A#R1  < 70A#7F");
  }

  @Test
  void noEmergencyStillSetsTheAlarm() {
    node.setQuirk(Quirk.NO_EMERGENCY, true);
    node.setPositionFault(true);
    bench.play("> 60A#40 0365 00 00000000  < 58A#4B 0365 00 01000000");
  }

  @Test
  void stuckToggleRepeatsTheLastReply() {
    bench.play("> 70A#R1  < 70A#7F");
    node.setQuirk(Quirk.STUCK_TOGGLE, true);
    bench.play("> 70A#R1  < 70A#7F  > 70A#R1  < 70A#7F");
  }

  @Test
  void savesAutonomouslyAtEachWrite() {
    node.setQuirk(Quirk.SAVES_AUTONOMOUSLY, true);
    bench.play(
        """
        > 60A#40 1010 01 00000000  < 58A#43 1010 01 03000000
        > 60A#23 0360 00 07000000  < 58A#60 0360 00 00000000
        > 60A#2B 0062 00 0A000000  < 58A#60 0062 00 00000000
        """);
    bench.powerCycle();
    assertThat(bench.position()).isEqualTo(7);
    assertThat(node.eepromWrites()).isEqualTo(2);
  }
}
