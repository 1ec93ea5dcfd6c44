package org.encoderua.server.listen;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.encoderua.drivers.core.DeviceException.Kind;
import org.encoderua.drivers.core.Quality;
import org.encoderua.drivers.core.Quantity;
import org.encoderua.drivers.core.Reading;
import org.encoderua.drivers.link.capture.Packet;
import org.encoderua.server.rig.Probe;
import org.encoderua.simulator.canopen.Ac58Node;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CanListenTest extends CanRig {

  @Test
  void besideOurMasterItHasEverySampleAndThePreset() throws Exception {
    Ac58Node node = wire.add(new Ac58Node(10));
    node.setRpm(60);
    Probe master =
        startBus("link: 'memory:bus'" + recording(), "name: E, node-id: 10")
            .get(0)
            .await(Quality.GOOD);
    master.awaitSamples(20);
    master.scale(1000, 64_000);
    master.encoder.preset(5);
    master.awaitSamples(3);
    master.forgetHistory();
    master.awaitSamples(30);
    List<Packet> packets = recorded();

    listen("");
    play(packets);

    assertThat(good(probe, Quantity.COUNTS))
        .containsSequence(good(master, Quantity.COUNTS).subList(0, 30));
    assertThat(good(probe, Quantity.POSITION))
        .containsSequence(good(master, Quantity.POSITION).subList(0, 30));
    assertThat(good(probe, Quantity.VELOCITY))
        .containsSequence(good(master, Quantity.VELOCITY).subList(0, 30));
    assertThat(probe.settings()).isEqualTo(master.settings());
    assertThat(probe.identified()).isEqualTo(master.identified());
    assertThat(probe.overheard())
        .contains("PRESET The PLC has preset it to 5")
        .noneMatch(text -> text.contains("no preset was heard"));
    assertThat(probe.reading(probe.entry("6001")))
        .isEqualTo(new Reading(probe.entry("6001"), Quality.GOOD, 1000L));
    assertFails(Kind.READ_ONLY, "mode: listen", () -> probe.encoder.preset(0));
    assertFails(Kind.READ_ONLY, "through the PLC", () -> probe.write("6001", 5));
  }

  @Test
  void aStartUpTellsLayoutAndScaling() throws Exception {
    listen("");
    startUp(10);
    hear(AT_500);
    assertLatest(Quantity.POSITION, Quality.GOOD, 0.5);
    assertThat(probe.diagnoses()).isEmpty();
    assertThat(probe.encoder.read(Quantity.VELOCITY)).isCompletedExceptionally();
  }

  @Test
  void onARunningBusNothingIsGuessed() throws Exception {
    listen("");
    hear(AT_500);
    pass(500);
    assertBad(Quality.CONFIGURATION_ERROR, "0x18A of 4 bytes", "set layout");

    listen("layout: [6004/32]");
    hear(AT_500);
    assertOnlyCounts("set counts-per-revolution and total-range");

    listen(STATED);
    hear(AT_500);
    assertLatest(Quantity.POSITION, Quality.GOOD, 0.5);
  }

  @Test
  void aResolutionAloneIsNoScalingAndRefutesAnotherStatedOne() throws Exception {
    listen(STATED);
    read(0x6001, 0, 2000);
    hear(AT_500);
    assertOnlyCounts("another scaling than the configured one", "6000");
  }

  @Test
  void whatIsHeardGoesBeforeWhatIsStated() throws Exception {
    listen("layout: [6030.01/16, 6004/32], counts-per-revolution: 8192, total-range: 8192");
    startUp(10);
    hear(AT_500);
    assertLatest(Quantity.POSITION, Quality.GOOD, 0.5);
    probe.awaitDiagnosis("heard to have 1000 counts");
  }

  @Test
  void framesThatDoNotFitTheStatedLayoutGiveNoValue() throws Exception {
    listen(STATED);
    hear("18A#0000F4010000");
    pass(500);
    assertBad(Quality.CONFIGURATION_ERROR, "6 bytes", "correct layout");
    assertThat(good(probe, Quantity.COUNTS)).isEmpty();
  }

  @Test
  void anAc58sLayoutFollowsFromItsLengthAndItsSpeedNeedsMore() throws Exception {
    listen(
        "family: hengstler-ac58, cob-id: 0x18A, counts-per-revolution: 1000, total-range: 4096000");
    hear("18A#F401000029000000");
    assertLatest(Quantity.POSITION, Quality.GOOD, 0.5);
    assertLatest(Quantity.VELOCITY, Quality.CONFIGURATION_ERROR, null);

    listen("family: hengstler-ac58, cob-id: 0x18A, known: {'6000': 1, '6501': 8192, '6502': 4096}");
    hear("18A#0010000029000000");
    assertLatest(Quantity.POSITION, Quality.GOOD, 0.5);
    assertLatest(Quantity.VELOCITY, Quality.GOOD, -41 * 200 / 8192.0);
  }

  @Test
  void itRemembersUntilTheDeviceStartsAnew() throws Exception {
    listen("");
    startUp(10);
    hear(AT_500);
    listen("");
    hear(AT_500);
    assertLatest(Quantity.POSITION, Quality.GOOD, 0.5);
    probe.awaitDiagnosis("Not all traffic");
    assertThat(probe.reading(probe.entry("6001")).quality()).isEqualTo(Quality.UNHEARD);

    hear("70A#00");
    write(0x1800, 1, 0x18A);
    write(0x1A00, 1, 0x6004_0020);
    write(0x1A00, 0, 1);
    pass(60);
    hear("000#010A", AT_500);
    assertOnlyCounts("Its scaling is not known");
    listen("");
    hear(AT_500);
    assertOnlyCounts("Its scaling is not known");
  }

  @Test
  void whatFormatOneRemembersStillMeansTheSame() throws Exception {
    memory.remember(
        "L",
        "overheard",
"""
node 10 18A:4
1000=96010200 1800.01=8a010000 1800.02=fe000000 1800.05=0a000000 1A00=01000000 \
1A00.01=20000460 6000=04000000 6001=e8030000 6002=00803e00\
""");
    listen("");
    hear(AT_500);

    assertLatest(Quantity.POSITION, Quality.GOOD, 0.5);
  }

  @Test
  void framesOfAnotherLengthRefuteWhatIsRemembered() throws Exception {
    listen("");
    startUp(10);
    hear(AT_500);
    listen("");
    hear("18A#0000F4010000");
    pass(500);
    assertBad(Quality.CONFIGURATION_ERROR, "set layout");
    assertThat(good(probe, Quantity.COUNTS)).isEmpty();
  }

  @Test
  void noValuePassesWhileTheScalingChanges() throws Exception {
    listen("");
    startUp(10);
    hear(
        AT_500,
        sdo(0x60A, 0x23, 0x6001, 0, 2000),
        "18A#E8030000",
        sdo(0x58A, 0x60, 0x6001, 0, 0),
        "18A#E8030000");
    pass(30);
    hear("18A#E8030000");
    assertThat(good(probe, Quantity.POSITION)).containsOnly(0.5);
    assertLatest(Quantity.COUNTS, Quality.GOOD, 1000L);
    assertThat(probe.overheard()).last().asString().contains("2000 to 6001 in place of 1000");
  }

  @Test
  void aRefusedWriteChangesNothingAndOneThatWasHalfHeardLeavesTheScalingUnknown() throws Exception {
    listen("");
    startUp(10);
    hear(sdo(0x60A, 0x23, 0x6001, 0, 99_999), sdo(0x58A, 0x80, 0x6001, 0, 0x0609_0031));
    pass(30);
    hear(AT_500);
    assertLatest(Quantity.POSITION, Quality.GOOD, 0.5);
    assertThat(probe.overheard()).last().asString().contains("the value is too high");

    hear(sdo(0x58A, 0x60, 0x6001, 0, 0));
    pass(30);
    hear(AT_500);
    assertOnlyCounts("[6001] was not heard");
  }

  @Test
  void aRestoreEndsEvenTheStatedScaling() throws Exception {
    listen(STATED);
    hear(AT_500);
    write(0x1011, 1, 0x6461_6F6C);
    pass(30);
    hear(AT_500);
    assertOnlyCounts("another scaling");
    assertThat(probe.overheard()).containsExactly("RESTORE The PLC has restored its defaults");
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 10})
  void silenceThatMayBeEitherIsUncertain(int beats) throws Exception {
    listen(STATED);
    hear(AT_500);
    beat(beats);
    pass(beats == 0 ? 900 : 0);
    assertLatest(Quantity.POSITION, Quality.UNHEARD, 0.5);
  }

  @Test
  void aPositionThatThePlcPollsIsServed() throws Exception {
    listen("counts-per-revolution: 1000, total-range: 4096000");
    for (int counts = 496; counts <= 500; counts++) {
      read(0x6004, 0, counts);
    }
    assertLatest(Quantity.POSITION, Quality.GOOD, 0.5);
    pass(900);
    assertLatest(Quantity.POSITION, Quality.UNHEARD, 0.5);
  }

  @Test
  void anotherKindOfDeviceIsNoEncoder() throws Exception {
    listen(STATED);
    read(0x1000, 0, 0x0002_0192);
    hear(AT_500);
    assertBad(Quality.CONFIGURATION_ERROR, "profile 402", "is no encoder");
  }

  @ParameterizedTest
  @CsvSource({"0x6000, 0", "0x6000, 4", "0x6002, 8192000"})
  void aStatedScalingEndsWithAWriteThatMayHaveChangedIt(int index, long value) throws Exception {
    listen(STATED);
    hear(AT_500);
    write(0x6001, 0, 1000);
    pass(30);
    hear(AT_500);
    assertLatest(Quantity.POSITION, Quality.GOOD, 0.5);
    write(index, 0, value);
    pass(30);
    hear(AT_500);
    assertOnlyCounts("another scaling");
  }

  @Test
  void aPdoThatChangesItsLengthUnannouncedIsAnotherPdo() throws Exception {
    listen("");
    startUp(10);
    hear(AT_500);
    pass(60_000);
    hear("18A#7800F4010000");
    pass(500);
    assertThat(good(probe, Quantity.COUNTS)).containsOnly(500L);
    assertBad(Quality.CONFIGURATION_ERROR, "set layout");
  }

  @Test
  void whatIsKnownHoldsAgainAfterARestoreAndAReset() throws Exception {
    listen("layout: [6004/32], known: {'6000': 0, '6501': 1000, '6502': 4096}");
    write(0x1011, 1, 0x6461_6F6C);
    hear("000#810A", "70A#00");
    pass(60);
    hear("000#010A", AT_500);
    assertLatest(Quantity.POSITION, Quality.GOOD, 0.5);
  }
}
