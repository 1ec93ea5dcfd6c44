package org.encoderua.server.ethercat;

import static org.assertj.core.api.Assertions.assertThat;
import static org.encoderua.server.rig.Eventually.eventually;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import org.encoderua.drivers.core.DeviceException.Kind;
import org.encoderua.drivers.core.Encoder;
import org.encoderua.drivers.core.Nameplate;
import org.encoderua.drivers.core.Parameter;
import org.encoderua.drivers.core.Quality;
import org.encoderua.drivers.core.Quantity;
import org.encoderua.drivers.core.Reading;
import org.encoderua.drivers.ethercat.wire.Service;
import org.encoderua.server.rig.LineRig;
import org.encoderua.server.rig.Probe;
import org.encoderua.simulator.ethercat.Ac58Slave;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class Ac58EthercatTest extends LineRig {
  private final Ac58Slave slave = line.add(new Ac58Slave(4711));

  @Test
  void itIsKnownByItsIdentityAlthoughItsDeviceTypeIsZero() throws Exception {
    Probe probe = online("");

    probe.awaitCounts(AT_17_BITS);
    assertThat(probe.latest(Quantity.POSITION).value()).isEqualTo(100.25);
    Nameplate plate = probe.identified().nameplate();
    assertThat(List.of(plate.manufacturer(), plate.model(), plate.serialNumber()))
        .containsExactly("Hengstler", "ACURO", "4711");
    assertThat(plate.profileVersion()).isEqualTo("3.2");
    assertThat(probe.diagnoses()).isEmpty();
    assertThat(slave.alState()).isEqualTo(8);
    assertThat(slave.nonVolatileWrites()).isZero();
  }

  @Test
  void everyObjectOfTheManualIsThereAndCanBeRead() throws Exception {
    Probe probe = online("");
    List<Parameter> entries = probe.identified().model().parameters();

    assertThat(entries.stream().map(entry -> entry.id().substring(0, 4)).distinct())
        .containsExactly(
            ("1000 1001 1003 1008 1009 100A 1010 1011 1018 1A00 1A01 1A02 1A03 1C00 1C10 1C11 1C12"
                    + " 1C13 1C33 2000 2001 2002 2003 2004 2006 2009 2120 2121 2122 4400 4401 4402"
                    + " 6000 6001 6002 6003 6004 6500 6501 6502 6503 6504 6505 6506 6507 6508 6509"
                    + " 650A 650B")
                .split(" "));
    assertThat(entries)
        .filteredOn(entry -> probe.reading(entry).quality() == Quality.CONFIGURATION_ERROR)
        .extracting(Parameter::id)
        .containsExactly("2003.06", "2004", "2009");
  }

  @Test
  void scalingGoesThroughPreOpAndOpBeforeThePresetIsSetInPreOp() throws Exception {
    Probe probe = online("");
    probe.forgetHistory();

    probe.scale(4096, 1 << 24);
    probe.awaitCounts(410_624);
    assertThat(probe.encoder.preset(1234)).as("stored").isFalse();

    probe.awaitCounts(1234);
    assertThat(parameterWrites(slave))
        .endsWith(
            "6000:00=4@PREOP",
            "6001:00=4096@PREOP",
            "6002:00=16777216@PREOP",
            "6003:00=1234@PREOP");
    assertThat(probe.spells(Quantity.COUNTS))
        .endsWith(Quality.CHANGING, Quality.GOOD, Quality.CHANGING, Quality.GOOD);
    assertThat(probe.history(Quantity.POSITION))
        .extracting(Reading::value)
        .as("no count under the other scaling")
        .containsOnly(100.25, 1234 / 4096.0);
  }

  /** Formula 2, POS = (Raw x MUL / DIV + OFS) % MOD, worked by hand for 1024 of 65536. */
  @ParameterizedTest
  @CsvSource({"100.25, 500", "101.25, 1524", "164.25, 500", "99.25, 65012", "100.5, 756"})
  void thePositionFollowsTheManualsFormula(double turns, long counts) throws Exception {
    Probe probe = online("parameters: {'6000': 4, '6001': 1024, '6002': 65536}");
    probe.awaitCounts(37_120);
    probe.encoder.preset(500);

    slave.moveTo(turns);

    probe.awaitCounts(counts);
    assertThat(probe.latest(Quantity.POSITION).value()).isEqualTo(counts / 1024.0);
  }

  @Test
  void aPresetSurvivesAPowerCycleOnlyOnceStored() throws Exception {
    Probe probe = online("");
    probe.encoder.preset(77);
    powerCycle(slave, probe);
    probe.awaitCounts(AT_17_BITS);
    probe.awaitDiagnosis("MAINTENANCE The position reference changed");

    probe.encoder.preset(77);
    probe.encoder.store();
    powerCycle(slave, probe);

    probe.awaitCounts(77);
    assertThat(probe.diagnoses()).isEmpty();
  }

  @Test
  void anUnstoredPresetSurvivesTheServersRestartAndAPulledCable() throws Exception {
    online("").encoder.preset(77);
    stop();
    List<Integer> requested = new CopyOnWriteArrayList<>();
    cable.tap(
        frame ->
            frame.datagrams().stream()
                .filter(each -> each.service() == Service.FPWR && each.address() >>> 16 == 0x120)
                .forEach(each -> requested.add(each.data()[0] & 0x0F)));

    Probe probe = online("");
    slave.setConnected(false);
    probe.await(Quality.NO_COMMUNICATION);
    slave.setConnected(true);

    probe.awaitCounts(77);
    assertThat(requested).as("INIT loads the stored values").contains(2, 8).doesNotContain(1);
  }

  @ParameterizedTest
  @CsvSource({"1000, 4096000", "1024, 3072"})
  void aPresetThatTable11RulesOutIsRefusedWithTheReason(long counts, long range) throws Exception {
    Probe probe = online("");
    probe.scale(counts, range);

    assertFails(Kind.WRONG_STATE, "both powers of two", () -> probe.encoder.preset(5));
    assertThat(slave.writes()).noneMatch(write -> write.startsWith("6003"));
  }

  @Test
  void residualCompensationAllowsThatPresetOnlyAfterARestart() throws Exception {
    Probe probe = online("");
    probe.scale(1000, 360_000);
    probe.write("6000", 0x1004);
    assertFails(Kind.NOT_CONFIRMED, "its position reads", () -> probe.encoder.preset(5));

    probe.encoder.store();
    powerCycle(slave, probe);
    probe.awaitDiagnosis("reference changed");
    probe.awaitDiagnosis("at most 1020 times without power");
    probe.encoder.preset(5);

    probe.awaitCounts(5);
  }

  @Test
  void theCountThatWouldEraseThePresetIsRefused() throws Exception {
    line.rewire(List.of(new Ac58Slave(1, 20, 12)));
    Probe probe = online("");
    probe.encoder.preset(5);

    assertFails(Kind.INVALID_VALUE, "erase", () -> probe.encoder.preset(0xFFFF_FFFFL));

    probe.forgetHistory();
    probe.awaitCounts(5);
  }

  @Test
  void aTurningShaftCanBePreset() throws Exception {
    slave.setRpm(60);
    Probe probe = online("");

    probe.encoder.preset(1 << 28);

    eventually(
        () ->
            assertThat((Double) probe.latest(Quantity.POSITION).value()).isBetween(2048.0, 2090.0));
  }

  @Test
  void restoreWaitsForTheRestartAndLastsOnlyUntilTheNext() throws Exception {
    Probe probe = online("");
    probe.scale(4096, 4096);
    probe.encoder.preset(9);
    probe.encoder.store();
    probe.forgetHistory();

    assertThat(probe.encoder.restore()).isEqualTo(new Encoder.Restored(true, false));

    probe.awaitCounts(AT_17_BITS);
    assertThat(probe.spells(Quantity.COUNTS)).endsWith(Quality.CHANGING, Quality.GOOD);
    assertThat(slave.writes()).containsOnlyOnce("1011:01=1684107116@PREOP");
    powerCycle(slave, probe);
    probe.awaitCounts(9);
  }

  @Test
  void aRestoreWhoseReplyDiesWithTheRestartIsJudgedByTheDefaults() throws Exception {
    Probe probe = online("");
    probe.encoder.preset(9);
    AtomicBoolean lost = new AtomicBoolean();
    cable.loseInbound(once(frame -> carries(frame, Service.FPRD, "60111001"), lost));

    assertThat(probe.encoder.restore().active()).isTrue();

    assertThat(lost).isTrue();
    probe.awaitCounts(AT_17_BITS);
    assertThat(slave.writes()).containsOnlyOnce("1011:01=1684107116@PREOP");
  }

  @Test
  void aRangeOfZeroIsTheFull32Bits() throws Exception {
    Ac58Slave wide = new Ac58Slave(1, 20, 12);
    line.rewire(List.of(wide));
    Probe probe = online("");
    probe.scale(1024, 1024);

    probe.scale(1 << 20, 1L << 32);
    wide.moveTo(4095.5);

    assertThat(wide.peek(0x6002, 0)).isZero();
    probe.awaitCounts(4_294_443_008L);
    assertThat(probe.latest(Quantity.POSITION).value()).isEqualTo(4095.5);
  }

  @Test
  void theShiftCountsOnlyWithScalingOnAndMayGoBelowZero() throws Exception {
    Probe probe = online("parameters: {'2001': -2048}");
    assertThat(probe.settings().lowest()).isZero();

    probe.scale(4096, 4096);

    eventually(() -> assertThat(probe.latest(Quantity.POSITION).value()).isEqualTo(-0.25));
  }

  @Test
  void theRangeEndsWhereTheSensorsDoes() throws Exception {
    Probe probe = online("parameters: {'6000': 4, '6001': 1024}");

    assertThat(probe.settings().range()).isEqualTo(1024 * 4096);
  }

  @Test
  void aWarningPositionBringsThePdoWithItsFlags() throws Exception {
    Probe probe = online("");

    probe.write("2000.02", (1L << 31) | 14_000_000);

    Parameter flags = probe.entry("2004");
    eventually(() -> assertThat(probe.latest(flags).value()).isEqualTo(0L));
    slave.moveTo(107);
    eventually(() -> assertThat(probe.latest(flags).value()).isEqualTo(4L));
    assertThat(flags.bits()).containsEntry(2, "Above position 2");
    slave.setRpm(-900);
    probe.awaitRpm(-900, 20);
  }

  @Test
  void aClientMayChooseAnotherPdo() throws Exception {
    Probe probe = online("");

    probe.write("1C13.01", 0x1A03);
    assertFails(Kind.INVALID_VALUE, "no PDO 1A07", () -> probe.write("1C13.01", 0x1A07));
    powerCycle(slave, probe);

    assertThat(probe.pushed()).contains(probe.entry("2009"));
  }

  @Test
  void temperatureAndItsLimitsWork() throws Exception {
    slave.setTemperature(-12);
    Probe probe = online("");
    eventually(() -> assertThat(probe.read(Quantity.TEMPERATURE)).isEqualTo(-12.0));

    probe.write("2120.02", -10);

    assertThat(slave.writes()).anyMatch(write -> write.matches("2120:02=.*@PREOP"));
    probe.awaitDiagnosis("OUT_OF_SPECIFICATION Warning: Temperature beyond its limits");
    slave.setTemperature(140);
    eventually(
        () ->
            assertThat(probe.reading(Quantity.TEMPERATURE).quality())
                .isEqualTo(Quality.OUT_OF_RANGE));
  }

  @Test
  void aSensorWithoutTemperatureGivesNoZero() throws Exception {
    slave.setEncoderProtocol(3);

    assertThat(online("").reading(Quantity.TEMPERATURE).value()).isNull();
  }

  @Test
  void aPositionErrorIsBadAndNamedUntilItClears() throws Exception {
    Probe probe = online("");

    slave.setPositionFault(true);
    probe.await(Quality.SENSOR_FAILURE);
    probe.awaitDiagnosis("FAILURE Alarm: Position error");
    probe.awaitDiagnosis("Emergency: The sensor reports an error");
    assertFails(Kind.WRONG_STATE, "has an alarm", () -> probe.encoder.preset(0));
    slave.setPositionFault(false);

    probe.await(Quality.GOOD);
    eventually(() -> assertThat(probe.diagnoses()).isEmpty());
  }

  @Test
  void anEmergencyIsClearedByCodeZeroWithTheSameVendorBytes() throws Exception {
    Probe probe = online("");
    slave.sendEmergency(0x1000, 0, 0x40F2);
    slave.sendEmergency(0x0000, 0, 0x05);
    eventually(() -> assertThat(log.with("error reset")).hasSize(1));
    probe.awaitDiagnosis("OUT_OF_SPECIFICATION Emergency: The sensor reports a warning");

    slave.sendEmergency(0x0000, 0, 0x40F2);

    eventually(() -> assertThat(probe.diagnoses()).isEmpty());
  }

  @Test
  void itsOwnAlStatusCodesHaveTheirMeaning() throws Exception {
    slave.refuse(2, 0x8104);
    Probe probe = start("").await(Quality.SENSOR_FAILURE);
    probe.awaitError(
        "position 0 refused PRE-OP with AL status code 0x8104: the bus cover cannot read the"
            + " sensor");

    slave.refuse(2, 0);

    probe.await(Quality.GOOD);
  }

  @Test
  void aDeviceThatRefusesToOperateCanBeRestored() throws Exception {
    slave.refuse(4, 0x8101);
    Probe probe = start("").await(Quality.CONFIGURATION_ERROR);
    assertFails(Kind.CONFIGURATION, "parameters are corrupt", () -> probe.encoder.preset(1));
    cable.tap(
        frame -> {
          if (carries(frame, Service.FPWR, "111001")) {
            slave.refuse(4, 0);
          }
        });

    assertThat(probe.encoder.restore().active()).isTrue();

    probe.awaitCounts(AT_17_BITS);
  }

  @Test
  void aScalingThatNeedsALongerCycleIsRolledBackWithItsPreset() throws Exception {
    cycle = "62.5us";
    Probe probe = online("pdo: 1A00");
    probe.encoder.preset(77);

    assertFails(Kind.CONFIGURATION, "it needs a cycle of", () -> probe.scale(1000, 360_000));

    probe.awaitCounts(77);
    assertThat(slave.peek(0x6000, 0)).isZero();
  }

  @Test
  void itCannotRunFree() throws Exception {
    start("sync: free-run").await(Quality.CONFIGURATION_ERROR).awaitError("cannot run free");
  }
}
