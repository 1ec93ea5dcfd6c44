package org.encoderua.server.drivers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.encoderua.server.rig.Eventually.eventually;

import java.time.Duration;
import java.util.stream.Stream;
import org.encoderua.drivers.core.Quality;
import org.encoderua.drivers.core.Quantity;
import org.encoderua.drivers.core.Reading;
import org.encoderua.drivers.link.CanFrame;
import org.encoderua.server.rig.DriverRig;
import org.encoderua.server.rig.Probe;
import org.encoderua.simulator.canopen.Ac58Node;
import org.encoderua.simulator.canopen.GenericNode;
import org.encoderua.simulator.canopen.Quirk;
import org.encoderua.simulator.canopen.SimulatedNode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** The behaviours that devices have been reported to show. */
class FieldQuirksTest extends DriverRig {
  static Stream<Arguments> quirks() {
    return Stream.of(Quirk.values())
        .filter(quirk -> quirk != Quirk.STUCK_TOGGLE)
        .flatMap(quirk -> Stream.of(Arguments.of(quirk, true), Arguments.of(quirk, false)));
  }

  @ParameterizedTest
  @MethodSource("quirks")
  void scalingPresetStoreAndPowerCycleWorkWith(Quirk quirk, boolean ac58) throws Exception {
    SimulatedNode node = ac58 ? new Ac58Node(1) : new GenericNode(1);
    node.setQuirk(quirk, true);
    wire.add(node);
    Probe probe = online("");
    assertThat(probe.latest(Quantity.POSITION).value()).isEqualTo(100.25);
    probe.scale(1000, 4_096_000);
    probe.awaitCounts(100_250);
    probe.encoder.preset(500);
    probe.encoder.store();
    node.setShaft(101.25);

    powerCycle(node, probe);
    probe.awaitCounts(1500);
    assertThat(probe.history(Quantity.POSITION))
        .extracting(Reading::value)
        .containsOnly(100.25, 0.5, 1.5);
  }

  @Test
  void aStuckToggleBitIsALossThatDoesNotFillTheLog() throws Exception {
    Ac58Node node = wire.add(new Ac58Node(1));
    Probe probe = online("timeout: 1s");
    node.setQuirk(Quirk.STUCK_TOGGLE, true);
    probe.awaitReconnects(3);
    assertThat(log.with("no longer toggle")).hasSize(1);
    assertThat(log.with("keeps failing")).hasSize(1);
    eventually(
        () ->
            assertThat(probe.history(Quantity.COUNTS))
                .extracting(Reading::quality)
                .contains(Quality.NO_COMMUNICATION));
  }

  @Test
  void aReplyAfterTheTimeOutDoesNotDisturbTheNextRead() throws Exception {
    Ac58Node node = wire.add(new Ac58Node(1));
    Probe probe = online("timeout: 1600ms");
    node.delayNextReply(0x6501, 0, Duration.ofMillis(1100));
    assertThat(probe.read(probe.entry("6501"))).isEqualTo(8192L);
    assertThat(probe.read(probe.entry("6502"))).isEqualTo(4096L);
    assertThat(wire.frames("601#8001650000000405")).hasSize(1);
  }

  @Test
  void aTransferThatAnEarlierMasterLeftOpenIsEnded() throws Exception {
    GenericNode node = wire.add(new GenericNode(1));
    node.setQuirk(Quirk.STAYS_IN_TRANSFER, true);
    eventually(() -> assertThat(wire.frames("701#00")).isNotEmpty());
    wire.bus.inject(CanFrame.of(0x601, 0x40, 0x08, 0x10, 0, 0, 0, 0, 0));
    assertThat(online("").identified().model().family()).isEqualTo("GenericCia406");
    assertThat(log.with("WARN")).isEmpty();
  }

  @Test
  void aStoppedNodeIsBroughtBack() throws Exception {
    wire.add(new Ac58Node(1));
    eventually(() -> assertThat(wire.frames("701#00")).isNotEmpty());
    wire.bus.inject(CanFrame.of(0, 2, 1));
    online("timeout: 800ms").awaitCounts(UNSET);
  }

  @Test
  void anEmptyEmergencyIsAnOldBootUpMessage() throws Exception {
    wire.add(new Ac58Node(1));
    Probe probe = online("");
    wire.bus.inject(CanFrame.of(0x81));
    probe.awaitReconnects(1);
    assertThat(log.with("it has restarted")).hasSize(1);
  }

  @Test
  void aPdoThatIsTooShortIsCountedAndSkipped() throws Exception {
    wire.add(new Ac58Node(1));
    Probe probe = online("");
    wire.bus.inject(CanFrame.of(0x181, 1, 2, 3));
    eventually(() -> assertThat(probe.encoder.connection().drops()).isEqualTo(1));
    assertThat(probe.history(Quantity.COUNTS)).extracting(Reading::value).containsOnly(UNSET);
  }
}
