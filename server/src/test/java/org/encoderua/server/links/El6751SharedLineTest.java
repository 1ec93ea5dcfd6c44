package org.encoderua.server.links;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.encoderua.drivers.core.Quality;
import org.encoderua.drivers.core.Quantity;
import org.encoderua.drivers.core.Reading;
import org.encoderua.server.config.ConfigException;
import org.encoderua.server.rig.Probe;
import org.encoderua.simulator.canopen.Ac58Node;
import org.encoderua.simulator.canopen.SimulatedCanBus;
import org.encoderua.simulator.ethercat.Ac58Slave;
import org.encoderua.simulator.ethercat.El6751Terminal;
import org.encoderua.simulator.ethercat.PlainSlave;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class El6751SharedLineTest extends TerminalRig {
  private final SimulatedCanBus otherBus = new SimulatedCanBus();
  private final El6751Terminal other = new El6751Terminal(otherBus, 125_000);
  private final Ac58Slave direct = new Ac58Slave(30);

  @BeforeEach
  void addEncoders() {
    wire.add(new Ac58Node(1, 10)).setShaft(1);
    Ac58Node second = new Ac58Node(1, 20);
    second.setShaft(2);
    otherBus.add(second);
    otherBus.start();
  }

  @AfterEach
  void closeOtherBus() {
    stop();
    otherBus.close();
  }

  private List<Probe> start(String keysOfB, String encodersOfLine) throws ConfigException {
    String can =
        "{name: %s, type: canopen, link: 'el6751:line1/%s, encoders: [{timeout: 4s, node-id: 1,"
            + " %s}]}";
    return startPlant(
        can.formatted("a", "1'", "name: A"),
        can.formatted("b", "2', bitrate: 125000", "name: B" + keysOfB),
        "{" + line + ", cycle: 2ms, encoders: [" + encodersOfLine + "]}");
  }

  @Test
  void terminalsAndNativeEncodersShareALineAndFailAlone() throws Exception {
    cable(terminal, other, PlainSlave.outputTerminal(), direct);
    List<Probe> probes = start("", "{name: C, position: 4, timeout: 4s}");
    probes.get(0).awaitCounts(8192);
    probes.get(1).awaitCounts(16_384);
    probes.get(2).awaitCounts(13_139_968);
    probes.get(1).encoder.preset(22);
    probes.forEach(Probe::forgetHistory);

    other.setCanShorted(true);
    probes.get(1).await(Quality.NO_COMMUNICATION);
    other.setCanShorted(false);
    probes.get(1).awaitCounts(22);

    assertThat(probes.get(0).spells(Quantity.COUNTS)).containsExactly(Quality.GOOD);
    assertThat(probes.get(2).spells(Quantity.COUNTS)).containsExactly(Quality.GOOD);
    other.setPowered(false);
    probes.get(1).await(Quality.NO_COMMUNICATION);
    other.setPowered(true);
    probes.get(1).awaitCounts(22);
    probes.get(2).await(Quality.GOOD);
    assertThat(probes.get(0).history(Quantity.COUNTS))
        .extracting(Reading::value)
        .containsOnly(8192L);
  }

  @ParameterizedTest
  @CsvSource({
    "A, device, 'el6751:line1/1 node 1: 8/2/20', which was A",
    "B, replaced-elsewhere, A=8/2/20, which was A",
    "B, displaced, 8/2/21 A, has turned up as A"
  })
  void whatFormatOneRemembersStillMeansTheSame(String owner, String key, String text, String sign)
      throws Exception {
    memory.remember("B", "device", "el6751:line1/2 node 1: 8/2/21");
    memory.remember(owner, key, text);
    cable(PlainSlave.outputTerminal(), other);

    start("", "").get(1).await(Quality.CONFIGURATION_ERROR).awaitError(sign);
  }

  @Test
  void aShiftIsFoundOutEvenIfItFirstPassedForAReplacement() throws Exception {
    cable(terminal, other);
    List<Probe> probes = start("", "");
    probes.forEach(probe -> probe.await(Quality.GOOD));
    try (SimulatedCanBus third = new SimulatedCanBus()) {
      third.add(new Ac58Node(1, 99));
      third.start();
      El6751Terminal inserted = new El6751Terminal(third, 800_000);

      cable(inserted);
      probes.get(0).awaitCounts(UNSET);
      cable(inserted, new El6751Terminal(wire.bus, 125_000), other);

      probes.get(1).await(Quality.CONFIGURATION_ERROR).awaitError("which was A");
      assertThat(probes.get(1).history(Quantity.COUNTS))
          .extracting(Reading::value)
          .doesNotContain(8192L);
      stop();
      probes = start("", "");
      probes
          .get(0)
          .await(Quality.CONFIGURATION_ERROR)
          .awaitError("the one before it has turned up as B");
    }
    cable(terminal, other);
    probes.get(0).awaitCounts(8192);
    probes.get(1).awaitCounts(16_384);
  }

  @Test
  void anEncoderOfAnotherBusIsRefusedWhenTheTerminalsHaveShifted() throws Exception {
    El6751Terminal shifted = new El6751Terminal(wire.bus, 125_000);
    cable(terminal, other);
    List<Probe> probes = start("", "");
    probes.forEach(probe -> probe.await(Quality.GOOD));

    cable(PlainSlave.outputTerminal(), shifted, other);

    probes.get(1).await(Quality.CONFIGURATION_ERROR).awaitError("which was A on el6751:line1/1");
    assertThat(probes.get(1).history(Quantity.COUNTS))
        .extracting(Reading::value)
        .doesNotContain(8192L);
    stop();
    start(", serial: 10", "").get(1).awaitCounts(8192);
  }
}
