package org.encoderua.server.drivers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.encoderua.server.rig.Eventually.eventually;

import java.util.List;
import java.util.stream.IntStream;
import org.encoderua.drivers.core.Connection;
import org.encoderua.drivers.core.DeviceException.Kind;
import org.encoderua.drivers.core.Quality;
import org.encoderua.drivers.core.Quantity;
import org.encoderua.drivers.core.Reading;
import org.encoderua.server.rig.DriverRig;
import org.encoderua.server.rig.Probe;
import org.encoderua.simulator.canopen.Ac58Node;
import org.encoderua.simulator.canopen.GenericNode;
import org.encoderua.simulator.canopen.Quirk;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What starting, stopping and reconnecting may do to a plant. */
class ConnectingTest extends DriverRig {
  private static final String SCALED = "parameters: {6000: 4, 6001: 1000, 6002: 4096000}";

  private final Ac58Node node = wire.add(new Ac58Node(1));

  @Test
  void aPresetThatIsNotStoredOutlivesCableAdapterAndServer() throws Exception {
    Probe probe = online(SCALED);
    assertThat(log.with("writing 1000 to 6001, which was 8192")).hasSize(1);
    probe.encoder.preset(77);
    wire.forget();

    node.setConnected(false);
    probe.await(Quality.NO_COMMUNICATION);
    node.setConnected(true);
    probe.awaitCounts(77);
    wire.bus.setPlugged(false);
    probe.await(Quality.NO_COMMUNICATION);
    wire.bus.setPlugged(true);
    probe.awaitCounts(77);
    stop();
    Probe again = online(SCALED);
    again.awaitSamples(3);

    again.awaitCounts(77);
    assertThat(again.diagnoses()).isEmpty();
    assertThat(wire.writesTo(1)).isEmpty();
    assertThat(node.eepromWrites()).isZero();
  }

  @Test
  void aPresetLostWhileTheServerWasDownIsFlaggedUntilSetAgain() throws Exception {
    online("").encoder.preset(77);
    stop();
    node.setPowered(false);
    node.setPowered(true);
    Probe probe = online("");
    eventually(
        () ->
            assertThat(probe.diagnoses())
                .singleElement()
                .asString()
                .startsWith("MAINTENANCE The position reference changed"));
    probe.encoder.preset(77);
    eventually(() -> assertThat(probe.diagnoses()).isEmpty());
  }

  @Test
  void aPresetThatTheConfigurationErasesIsFlagged() throws Exception {
    node.poke(0x6003, 0, 5);
    Probe probe = online(SCALED);
    eventually(
        () ->
            assertThat(probe.diagnoses()).singleElement().asString().contains("reference changed"));
  }

  @Test
  void aReplacedEncoderIsFlagged() throws Exception {
    Probe probe = online("");
    wire.bus.remove(node);
    wire.add(new Ac58Node(1, 4711));
    eventually(
        () ->
            assertThat(probe.diagnoses())
                .singleElement()
                .asString()
                .contains("serial number 4711"));
  }

  @ParameterizedTest
  @CsvSource({
    "family: hengstler-ac58, is not of family",
    "serial: 12, does not have serial number 12"
  })
  void anotherDeviceThanTheConfiguredOneIsNotCommanded(String keys, String reason)
      throws Exception {
    wire.bus.remove(node);
    wire.add(new GenericNode(1));
    Probe probe = start(keys).await(Quality.CONFIGURATION_ERROR);
    assertFails(Kind.CONFIGURATION, reason, () -> probe.encoder.preset(0));
    assertThat(probe.encoder.connection().state()).isEqualTo(Connection.State.MISCONFIGURED);
    assertThat(wire.frames("000#")).isEmpty();
    assertThat(wire.writesTo(1)).isEmpty();
  }

  @Test
  void aRefusedConfigurationIsRolledBackAndNotTriedAgain() throws Exception {
    node.poke(0x6003, 0, 5);
    Probe probe = start("parameters: {6000: 4, 6001: 9000}").await(Quality.CONFIGURATION_ERROR);
    assertThat(probe.encoder.connection().lastError()).contains("0x06090031");
    wire.forget();
    eventually(() -> assertThat(wire.frames("601#4018100100")).hasSizeGreaterThan(2));
    assertThat(wire.writesTo(1)).isEmpty();
    assertThat(node.peek(0x6000, 0)).isZero();
    assertThat(node.peek(0x6004, 0)).isEqualTo(5);
  }

  @Test
  void aRefusedPdoSettingIsNotTriedAgainEither() throws Exception {
    node.refuseWrites(0x1800, 3, 0x0609_0030);
    start("parameters: {1800.03: 7}").await(Quality.CONFIGURATION_ERROR);
    wire.forget();
    eventually(() -> assertThat(wire.frames("601#4018100100")).hasSizeGreaterThan(2));
    assertThat(wire.writesTo(1)).isEmpty();
  }

  @Test
  void aScalingOrPresetThatSomeoneElseSetsIsNoticed() throws Exception {
    Probe probe = online("timeout: 600ms");
    node.poke(0x6001, 0, 1000);
    node.poke(0x6000, 0, 4);
    probe.awaitReconnects(1);
    eventually(() -> assertThat(probe.latest(Quantity.POSITION).value()).isEqualTo(100.25));
    probe.encoder.store();
    node.poke(0x6003, 0, 5);
    eventually(() -> assertThat(probe.diagnoses()).anyMatch(text -> text.contains("offset 0] to")));
  }

  @Test
  void aRestartThatNothingAnnouncesGivesNoPositionUnderTheOldScaling() throws Exception {
    node.setQuirk(Quirk.NO_BOOT_UP, true);
    Probe probe = online("parameters: {100C: 60000}");
    probe.scale(4096, 4096L * 4096);
    probe.awaitSamples(5);
    powerCycle(node, probe);
    probe.awaitCounts(UNSET);
    assertThat(probe.history(Quantity.POSITION)).extracting(Reading::value).containsOnly(100.25);
  }

  @Test
  void anAbsentEncoderIsLoggedOnceAndHoldsUpNoOther() throws Exception {
    Ac58Node stranger = wire.add(new Ac58Node(3));
    List<Probe> probes =
        startBus(
            "link: memory:bus", "name: Here, node-id: 1", "name: Away, node-id: 2, timeout: 200ms");
    probes.get(0).awaitCounts(UNSET);
    probes.get(1).await(Quality.NO_COMMUNICATION);
    assertFails(Kind.NO_COMMUNICATION, "node 2 does not answer", probes.get(1).encoder::store);
    eventually(() -> assertThat(wire.frames("702#R")).hasSizeGreaterThan(2));
    assertThat(log.with("WARN"))
        .singleElement()
        .asString()
        .contains("Away: node 2 does not answer");

    Ac58Node late = wire.add(new Ac58Node(2));
    probes.get(1).awaitCounts(UNSET);
    assertThat(late.eepromWrites()).isZero();
    assertThat(wire.frames("000#")).allMatch(frame -> frame.endsWith("01") || frame.endsWith("02"));
    assertThat(wire.frames("60" + stranger.nodeId())).isEmpty();
  }

  @Test
  void twoEncodersOnOneIdentifierAreNeverMixedUp() throws Exception {
    Ac58Node second = wire.add(new Ac58Node(2));
    second.setShaft(1);
    second.poke(0x1800, 1, 0x181);
    second.setConnected(false);
    List<Probe> probes = startBus("link: memory:bus", "name: A, node-id: 1", "name: B, node-id: 2");
    probes.get(0).await(Quality.GOOD);
    second.setConnected(true);
    probes.get(1).await(Quality.CONFIGURATION_ERROR);
    probes.get(0).awaitSamples(10);
    assertThat(probes.get(0).history(Quantity.COUNTS))
        .extracting(Reading::value)
        .containsOnly(UNSET);
    assertThat(probes.get(1).encoder.connection().lastError()).contains("in use by node 1");
  }

  @Test
  void aPdoSettingThatWasWrittenComesBackAfterAPowerCycle() throws Exception {
    Probe probe = online("");
    probe.write("6200", 33);
    powerCycle(node, probe);
    assertThat(node.peek(0x6200, 0)).isEqualTo(33);
  }

  @Test
  void aFullBusOfEncodersComesUp() throws Exception {
    IntStream.rangeClosed(2, 31).forEach(id -> wire.add(new Ac58Node(id)).setShaft(id));
    node.setShaft(1);
    List<Probe> probes =
        startBus(
            "link: memory:bus",
            IntStream.rangeClosed(1, 31)
                .mapToObj(id -> "name: E" + id + ", node-id: " + id)
                .toArray(String[]::new));
    for (int id = 1; id <= 31; id++) {
      probes.get(id - 1).awaitCounts(8192L * id);
    }
    assertThat(bus.estimatedLoad()).isLessThanOrEqualTo(0.4);
  }
}
