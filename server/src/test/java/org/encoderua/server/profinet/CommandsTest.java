package org.encoderua.server.profinet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.encoderua.server.rig.Eventually.eventually;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import org.encoderua.drivers.core.ChannelSignal;
import org.encoderua.drivers.core.DeviceException.Kind;
import org.encoderua.drivers.core.Encoder;
import org.encoderua.drivers.core.Quality;
import org.encoderua.drivers.core.Quantity;
import org.encoderua.server.rig.Probe;
import org.encoderua.server.rig.ProfinetRig;
import org.encoderua.simulator.profinet.Ac58Station;
import org.encoderua.simulator.profinet.Quirk;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CommandsTest extends ProfinetRig {
  @Test
  void aPresetSurvivesAPowerCycleOnceStoredAndItsLossIsFlagged() throws Exception {
    Ac58Station station = ac58();
    Probe probe = online("");
    probe.encoder.preset(10);
    probe.encoder.store();
    powerCycle(station, probe);
    probe.awaitCounts(10);

    probe.write("P65000", 20);
    powerCycle(station, probe);

    probe.awaitCounts(10);
    probe.awaitDiagnosis("MAINTENANCE The position reference changed");
    assertThat(station.nonVolatileWrites()).isEqualTo(1);
  }

  @ParameterizedTest
  @CsvSource({"83, 0", "86, 0", "89, 0", "83, 600", "88, 600"})
  void aPresetThatTheDeviceIgnoresIsNotConfirmed(int telegram, int rpm) throws Exception {
    Ac58Station station = ac58(Quirk.IGNORES_PRESET);
    station.setRpm(rpm);
    Probe probe = online("telegram: " + telegram);

    // A turning shaft gets there by itself within a second.
    long ahead = station.position() + 80_000;

    assertFails(Kind.NOT_CONFIRMED, "but reads", () -> probe.encoder.preset(ahead));
  }

  @ParameterizedTest
  @ValueSource(ints = {83, 88, 89})
  void aTurningShaftIsPresetAgainAndAgain(int telegram) throws Exception {
    Ac58Station station = ac58(Quirk.PRESET_PAUSE);
    station.setRpm(-900);
    Probe probe = online("telegram: " + telegram);

    probe.encoder.preset(0);
    probe.encoder.preset(0);

    assertThat(station.writes()).filteredOn("preset=0"::equals).hasSize(2);
  }

  @Test
  void aPresetWhoseConnectionBreaksHasAnUnknownOutcomeAndIsNotRepeated() throws Exception {
    Ac58Station station = ac58();
    Probe probe = online("telegram: 88");
    cell.alter(
        frame ->
            station.position() == 77 && station.connects() == 1 && station.inDataExchange()
                ? null
                : frame);

    assertFails(Kind.OUTCOME_UNKNOWN, "unknown", () -> probe.encoder.preset(77));

    probe.awaitReconnects(1);
    assertThat(station.writes()).containsExactly("preset=77");
    probe.awaitDiagnosis("The position reference changed");
  }

  @Test
  void impossibleValuesNeverReachTheDevice() throws Exception {
    Ac58Station station = ac58();
    Probe probe = online("flash-writes-per-minute: 1");

    assertFails(Kind.INVALID_VALUE, "0 to 33554431", () -> probe.encoder.preset(1 << 25));
    assertFails(Kind.INVALID_VALUE, "0 to 33554431", () -> probe.write("P65000", -1));
    assertFails(Kind.INVALID_VALUE, "1 to 8192", () -> probe.scale(8193, 8193));
    assertFails(Kind.INVALID_VALUE, "2 to 4096000", () -> probe.scale(1000, 4_096_001));
    assertFails(Kind.INVALID_VALUE, "0 to 4", () -> probe.write("P60001", 5));
    assertFails(Kind.INVALID_VALUE, "write 1", () -> probe.write("P971", 2));
    assertFails(Kind.INVALID_VALUE, "write 1", () -> probe.write("P970", 0));
    assertFails(Kind.NOT_WRITABLE, "read-only", () -> probe.write("P972", 1));
    assertFails(Kind.NOT_WRITABLE, "read-only", () -> probe.write("P104", 1));
    assertThat(station.writes()).isEmpty();

    probe.write("P971", 1);
    assertFails(Kind.TOO_OFTEN, "wears out", probe.encoder::store);
    assertThat(station.writes()).containsExactly("P971=1");
  }

  @ParameterizedTest
  @ValueSource(strings = {"UNTYPED_FORMATS", "IMMEDIATE_PARAMETERS", "NO_ACTIVATION"})
  void scalingComesIntoForceHoweverTheDeviceTakesIt(Quirk quirk) throws Exception {
    Ac58Station station = ac58(quirk);
    Probe probe = online("telegram: 88");

    probe.scale(1000, 64_000);

    probe.awaitCounts(36_250);
    assertThat(probe.spells(Quantity.COUNTS))
        .contains(Quality.CHANGING)
        .doesNotContain(Quality.NO_COMMUNICATION);
    assertThat(good(probe, Quantity.POSITION)).containsExactly(100.25, 36.25);
    assertThat(station.nonVolatileWrites()).isZero();
    assertThat(probe.encoder.preset(5)).as("stored, with the scaling not stored").isFalse();
    probe.awaitDiagnosis("The scaling or P65005 is not stored");
    probe.encoder.store();
    assertThat(probe.encoder.preset(6)).isTrue();
    powerCycle(station, probe);
    probe.awaitCounts(6);
    assertThat(probe.settings().range()).isEqualTo(64_000);
    assertThat(probe.diagnoses()).isEmpty();
  }

  @Test
  void anOffsetThatOutlastsAChangeOfDirectionIsNoPresetAnyMore() throws Exception {
    ac58(Quirk.KEEPS_OFFSET);
    Probe probe = online("");
    probe.encoder.preset(5);

    probe.encoder.change(
        new Encoder.AxisChange(Optional.of(true), OptionalLong.empty(), OptionalLong.empty()));

    probe.awaitDiagnosis("The position reference changed");
    assertThat(probe.settings().presetMark()).isNotZero();
  }

  @Test
  void theSameScalingKeepsThePresetAndAnotherFlagsItsLoss() throws Exception {
    Ac58Station station = ac58();
    Probe probe = online("");
    probe.encoder.preset(5);
    List<String> before = station.writes();

    probe.scale(8192, 1 << 25);
    assertThat(station.writes()).isEqualTo(before);
    probe.encoder.change(
        new Encoder.AxisChange(Optional.of(true), OptionalLong.empty(), OptionalLong.empty()));

    probe.awaitDiagnosis("The position reference changed");
    station.setRpm(60);
    probe.awaitRpm(-60, 0.1);
  }

  @Test
  void aChangeThatCannotBeActivatedIsRolledBackWithThePresetKept() throws Exception {
    ac58();
    Probe probe = online("");
    probe.scale(1000, 4_000_000);
    probe.encoder.preset(5);

    assertFails(
        Kind.WRONG_STATE, "P972: its state does not allow", () -> probe.write("P65006", 10));

    assertThat(probe.read(probe.entry("P65006"))).isEqualTo(1000L);
    probe.awaitCounts(5);
  }

  @Test
  void writeProtectionIsToldInWordsAndNotGoneRound() throws Exception {
    Ac58Station station = ac58();
    Probe probe = online("");
    probe.write("P65005", 0x45);

    assertFails(
        Kind.NOT_WRITABLE,
        "the right to change it is missing (error 0x0B); P65005 is 0x0045, which write-protects the"
            + " parameters",
        () -> probe.scale(1000, 1000));
    assertFails(Kind.NOT_WRITABLE, "write-protects the reset", controls(probe)::reset);

    assertThat(station.writes()).containsExactly("P65005=69");
    probe.awaitCounts(UNSET);
  }

  @Test
  void restoreIsInForceAtOnceButNotStored() throws Exception {
    Ac58Station station = ac58();
    Probe probe = online("");
    probe.scale(1000, 64_000);
    probe.encoder.store();

    assertThat(probe.encoder.restore()).isEqualTo(new Encoder.Restored(true, false));

    probe.awaitCounts(UNSET);
    powerCycle(station, probe);
    probe.awaitCounts(36_250);
  }

  @Test
  void configuredParametersAreWrittenOnceAndOutlastARestore() throws Exception {
    Ac58Station station = ac58();
    String keys = "parameters: {P65004: 0x2E, 65006: 1000, p65007: 64000}";
    Probe first = online(keys);
    assertThat(good(first, Quantity.COUNTS)).containsExactly(36_250L);
    first.encoder.preset(5);
    List<String> before = station.writes();
    stop();

    Probe probe = online(keys);

    probe.awaitCounts(5);
    assertThat(station.writes()).isEqualTo(before);
    assertFails(Kind.CONFIGURATION, "has P65006=1000", () -> probe.scale(500, 64_000));
    assertThat(probe.encoder.restore()).isEqualTo(new Encoder.Restored(false, false));
    probe.awaitCounts(36_250);
  }

  @Test
  void aRefusedConfigurationIsTriedOnce() throws Exception {
    Ac58Station station = ac58();
    Probe probe = start("parameters: {P65004: 0x2E, P65006: 9000, P65007: 9000}");

    probe.await(Quality.CONFIGURATION_ERROR).awaitError("P65006: the value is out of limits");
    int frames = cell.sent().size();
    eventually(() -> assertThat(cell.sent()).hasSizeGreaterThan(frames + 15));

    assertThat(station.connects()).isEqualTo(1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UNTAGGED", "RESET_NEEDS_PREPARING"})
  void resetRestartsTheDevice(Quirk quirk) throws Exception {
    Ac58Station station = ac58(quirk);
    Probe probe = online("");

    controls(probe).reset();

    probe.awaitReconnects(1);
    assertThat(station.resets()).isEqualTo(1);
  }

  @Test
  void aSignOfLifeThatIsReadOnlyGoesThroughTheRecordWithTheRest() throws Exception {
    ac58();
    Probe probe = online("");

    controls(probe)
        .configure(
            Map.of(ChannelSignal.ALARM_CHANNEL, 1L, ChannelSignal.SIGN_OF_LIFE_FAILURES, 9L));

    assertThat(probe.read(probe.entry("P65001.1"))).isEqualTo(0x36L);
    assertThat(probe.read(probe.entry("P925"))).isEqualTo(9L);
  }

  @Test
  void aRangeThatLeavesARemainderIsPointedOut() throws Exception {
    ac58();
    Probe probe = online("");

    probe.scale(3600, 36_000);
    probe.awaitDiagnosis("1020 revolutions");
    probe.scale(3600, 28_800);
    eventually(() -> assertThat(probe.diagnoses()).noneMatch(text -> text.contains("1020")));
  }

  @Test
  void afterAStoreThatMayHaveRunTheEarlierScaleNoLongerCountsAsStored() throws Exception {
    Ac58Station station = ac58();
    Probe probe = online("telegram: 860");
    probe.scale(2048, 524_288);
    wire.cell.loseOutbound(frame -> station.stores() > 0);
    assertFails(Kind.OUTCOME_UNKNOWN, "", () -> probe.encoder.store());
    wire.cell.loseOutbound(frame -> false);
    probe.awaitReconnects(1);

    probe.encoder.restore();
    assertThat(probe.encoder.preset(5)).isFalse();
    probe.encoder.store();
    assertThat(probe.encoder.preset(6)).isTrue();
  }
}
