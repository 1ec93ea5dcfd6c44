package org.encoderua.server.ethercat;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.encoderua.server.rig.Eventually.eventually;

import java.util.List;
import java.util.OptionalLong;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import org.encoderua.drivers.core.DeviceException.Kind;
import org.encoderua.drivers.core.Encoder;
import org.encoderua.drivers.core.Parameter;
import org.encoderua.drivers.core.Quality;
import org.encoderua.drivers.core.Quantity;
import org.encoderua.drivers.core.Reading;
import org.encoderua.drivers.ethercat.wire.Datagram;
import org.encoderua.drivers.ethercat.wire.Service;
import org.encoderua.drivers.family.Eax580;
import org.encoderua.drivers.sdo.Emergency;
import org.encoderua.server.rig.LineRig;
import org.encoderua.server.rig.Probe;
import org.encoderua.simulator.ethercat.Eax580Slave;
import org.encoderua.simulator.ethercat.Quirk;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class Eax580Test extends LineRig {
  private static final String GEAR =
      "parameters: {'6000': 4, '6002': 10000, '2001.01': 1, '2001.02': 75, '2001.03': 10}";

  private final Eax580Slave slave = line.add(eal580(815));

  @ParameterizedTest
  @CsvSource({
    "EAL580_ST13_MT16, EAL580, 821248, 65536",
    "EAL580_ST18_MT13, EAL580, 26279936, 8192",
    "EAM580_ST14_MT16, EAM580, 1642496, 65536"
  })
  void eachVariantHasEveryObjectOfTheManual(
      Eax580Slave.Variant variant, String model, long counts, long turns) throws Exception {
    Eax580Slave device = new Eax580Slave(variant, 1);
    line.rewire(List.of(device));
    Probe probe = online("");

    probe.awaitCounts(counts);
    assertThat(probe.settings().revolutions()).isEqualTo(turns);
    assertThat(probe.identified().nameplate().model()).isEqualTo(model);
    List<Parameter> entries = probe.identified().model().parameters();
    assertThat(entries).allMatch(entry -> probe.reading(entry).quality() == Quality.GOOD);
    assertThat(entries.stream().map(entry -> entry.id().substring(0, 4)).distinct())
        .containsExactly(
            ("1000 1001 1008 1009 100A 1010 1011 1018 1A00 1A01 1A02 1A03 1A04 1A05 1A06 1C00 1C12"
                    + " 1C13 1C33 2000 2001 2002 2003 2004 2005 2120 2122 2201 6000 6001 6002 6003"
                    + " 6004 600C 6500 6501 6502 6503 6504 6505 6506 6507 6508 6509 650A 650B")
                .split(" "));
    assertThat(parameterWrites(device)).isEmpty();
    assertThat(probe.diagnoses()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "1A00, 6004",
    "1A01, 2004 6004",
    "1A02, 2000 2004 6004 6503 6505",
    "1A03, 6004 600C",
    "1A04, 2000 2004 2120 6004 6503 6505",
    "1A05, 2000 6004 6505",
    "1A06, 2003 6004"
  })
  void withEachPdoThePositionIsThePresetOne(String pdo, String pushed) throws Exception {
    Probe probe = online("pdo: " + pdo);

    probe.encoder.preset(100_000);
    slave.moveTo(101.25);

    probe.awaitCounts(108_192);
    assertThat(probe.pushed().stream().filter(Parameter.class::isInstance))
        .extracting(signal -> ((Parameter) signal).id())
        .containsExactlyInAnyOrder(pushed.split(" "));
    slave.setRpm(90);
    eventually(() -> assertThat(probe.read(Quantity.VELOCITY)).isEqualTo(1.5));
  }

  @Test
  void theShortPdoCarriesAPositionThatFitsIt() throws Exception {
    Probe probe = online("pdo: 1A06, parameters: {'6000': 4, '6001': 1024, '6002': 65536}");

    probe.awaitCounts(37_120);
    assertThat(probe.pushed()).contains(Quantity.COUNTS).doesNotContain(probe.entry("6004"));
  }

  @Test
  void scalingIsWrittenInTheManualsOrder() throws Exception {
    Probe probe = online("parameters: {}");
    probe.write("6000", 0);

    probe.scale(3600, 29_491_200);

    assertThat(parameterWrites(slave))
        .endsWith("6000:00=4@PREOP", "6002:00=29491200@PREOP", "6001:00=3600@PREOP");
    probe.awaitCounts(360_900);
  }

  @Test
  void aRangeThatOnlyTheNewResolutionAllowsGetsASecondTurn() throws Exception {
    Probe probe = online("");
    probe.scale(10, 1000);

    probe.scale(8192, 1 << 29);

    probe.awaitCounts(AT_13_BITS);
  }

  /** The two examples of 7.6.12. */
  @ParameterizedTest
  @CsvSource({"29491200, false", "100000, true"})
  void endlessOperationIsShownWhereTheDivisionLeavesARemainder(long range, boolean endless)
      throws Exception {
    Probe probe = online("");

    probe.scale(3600, range);
    probe.encoder.store();

    eventually(
        () ->
            assertThat(probe.diagnoses())
                .hasSize(endless ? 1 : 0)
                .allMatch(text -> text.contains("235929600, so endless operation is in use")));
  }

  /** The example of 7.6.8: 7.5 turns of the encoder are one of the output, of 10000 counts. */
  @Test
  void withTheGearFactorThePositionIsThatOfTheGearsOutput() throws Exception {
    Probe probe = online(GEAR);
    probe.encoder.preset(0);

    slave.moveTo(100.25 + 7.5 / 4);
    probe.awaitCounts(2500);
    assertThat(probe.latest(Quantity.POSITION).value()).isEqualTo(0.25);
    slave.moveTo(100.25 + 7.5);
    probe.awaitCounts(0);
    slave.setRpm(750);
    probe.awaitRpm(100, 2.5);
    probe.awaitDiagnosis(
        "gear factor of 75/10 does not divide the sensor's 65536 turns, so endless");
  }

  @Test
  void withTheGearFactorOnlyTheRangeCanBeScaled() throws Exception {
    Probe probe = online("");
    probe.write("6002", 10_000);
    probe.write("2001.02", 15);
    probe.write("2001.03", 2);
    probe.write("2001.01", 1);

    assertFails(Kind.INVALID_VALUE, "give the same number", () -> probe.scale(1000, 4000));
    probe.scale(3600, 3600);

    eventually(() -> assertThat(probe.settings().countsPerRevolution()).isEqualTo(3600));
    assertFails(Kind.INVALID_VALUE, "0x06090031", () -> probe.write("2001.02", 9000));
  }

  @Test
  void aScalingThatIsRefusedHalfwayIsRolledBackWithItsPreset() throws Exception {
    online("sync: sm3").encoder.preset(4242);
    stop();

    start("sync: sm3, parameters: {'6000': 4, '6002': 8192, '6001': 9000}")
        .await(Quality.CONFIGURATION_ERROR);
    stop();

    Probe probe = online("");
    probe.awaitCounts(4242);
    assertThat(slave.writes()).contains("6002:00=8192@PREOP");
  }

  @ParameterizedTest
  @CsvSource({"0, 10000", "1, 1000", "2, 100", "3, 600"})
  void everySpeedUnitGivesTheSameVelocity(long unit, long speed) throws Exception {
    slave.setRpm(600);
    Probe probe = online("parameters: {'6000': 4, '6002': 4096000, '6001': 1000}");

    probe.write("2002.02", unit);

    probe.awaitRpm(600, 0.5);
    assertThat((Long) probe.latest(probe.entry("2004")).value()).isCloseTo(speed, within(2L));
    assertThat(probe.history(Quantity.VELOCITY))
        .filteredOn(each -> each.quality() == Quality.GOOD)
        .allMatch(each -> Math.abs((Double) each.value() - 10) < 0.2);
  }

  @Test
  void aSpeedThatIsSwitchedOffIsNoZero() throws Exception {
    slave.setRpm(600);

    online("parameters: {'2002.01': 0}").await(Quantity.VELOCITY, Quality.CONFIGURATION_ERROR);
  }

  @Test
  void withSm3TheDeviceIsToldTheCycleInPreOp() throws Exception {
    cycle = "5ms";
    slave.setRpm(600);

    online("sync: sm3").awaitRpm(600, 6);

    assertThat(slave.writes()).contains("1C33:01=1@PREOP", "2201:00=5000000@PREOP");
  }

  @Test
  void withSm3TheSpeedIsNotGoodWhileCyclesAreMissing() throws Exception {
    cycle = "5ms";
    slave.setRpm(600);
    Probe probe = online("sync: sm3");
    AtomicLong cycles = new AtomicLong();

    // The device takes each read for one cycle, so it now finds the shaft twice as fast.
    cable.loseOutbound(
        frame ->
            frame.datagrams().get(0).service() == Service.LRD && cycles.incrementAndGet() % 2 == 0);

    eventually(
        () -> assertThat((Long) probe.latest(probe.entry("2004")).value()).isGreaterThan(1000));
    probe.await(Quantity.VELOCITY, Quality.UNCONFIRMED);
    cable.loseOutbound(frame -> false);
    probe.awaitRpm(600, 6);
    assertThat(probe.history(Quantity.VELOCITY))
        .filteredOn(each -> each.quality() == Quality.GOOD)
        .allMatch(each -> (Double) each.value() < 11);
  }

  @ParameterizedTest
  @ValueSource(strings = {"sm3", "dc"})
  void aCycleThatWouldGiveZerosIsRefused(String sync) throws Exception {
    cycle = "100us";

    Probe probe = start("sync: " + sync).await(Quality.CONFIGURATION_ERROR);

    probe.awaitError("at a cycle of 100 µs an EAx580 sends zeros");
    assertThat(probe.history(Quantity.COUNTS)).noneMatch(each -> each.quality().hasValue());
  }

  @Test
  void atSuchACycleTheRawPdoWorksAndThePositionIsNoZero() throws Exception {
    cycle = "62.5us";
    Probe probe = start("sync: sm3, pdo: 1A03");
    probe.awaitDiagnosis("only the raw position");

    eventually(() -> assertThat(probe.latest(probe.entry("600C")).value()).isEqualTo(AT_13_BITS));
    probe.await(Quality.CONFIGURATION_ERROR);
    assertThat(slave.peek(0x2201, 0)).isEqualTo(62_000);
    assertThat(probe.history(Quantity.COUNTS)).noneMatch(each -> each.quality().hasValue());
  }

  @Test
  void aPresetIsStoredAtOnceAndCountsAgainstTheFlash() throws Exception {
    Probe probe = online("flash-writes-per-minute: 1");

    assertThat(probe.encoder.preset(31)).isTrue();
    assertFails(Kind.TOO_OFTEN, "wears out", () -> probe.encoder.preset(32));
    powerCycle(slave, probe);

    probe.awaitCounts(31);
    assertThat(slave.writes()).contains("6003:00=31@OP");
  }

  @Test
  void aPresetIsNotCalledStoredWhileItsScalingIsNot() throws Exception {
    online("").scale(1024, 4096);
    stop();
    Probe probe = online("");

    assertThat(probe.encoder.preset(31)).isFalse();
    probe.awaitDiagnosis("The scaling is not stored");
    probe.encoder.store();

    assertThat(probe.encoder.preset(32)).isTrue();
    powerCycle(slave, probe);
    probe.awaitCounts(32);
  }

  @Test
  void theDefaultsComeWithTheNextPowerOnAndNoPresetBeforeThatIsCalledStored() throws Exception {
    Probe before = online("");
    before.scale(1024, 4096);
    before.encoder.store();

    assertThat(before.encoder.restore()).isEqualTo(new Encoder.Restored(false, true));
    stop();
    Probe probe = online("");

    probe.awaitDiagnosis("The defaults come with the next power cycle");
    assertThat(probe.encoder.preset(31)).isFalse();
    powerCycle(slave, probe);
    probe.awaitCounts(AT_13_BITS);
    assertThat(probe.encoder.preset(31)).isTrue();
    eventually(() -> assertThat(probe.diagnoses()).isEmpty());
  }

  @Test
  void aRestoreWithAnUnknownOutcomeMayStillEraseTheNextPreset() throws Exception {
    slave.setQuirks(Set.of(Quirk.NO_MAILBOX_REPEAT));
    Probe probe = online("");
    cable.loseInbound(frame -> carries(frame, Service.FPRD, "60111001"));
    assertFails(Kind.OUTCOME_UNKNOWN, "1011.01", probe.encoder::restore);
    probe.awaitReconnects(1);

    assertThat(probe.encoder.preset(31)).isFalse();
  }

  @Test
  void anotherMastersVisitToInitIsNoPowerCycle() throws Exception {
    online("").scale(1024, 4096);
    stop();
    cable.pass(List.of(Datagram.writeAll(0x0120, new byte[] {1, 0})));
    eventually(() -> assertThat(slave.alState()).isOne());

    assertThat(online("").encoder.preset(31)).isFalse();
  }

  @Test
  void aPresetByThePushButtonIsNoticed() throws Exception {
    Probe probe = online("timeout: 800ms, parameters: {'2005': 500}");

    slave.pressButton();

    probe.awaitCounts(500);
    probe.awaitDiagnosis("The position reference changed");
  }

  @ParameterizedTest
  @CsvSource({
    "LOW_BATTERY, GOOD, MAINTENANCE Warning: Battery low, The battery is low",
    "SPEED_VIOLATION, SENSOR_FAILURE, Warning: Speed too high, The shaft turns too fast",
    "INTERNAL_CRC, SENSOR_FAILURE, Alarm: Internal CRC error, Internal CRC error",
    "PARAMETER_DATA, SENSOR_FAILURE, Alarm: Stored data are corrupt, The parameters are corrupt",
    "LIGHT_CONTROL_RESERVE, SENSOR_FAILURE, Alarm: Sampling error, The light control has no"
  })
  void eventsAreNamedByTheManualsTable(
      Eax580Slave.Event event, Quality quality, String bit, String emergency) throws Exception {
    Probe probe = online("");

    slave.setEvent(event, true);
    probe.awaitDiagnosis(bit);
    probe.awaitDiagnosis("Emergency: " + emergency);
    probe.await(quality);
    slave.setEvent(event, false);

    probe.await(Quality.GOOD);
    eventually(() -> assertThat(probe.diagnoses()).isEmpty());
  }

  @Test
  void theEam580HasItsOwnWarning() throws Exception {
    Eax580Slave magnetic = eam580(1);
    line.rewire(List.of(magnetic));
    Probe probe = online("");

    magnetic.setEvent(Eax580Slave.Event.MAGNETIC_SAMPLING_WARNING, true);

    probe.awaitDiagnosis("Warning: Magnetic sampling is weak");
    probe.await(Quality.GOOD);
  }

  @Test
  void noSampleThatCarriesAnAlarmIsGood() throws Exception {
    Probe probe = online("");
    Reading alarm = new Reading(probe.entry("6503"), Quality.GOOD, 0L);

    slave.setPositionFault(true);
    probe.await(Quality.SENSOR_FAILURE);
    probe.awaitSamples(5);

    assertThat(probe.samples())
        .filteredOn(sample -> !sample.readings().contains(alarm))
        .isNotEmpty()
        .allMatch(sample -> sample.readings().get(0).quality() == Quality.SENSOR_FAILURE);
  }

  @Test
  void theTemperatureIsBadWhileItsSensorIs() throws Exception {
    slave.setTemperature(-7);
    Probe probe = online("");
    eventually(() -> assertThat(probe.latest(Quantity.TEMPERATURE).value()).isEqualTo(-7.0));

    slave.setEvent(Eax580Slave.Event.TEMPERATURE_SENSOR, true);

    probe.await(Quantity.TEMPERATURE, Quality.SENSOR_FAILURE);
    assertThat(probe.latest(Quantity.COUNTS).quality()).isEqualTo(Quality.GOOD);
  }

  @Test
  void aChangeOfDirectionThatLeavesTheOffsetFlagsTheReference() throws Exception {
    Probe probe = online("");
    probe.encoder.preset(1000);
    OptionalLong offset = probe.settings().offset();

    probe.write("6000", (Long) probe.read(probe.entry("6000")) ^ 1);

    probe.awaitDiagnosis("reference changed");
    assertThat(probe.settings().offset()).isEqualTo(offset);
  }

  @ParameterizedTest
  @CsvSource({"0xFF02, true", "0xFF06, true", "0xFFF0, true", "0xFF10, false", "0xFF12, false"})
  void aListenerKnowsWhichEmergenciesAreAlarms(int code, boolean spoils) {
    assertThat(new Eax580().spoilsPosition(new Emergency(code, 1, 0))).isEqualTo(spoils);
  }
}
