package org.encoderua.server.drivers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.encoderua.server.rig.Eventually.eventually;

import java.util.List;
import org.encoderua.drivers.core.DeviceException.Kind;
import org.encoderua.drivers.core.Parameter;
import org.encoderua.drivers.core.Quality;
import org.encoderua.drivers.core.Quantity;
import org.encoderua.drivers.core.Reading;
import org.encoderua.drivers.core.ValueType;
import org.encoderua.drivers.link.CanFrame;
import org.encoderua.drivers.sdo.Address;
import org.encoderua.server.rig.DriverRig;
import org.encoderua.server.rig.Probe;
import org.encoderua.simulator.canopen.Ac58Node;
import org.encoderua.simulator.canopen.Quirk;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class Ac58Test extends DriverRig {
  private final Ac58Node node = wire.add(new Ac58Node(1));

  @Test
  void isRecognisedAndGivesEveryObjectOfItsManual() throws Exception {
    Probe probe = online("");
    assertThat(probe.identified().nameplate().manufacturer()).isEqualTo("Hengstler");
    assertThat(probe.identified().nameplate().serialNumber()).isEqualTo("58000001");
    List<Parameter> entries = probe.identified().model().parameters();
    assertThat(entries.stream().map(entry -> entry.id().substring(0, 4)).distinct())
        .containsExactly(
            ("1000 1001 1003 1004 1005 1008 1009 100A 100B 100C 100D 100E 100F 1010 1011 1014 1018"
                    + " 1800 1802 2000 2001 2002 2003 2004 2005 6000 6001 6002 6003 6004 6200 6500"
                    + " 6501 6502 6503 6504 6505 6506 6507 6508 6509 650A 650B")
                .split(" "));
    for (Parameter entry : entries) {
      Address address = Address.parse(entry.id()).orElseThrow();
      if (entry.type() == ValueType.TEXT) {
        assertThat(probe.read(entry)).asString().isNotEmpty();
      } else {
        assertThat(probe.read(entry))
            .as(entry.id())
            .isEqualTo(node.peek(address.index(), address.sub()));
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "1005, 0x80000100",
    "100C, 300",
    "100D, 9",
    "100E, 0x6A1",
    "1014, 0xF1",
    "1800.01, 0x1F1",
    "1800.02, 253",
    "1800.03, 50",
    "1802.01, 0x281",
    "1802.02, 2",
    "1802.03, 7",
    "2000.04, 0x80000064",
    "2001, 17",
    "2005, 0x10",
    "6000, 0x1003",
    "6001, 100",
    "6002, 4096",
    "6200, 25"
  })
  void everyWritableEntryTakesAWriteAndPositionsGoOn(String id, long value) throws Exception {
    Probe probe = online("");
    probe.write(id, value);
    Address address = Address.parse(id).orElseThrow();
    assertThat(node.peek(address.index(), address.sub())).isEqualTo(value);
    probe.awaitSamples(12);
    probe.awaitCounts(node.peek(0x6004, 0));
    assertThat(probe.encoder.connection().reconnects()).isZero();
  }

  @ParameterizedTest
  @CsvSource({"timer, 181#", "change, 181#", "sync, 080#", "request, 181#R8"})
  void followsTheShaftByEachTransmission(String transmission, String traffic) throws Exception {
    Probe probe = online("transmission: " + transmission);
    node.setRpm(60);
    eventually(() -> assertThat(wire.frames(traffic)).hasSizeGreaterThan(20));
    eventually(
        () ->
            assertThat(wire.frames("181#"))
                .filteredOn(text -> !text.contains("R"))
                .hasSizeGreaterThan(20));
    node.setRpm(0);
    node.setShaft(7.5);
    probe.awaitCounts(61_440);
    assertThat(wire.frames("080#").isEmpty()).isEqualTo(!transmission.equals("sync"));
  }

  @Test
  void aStandingShaftThatSendsNothingStaysGood() throws Exception {
    Probe probe = online("transmission: change, timeout: 1s");
    probe.awaitSamples(5);
    assertThat(wire.frames("181#")).isEmpty();
    assertThat(probe.history(Quantity.COUNTS))
        .containsOnly(new Reading(Quantity.COUNTS, Quality.GOOD, UNSET));
  }

  @ParameterizedTest
  @CsvSource({"0, 1500, 25", "1, 1500, -25", "0, -1500, -25", "4, 1500, 25"})
  void velocityIsPositiveWhileThePositionRisesWhateverTheScaling(
      int operating, double rpm, double turns) throws Exception {
    node.poke(0x6001, 0, 100);
    node.poke(0x6000, 0, operating);
    node.setRpm(rpm);
    Probe probe = online("");
    eventually(
        () ->
            assertThat((Double) probe.latest(Quantity.VELOCITY).value())
                .isCloseTo(turns, within(0.05)));
  }

  @Test
  void speedAndAccelerationComeFromTheirPlacesInThePdo() throws Exception {
    Probe probe = online("transmission: change");
    wire.bus.inject(CanFrame.of(0x181, 0, 0x20, 0, 0, 0x00, 0xFC, 0x80, 0x00));
    eventually(
        () ->
            assertThat(probe.history(Quantity.ACCELERATION))
                .extracting(Reading::value)
                .contains(625.0));
    assertThat(probe.history(Quantity.VELOCITY)).extracting(Reading::value).contains(-25.0);
    assertThat(probe.history(Quantity.POSITION)).extracting(Reading::value).contains(1.0);
  }

  @ParameterizedTest
  @CsvSource({"0, false, false", "1, true, false", "2, false, true"})
  void whatALayoutLeavesOutIsReadOnDemand(int layout, boolean flags, boolean speed)
      throws Exception {
    node.setShaft(1);
    Probe probe =
        online("parameters: {2005: " + layout + ", 2000.02: 0x80001000, 2000.03: 0x40001000}");
    assertThat(probe.pushed().contains(probe.entry("2004"))).isEqualTo(flags);
    assertThat(probe.pushed().contains(Quantity.VELOCITY)).isEqualTo(speed);
    assertThat(probe.read(probe.entry("2004"))).isEqualTo(0b0100L);
    assertThat(probe.read(Quantity.VELOCITY)).isEqualTo(0.0);
    node.setShaft(0.25);
    probe.awaitCounts(2048);
    if (flags) {
      assertThat(probe.latest(probe.entry("2004")).value()).isEqualTo(0b10_0000L);
    }
    assertThat(probe.entry("2004").bits())
        .containsEntry(2, "Above position 2")
        .containsEntry(5, "Below position 3");
  }

  @Test
  void theSecondPdoCanBringTheFlagsBesideTheSpeed() throws Exception {
    Probe probe = online("parameters: {2005: 0x12, 1802.01: 0x281, 1802.02: 1}");
    eventually(() -> assertThat(wire.frames("281#")).hasSizeGreaterThan(5));
    assertThat(probe.pushed()).contains(Quantity.VELOCITY, probe.entry("2004"));
  }

  @Test
  void aNegativeOffsetShiftsThePositionBelowZero() throws Exception {
    Probe probe = online("parameters: {2001: -8192}");
    probe.encoder.preset(-2048);
    probe.awaitCounts(0xFFFF_F800L);
    assertThat(probe.latest(Quantity.POSITION).value()).isEqualTo(-0.25);
    probe.write("6003", 8192);
    probe.awaitCounts(0);
  }

  @Test
  void allOnesInThePresetEntryEraseThePreset() throws Exception {
    Probe probe = online("");
    probe.write("6003", 5);
    probe.awaitCounts(5);
    assertFails(Kind.INVALID_VALUE, "from 0 to", () -> probe.encoder.preset(0xFFFF_FFFFL));
    probe.write("6003", 0xFFFF_FFFFL);
    probe.awaitCounts(UNSET);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aPositionErrorIsBadWhetherOrNotAnEmergencyTellsOfIt(boolean silently) throws Exception {
    node.setQuirk(Quirk.NO_EMERGENCY, silently);
    Probe probe = online("");
    node.setPositionFault(true);
    probe.await(Quality.SENSOR_FAILURE);
    assertThat(probe.latest(Quantity.VELOCITY).quality()).isEqualTo(Quality.SENSOR_FAILURE);
    assertThat(probe.latest(probe.entry("6004")).quality()).isEqualTo(Quality.SENSOR_FAILURE);
    eventually(
        () -> assertThat(probe.diagnoses()).containsExactly("FAILURE Alarm: Position error"));
    assertThat(log.with("emergency 0x1000 (generic error)")).hasSize(silently ? 0 : 1);
    assertFails(Kind.WRONG_STATE, "alarm", () -> probe.encoder.preset(0));
    node.setPositionFault(false);
    probe.awaitCounts(UNSET);
  }

  @Test
  void warningsAreNamedAndLeaveThePositionGood() throws Exception {
    Probe probe = online("");
    node.setWarnings(0b1001);
    eventually(
        () ->
            assertThat(probe.diagnoses())
                .containsExactly(
                    "OUT_OF_SPECIFICATION Warning: Faster than 10000 rpm",
                    "MAINTENANCE Warning: Over 100000 operating hours"));
    probe.await(Quality.GOOD);
    probe.write("1003.00", 0);
    assertThat(node.peek(0x1003, 0)).isZero();
  }

  @Test
  void aRangeThatWouldJumpIsPointedOutEvenWhileCompensationAwaitsARestart() throws Exception {
    Probe probe = online("");
    probe.scale(1000, 3000);
    eventually(() -> assertThat(probe.diagnoses()).singleElement().asString().contains("may jump"));
    probe.write("6000", 0x1004);
    eventually(
        () ->
            assertThat(probe.diagnoses()).hasSize(2).first().asString().contains("has restarted"));
    probe.scale(1000, 4000);
    eventually(
        () ->
            assertThat(probe.diagnoses())
                .singleElement()
                .asString()
                .contains("only then preset it"));
  }

  @ParameterizedTest
  @ValueSource(longs = {0x81, 0x281, 0x80, 0x581, 0x701, 0})
  void anIdentifierThatIsInUseNeverReachesTheDevice(long cobId) throws Exception {
    Probe probe = online("");
    assertFails(Kind.INVALID_VALUE, "reserved or in use", () -> probe.write("1800.01", cobId));
    assertThat(wire.writesTo(1)).doesNotContain("1800");
    probe.awaitSamples(3);
    probe.awaitCounts(UNSET);
  }

  @Test
  void onlyARealRestartPutsBit12InForceAndThatFlagsTheReference() throws Exception {
    Probe probe = online("");
    probe.scale(1000, 3000);
    probe.write("6000", 0x1004);
    probe.encoder.store();
    probe.awaitDiagnosis("lasts 1000000 writes");

    node.setConnected(false);
    probe.await(Quality.NO_COMMUNICATION);
    node.setConnected(true);
    probe.await(Quality.GOOD).awaitSamples(2);
    assertThat(probe.diagnoses()).anyMatch(text -> text.contains("only then preset it"));

    powerCycle(node, probe);
    probe.awaitDiagnosis("reference changed");
    assertThat(probe.diagnoses()).noneMatch(text -> text.contains("only then preset it"));
  }
}
