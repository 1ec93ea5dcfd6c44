package org.encoderua.server.listen;

import static org.assertj.core.api.Assertions.assertThat;
import static org.encoderua.server.rig.Eventually.eventually;

import com.google.common.collect.Lists;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.HexFormat;
import java.util.List;
import org.encoderua.drivers.core.LineSlave;
import org.encoderua.drivers.core.Quality;
import org.encoderua.drivers.core.Quantity;
import org.encoderua.drivers.core.Reading;
import org.encoderua.drivers.ethercat.wire.Datagram;
import org.encoderua.drivers.ethercat.wire.Frame;
import org.encoderua.drivers.ethercat.wire.Service;
import org.encoderua.drivers.link.capture.Packet;
import org.encoderua.server.config.ConfigException;
import org.encoderua.server.rig.LineRig;
import org.encoderua.server.rig.Probe;
import org.encoderua.simulator.ethercat.Ac58Slave;
import org.encoderua.simulator.ethercat.Eax580Slave;
import org.encoderua.simulator.ethercat.EncoderSlave;
import org.encoderua.simulator.ethercat.GenericSlave;
import org.encoderua.simulator.ethercat.PlainSlave;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EthercatListenTest extends ListenRig {
  private static final int SOURCE = 6;

  private Probe master(String keys) throws ConfigException {
    return startAny(LineRig.BUS + ", cycle: 2ms" + recording(), "name: E, position: 1, " + keys)
        .get(0)
        .await(Quality.GOOD);
  }

  private <S extends EncoderSlave> S behindCoupler(S slave) {
    wire.line.add(PlainSlave.coupler());
    slave.setRpm(60);
    return wire.line.add(slave);
  }

  private static Eax580Slave eal580() {
    return new Eax580Slave(Eax580Slave.Variant.EAL580_ST13_MT16, 7);
  }

  private static Frame frameOf(Packet packet) {
    return Frame.read(packet.data(), packet.data().length).orElseThrow();
  }

  private static boolean isCyclic(Packet packet) {
    return frameOf(packet).datagrams().stream().anyMatch(each -> each.service() == Service.LRD);
  }

  private static Datagram inputsOf(List<Packet> packets) {
    return frameOf(
            Lists.reverse(packets).stream()
                .filter(EthercatListenTest::isCyclic)
                .findFirst()
                .orElseThrow())
        .datagrams()
        .stream()
        .filter(each -> each.service() == Service.LRD)
        .findFirst()
        .orElseThrow();
  }

  /** The last cycles of a master that has run for a while. */
  private List<Packet> running(List<Packet> all) {
    List<Packet> cyclic = all.stream().filter(EthercatListenTest::isCyclic).toList();
    return cyclic.subList(cyclic.size() - 60, cyclic.size());
  }

  @ParameterizedTest
  @CsvSource({"ac58, true", "ac58, false", "eal580, true", "eal580, false", "generic, true"})
  void besideOurMasterItHasEverySample(String device, boolean bothDirections) throws Exception {
    behindCoupler(
        device.equals("ac58")
            ? new Ac58Slave(7)
            : device.equals("eal580") ? eal580() : new GenericSlave(7));
    Probe master = master("");
    master.scale(1024, 65_536);
    master.encoder.preset(5);
    master.awaitSamples(20);
    master.forgetHistory();
    master.awaitSamples(100);
    List<Packet> packets = recorded();

    listen("ethercat", "position: 1, timeout: 2s");
    play(
        packets.stream()
            .filter(
                packet ->
                    bothDirections
                        || frameOf(packet).datagrams().stream()
                            .anyMatch(each -> each.workingCounter() > 0))
            .toList());

    assertThat(good(probe, Quantity.COUNTS))
        .containsSequence(good(master, Quantity.COUNTS).subList(0, 100));
    assertThat(good(probe, Quantity.POSITION))
        .containsSequence(good(master, Quantity.POSITION).subList(0, 100));
    assertThat(probe.settings()).isEqualTo(master.settings());
    assertThat(probe.identified().nameplate()).isEqualTo(master.identified().nameplate());
    assertThat(probe.overheard()).contains("PRESET The PLC has preset it to 5");
    assertThat(slaves).map(LineSlave::identity).hasSize(2).last().asString().contains("inputs of");
  }

  @Test
  void whatFormatOneRemembersStillMeansTheSame() throws Exception {
    behindCoupler(eal580());
    Probe master = master("");
    master.awaitSamples(100);
    List<Packet> all = recorded();
    memory.remember(
        "L",
        "overheard",
"""
position 1 at 1 station 47321 inputs 3 234881024 20 in LRD:0E000000:20 counter 1
1000=96010200 1008=45417835383020457468657243415420456e636f646572 1009=31 \
100A=56312e302e30 1018.01=ec000000 1018.02=00020000 1018.03=01000000 \
1018.04=07000000 1A04=06 1A04.01=20000460 1A04.02=20000420 1A04.03=20000020 \
1A04.04=10000365 1A04.05=10000565 1A04.06=20002021 1C12=00 1C13=01 1C13.01=041a \
2001.01=0000 2002.01=01 2002.02=03 2002.03=10 2002.04=05 6000=0400 6001=00200000 \
6002=00000020 6003=00000000 6501=00200000 6502=00000100 6507=00040001\
""");

    listen("ethercat", "position: 1");
    play(running(all));

    assertThat(good(probe, Quantity.POSITION))
        .containsAnyElementsOf(good(master, Quantity.POSITION));
  }

  @Test
  void onARunningLineItNeedsToBeToldOrToRemember() throws Exception {
    behindCoupler(eal580());
    Probe master = master("");
    master.awaitSamples(100);
    List<Packet> all = recorded();
    List<Object> last = good(master, Quantity.POSITION);

    listen("ethercat", "position: 1");
    play(running(all));
    pass(2000);
    assertBad(Quality.CONFIGURATION_ERROR, "start-up has not been heard", "logical-address");

    String stated =
        "position: 1, family: baumer-eax580, pdo: 1A04, logical-address: "
            + Integer.toUnsignedLong(inputsOf(all).address());
    listen("ethercat", stated);
    play(running(all));
    assertOnlyCounts("set counts-per-revolution", "set station-address");
    listen("ethercat", stated + ", counts-per-revolution: 8192, total-range: 536870912");
    play(running(all));
    assertThat(good(probe, Quantity.POSITION)).containsAnyElementsOf(last);

    listen("ethercat", "position: 1, timeout: 2s");
    play(all);
    listen("ethercat", "position: 1");
    play(running(all));
    assertThat(good(probe, Quantity.POSITION)).containsAnyElementsOf(last);
    probe.awaitDiagnosis("Not all traffic");

    // Another process image, as from a PLC that was given a new project meanwhile.
    listen("ethercat", "position: 1");
    for (int i = 0; i < 20; i++) {
      cycle(
          Service.LRD,
          inputsOf(all).address(),
          "",
          "01".repeat(inputsOf(all).data().length + 2),
          2);
    }
    pass(2000);
    assertThat(good(probe, Quantity.COUNTS)).isEmpty();
    assertBad(Quality.CONFIGURATION_ERROR, "start-up has not been heard");
  }

  @Test
  void aFaultAndAPowerCutAreFollowed() throws Exception {
    Ac58Slave slave = behindCoupler(new Ac58Slave(7));
    Probe master = master("");
    master.awaitSamples(20);
    slave.setPositionFault(true);
    master.await(Quality.SENSOR_FAILURE);
    slave.setPositionFault(false);
    master.await(Quality.GOOD);
    slave.setPowered(false);
    master.await(Quality.NO_COMMUNICATION);
    eventually(() -> assertThat(slaves).hasSize(1));
    slave.setPowered(true);
    master.awaitReconnects(1);
    master.awaitSamples(20);
    List<Packet> packets = recorded();

    listen("ethercat", "position: 1, timeout: 2s");
    play(packets);

    assertThat(probe.spells(Quantity.COUNTS))
        .containsSubsequence(
            Quality.GOOD, Quality.SENSOR_FAILURE, Quality.GOOD, Quality.CHANGING, Quality.GOOD);
    assertThat(good(probe, Quantity.COUNTS)).doesNotContain(0L);
  }

  private void cycle(Service service, int address, String sent, String returned, int counter) {
    ethernet.pass(1_000_000);
    for (boolean back : sent.isEmpty() ? List.of(true) : List.of(false, true)) {
      byte[] data = HexFormat.of().parseHex(back ? returned : sent);
      ByteBuffer frame =
          ByteBuffer.allocate(60 + data.length)
              .put(SOURCE, (byte) (back ? 2 : 0))
              .putChar(12, (char) 0x88A4)
              .order(ByteOrder.LITTLE_ENDIAN)
              .position(14);
      frame
          .putShort((short) (0x1000 | (12 + data.length)))
          .put((byte) service.code())
          .put((byte) 1)
          .putInt(address)
          .putInt(data.length)
          .put(data)
          .putShort((short) (back ? counter : 0));
      ethernet.add(frame.array());
    }
  }

  private void cycles(Service service, String sent, String returned, int counter) {
    for (int i = 0; i < 20; i++) {
      cycle(service, 0x0100_0000, sent, returned, counter);
    }
    settle();
  }

  private void listenAtStatedPlace(String more) throws ConfigException {
    listen(
        "ethercat",
        "position: 1, layout: [6004/32], logical-address: 0x01000000, counts-per-revolution: 1000,"
            + " total-range: 4096000"
            + more);
  }

  @Test
  void theZerosThatALostSlaveLeavesAreNoPosition() throws Exception {
    listenAtStatedPlace("");
    cycles(Service.LRW, "00000000", "f4010000", 4);
    assertLatest(Quantity.POSITION, Quality.GOOD, 0.5);
    cycles(Service.LRW, "00000000", "f4010000", 3);
    assertLatest(Quantity.POSITION, Quality.GOOD, 0.5);
    for (int i = 0; i < 45; i++) {
      cycles(Service.LRW, "00000000", "00000000", 2);
    }
    assertBad(Quality.NO_COMMUNICATION, "puts no new inputs");
    assertThat(probe.history(Quantity.COUNTS)).map(Reading::value).doesNotContain(0L);
  }

  @Test
  void inputsThatTheMasterSendsRoundAgainAreUncertainOnceASlaveIsMissing() throws Exception {
    listenAtStatedPlace("");
    cycles(Service.LRW, "f3010000", "f3010000", 4);
    assertLatest(Quantity.COUNTS, Quality.UNHEARD, 499L);
    pass(60);
    probe.awaitDiagnosis("set working-counter");
    cycle(Service.LRW, 0x0100_0000, "f3010000", "f4010000", 4);
    cycles(Service.LRW, "f4010000", "f4010000", 4);
    assertLatest(Quantity.COUNTS, Quality.GOOD, 500L);
    cycles(Service.LRW, "f4010000", "f4010000", 3);
    assertLatest(Quantity.COUNTS, Quality.UNHEARD, 500L);
  }

  @Test
  void aSlaveThatIsBackOnTheLineStaysBadUntilItWritesAgain() throws Exception {
    listenAtStatedPlace(", working-counter: 2");
    cycles(Service.LRW, "f4010000", "f4010000", 2);
    cycle(Service.BRD, 0x0130_0001, "", "0800", 1);
    cycles(Service.LRW, "f4010000", "f4010000", 1);
    pass(900);
    assertBad(Quality.NO_COMMUNICATION, "the line ends before position 1");
    cycle(Service.BRD, 0x0130_0002, "", "0900", 2);
    cycles(Service.LRW, "f4010000", "f4010000", 1);
    assertLatest(Quantity.COUNTS, Quality.NO_COMMUNICATION, null);
    cycles(Service.LRW, "f4010000", "f4010000", 2);
    assertLatest(Quantity.COUNTS, Quality.GOOD, 500L);
  }

  @Test
  void inputsThatTheMasterClearsProveNothing() throws Exception {
    listenAtStatedPlace(", working-counter: 2");
    cycles(Service.LRD, "", "f4010000", 2);
    cycles(Service.LRD, "", "f4010000", 1);
    cycles(Service.LRD, "", "00000000", 1);
    assertThat(probe.history(Quantity.COUNTS)).map(Reading::value).doesNotContain(0L);
  }

  @Test
  void afterASilenceAnotherDatagramEndsWhatWasLearnt() throws Exception {
    behindCoupler(eal580());
    master("").awaitSamples(20);
    List<Packet> all = recorded();
    listen("ethercat", "position: 1, timeout: 2s");
    play(all);
    pass(60_000);
    probe.forgetHistory();
    for (int i = 0; i < 20; i++) {
      cycle(
          Service.LRD,
          inputsOf(all).address(),
          "",
          "%02x".formatted(i + 1).repeat(inputsOf(all).data().length + 2),
          1);
    }
    settle();
    assertThat(probe.samples()).isEmpty();
  }

  @Test
  void anAc58sNewScalingIsRememberedAsInForce() throws Exception {
    behindCoupler(new Ac58Slave(7));
    Probe master = master("parameters: {'6000': 4, '6001': 1024, '6002': 65536}");
    master.awaitSamples(100);
    List<Packet> all = recorded();
    listen("ethercat", "position: 1, timeout: 2s");
    play(all);
    pass(60);
    assertThat(probe.spells(Quantity.POSITION)).containsExactly(Quality.GOOD);
    listen("ethercat", "position: 1");
    play(running(all));
    assertThat(probe.latest(Quantity.POSITION).quality()).isEqualTo(Quality.GOOD);
  }

  @Test
  void aLatchTimeThatStandsIsAHungFirmware() throws Exception {
    listen(
        "ethercat", "position: 1, family: hengstler-ac58, pdo: 1A03, logical-address: 0x01000000");
    for (int i = 0; i < 1000; i++) {
      cycle(
          Service.LRD,
          0x0100_0000,
          "0".repeat(16),
          "f4010000%02x000000".formatted(Math.min(i, 50)),
          1);
    }
    settle();
    assertThat(probe.spells(Quantity.COUNTS))
        .containsExactly(Quality.GOOD, Quality.NO_COMMUNICATION);
  }

  @ParameterizedTest
  @CsvSource({"generic, CONFIGURATION_ERROR", "baumer-eax580, GOOD"})
  void aScalingThatIsWrittenInOperationCountsOnlyWhereItIsKnownTo(String family, Quality quality)
      throws Exception {
    listen(
        "ethercat",
        "position: 1, family: "
            + family
            + ", layout: [6004/32], logical-address: 0x01000000, station-address: 1002, known:"
            + " {'6000': 4, '6001': 500, '6002': 4096000, '2001.01': 0}");
    cycles(Service.LRD, "00000000", "f4010000", 1);
    assertLatest(Quantity.POSITION, Quality.GOOD, 1.0);
    cycle(Service.FPWR, 0x1000_03EA, "", "0a0000000013002023016000e8030000", 1);
    cycle(Service.FPRD, 0x1080_03EA, "", "0a000000001300306001600000000000", 1);
    cycles(Service.LRD, "00000000", "f4010000", 1);
    cycles(Service.LRD, "00000000", "f4010000", 1);
    assertLatest(Quantity.COUNTS, Quality.GOOD, 500L);
    assertLatest(Quantity.POSITION, quality, 0.5);
  }

  @Test
  void aStatedWorkingCounterVouchesForAShaftAtZero() throws Exception {
    listenAtStatedPlace(", working-counter: 4");
    cycles(Service.LRW, "", "00000000", 4);
    assertLatest(Quantity.COUNTS, Quality.GOOD, 0L);
    cycles(Service.LRW, "", "00000000", 3);
    assertLatest(Quantity.COUNTS, Quality.UNHEARD, 0L);
  }

  @Test
  void aBaumersZerosAtAShortCycleAreNoPosition() throws Exception {
    listen(
        "ethercat",
        "position: 1, family: baumer-eax580, pdo: 1A00, logical-address: 0x01000000,"
            + " working-counter: 1");
    for (int i = 0; i < 200; i++) {
      ethernet.pass(101_000 - 1_000_000);
      cycle(Service.LRD, 0x0100_0000, "", "00000000", 1);
    }
    settle();
    assertThat(probe.spells(Quantity.COUNTS)).containsExactly(Quality.CONFIGURATION_ERROR);
  }

  @Test
  void aSpeedOfUnknownUnitComesFromThePositions() throws Exception {
    listen(
        "ethercat",
        "position: 1, family: baumer-eax580, pdo: 1A01, logical-address: 0x01000000,"
            + " counts-per-revolution: 1000, total-range: 4096000");
    for (int i = 0; i < 300; i++) {
      cycle(
          Service.LRD,
          0x0100_0000,
          "0".repeat(16),
          "%08x78000000".formatted(Integer.reverseBytes(2 * i + 1)),
          1);
    }
    settle();
    probe.awaitRpm(120, 0.01);
  }
}
