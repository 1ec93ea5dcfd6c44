package org.encoderua.server.ethercat;

import static org.assertj.core.api.Assertions.assertThat;
import static org.encoderua.server.rig.Eventually.eventually;

import java.time.Duration;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.encoderua.drivers.core.Connection;
import org.encoderua.drivers.core.LineSlave;
import org.encoderua.drivers.core.Quality;
import org.encoderua.drivers.core.Quantity;
import org.encoderua.drivers.core.Timebase;
import org.encoderua.drivers.ethercat.wire.Datagram;
import org.encoderua.drivers.ethercat.wire.Frame;
import org.encoderua.drivers.ethercat.wire.Service;
import org.encoderua.server.rig.LineRig;
import org.encoderua.server.rig.Probe;
import org.encoderua.simulator.ethercat.Eax580Slave;
import org.encoderua.simulator.ethercat.PlainSlave;
import org.encoderua.simulator.ethercat.SimulatedSlave;
import org.junit.jupiter.api.Test;

/** What can happen to a line as a whole. */
class LineTest extends ThreeEncoders {
  @Test
  void aPulledCableIsNamedByPositionAndSparesThoseBeforeIt() throws Exception {
    List<Probe> probes = onlineLine(THREE);

    second.setConnected(false);
    probes.get(1).await(Quality.NO_COMMUNICATION).awaitError("position 1");
    probes.get(2).await(Quality.NO_COMMUNICATION).awaitError("position 2");
    eventually(
        () -> assertThat(bus.connection().lastError()).startsWith("position 1 (vendor 0xEC"));
    second.setConnected(true);

    probes.get(1).awaitReconnects(1);
    probes.get(2).awaitReconnects(1);
    assertUndisturbed(probes.get(0));
    assertThat(probes.get(2).history(Quantity.COUNTS))
        .filteredOn(each -> each.quality().hasValue())
        .as("the zeros of a read that nobody answered")
        .allMatch(each -> each.value().equals(AT_13_BITS));
    assertThat(log.with("WARN B: ")).hasSize(1);
  }

  @Test
  void aSlaveThatLeavesOpLosesOnlyItsOwnValuesAndNoCycleOfTheOthers() throws Exception {
    cycle = "20ms";
    List<Probe> probes = onlineLine(THREE);
    second.refuse(8, 0x1A);
    AtomicLong cycles = new AtomicLong();
    int before = probes.get(2).history(Quantity.COUNTS).size();
    cable.tap(
        frame -> {
          if (frame.datagrams().stream().anyMatch(each -> each.address() >>> 16 == 0x080D)
              && frame.datagrams().get(0).service() == Service.LRD) {
            cycles.incrementAndGet();
          }
        });

    second.fail(0x1A);
    probes
        .get(1)
        .await(Quality.CONFIGURATION_ERROR)
        .awaitError("AL status code 0x001A: it has lost synchronisation");
    eventually(() -> assertThat(slaves.get(1).state()).contains("0x001A"));
    second.refuse(8, 0);
    probes.get(1).await(Quality.GOOD);

    long sent = cycles.get();
    assertThat(probes.get(2).history(Quantity.COUNTS).size() - before)
        .isGreaterThanOrEqualTo((int) sent - 3);
    assertUndisturbed(probes.get(0));
    assertUndisturbed(probes.get(2));
    assertThat(log.with("position 1 has left operation, and is in SAFE-OP with")).hasSize(1);
  }

  @Test
  void mailboxTrafficAndATripToPreOpLeaveTheOthersAlone() throws Exception {
    List<Probe> probes = onlineLine("name: A, position: 0", "name: C, position: 2");
    Probe other = probes.get(1);
    Set<Integer> cyclesWithoutOther = ConcurrentHashMap.newKeySet();
    cable.tap(
        frame -> {
          boolean cyclic = frame.datagrams().stream().anyMatch(d -> d.address() == 0x080D_0000);
          if (cyclic && frame.datagrams().stream().noneMatch(d -> d.data().length >= 20)) {
            cyclesWithoutOther.add(frame.index());
          }
        });

    probes.get(0).scale(4096, 4096);
    probes.get(0).encoder.preset(1);
    probes.get(0).identified().model().parameters().forEach(probes.get(0)::reading);

    assertUndisturbed(other);
    assertThat(cyclesWithoutOther).isEmpty();
  }

  @Test
  void aPowerCycleOfTheFirstSlaveHealsAll() throws Exception {
    List<Probe> probes = onlineLine(THREE);

    first.setPowered(false);
    probes.forEach(probe -> probe.await(Quality.NO_COMMUNICATION));
    eventually(() -> assertThat(bus.connection().lastError()).contains("no frame comes back"));
    first.setPowered(true);

    probes.forEach(probe -> probe.awaitReconnects(1));
    eventually(() -> assertThat(bus.connection().state()).isEqualTo(Connection.State.ONLINE));
    assertThat(log.with("WARN line1: ")).hasSize(1);
  }

  @Test
  void couplersTerminalsAndUnconfiguredEncodersStayPassive() throws Exception {
    List<SimulatedSlave> passive =
        List.of(PlainSlave.coupler(), PlainSlave.outputTerminal(), first);
    line.rewire(Stream.concat(passive.stream(), Stream.of(second)).toList());

    List<Probe> probes = startLine("name: B, position: 3, sync: dc", "name: Wrong, position: 0");

    probes.get(0).await(Quality.GOOD);
    probes.get(1).awaitError("has no mailbox for CoE; positions count from 0, couplers included");
    assertThat(passive).allMatch(slave -> slave.highestAlState() == 1 && !slave.gotOutputs());
  }

  @Test
  void aPassiveSlavesErrorCostsNoSample() throws Exception {
    Probe probe = onlineLine("name: B, position: 1").get(0);

    first.fail(0x0001);

    eventually(() -> assertThat(slaves.get(0).state()).contains("0x0001"));
    assertUndisturbed(probe);
  }

  @Test
  void anEncoderThatIsAbsentAtFirstStopsNothingAndComesLater() throws Exception {
    third.setPowered(false);
    List<Probe> probes = startLine(THREE);
    probes.get(2).awaitError("position 2 is missing, and the line ends at position 1");
    probes.get(1).await(Quality.GOOD);

    third.setPowered(true);

    probes.get(2).await(Quality.GOOD);
    assertUndisturbed(probes.get(1));
  }

  @Test
  void errorCountersShowTheFailingCableAndCountPast255() throws Exception {
    onlineLine(THREE);
    eventually(() -> assertThat(slaves).hasSize(3));

    for (int total = 200; total <= 600; total += 200) {
      long expected = total;
      third.addRxErrors(0, 200);
      eventually(() -> assertThat(slaves.get(2).ports().get(0).rxErrors()).isEqualTo(expected));
    }

    assertThat(bus.connection().lastError())
        .startsWith("position 2 gets damaged frames on port 0 (600 so far, and 600 RX errors)");
    assertThat(slaves.get(1).ports())
        .containsExactly(
            new LineSlave.Port(0, true, 0, 0, 0, 0), new LineSlave.Port(1, true, 0, 0, 0, 0));
  }

  @Test
  void sixtyFourEncodersAreReadWithOneDatagramInOneFrame() throws Exception {
    cycle = "20ms";
    line.rewire(LongStream.rangeClosed(1, 64).mapToObj(LineRig::eal580).toList());
    onlineLine(namesFor(64));
    List<Frame> cyclic = cyclicFrames();

    assertThat(cyclic)
        .allMatch(frame -> frame.datagrams().get(0).data().length == 64 * 20)
        .allMatch(frame -> frame.datagrams().size() == 3);
  }

  @Test
  void moreThanAFrameHoldsTakeTwoAndEachGetsItsOwnValue() throws Exception {
    cycle = "20ms";
    List<Eax580Slave> many = LongStream.range(0, 80).mapToObj(LineRig::eal580).toList();
    many.forEach(slave -> slave.moveTo(many.indexOf(slave)));
    line.rewire(many);

    List<Probe> probes = onlineLine(namesFor(80));

    probes.forEach(probe -> probe.awaitCounts(8192L * probes.indexOf(probe)));
    assertThat(cyclicFrames().stream().map(frame -> frame.datagrams().get(0).data().length))
        .containsOnly(72 * 20, 8 * 20);
  }

  private static String[] namesFor(int count) {
    return IntStream.range(0, count)
        .mapToObj(i -> "name: E" + i + ", position: " + i + ", timeout: 6s")
        .toArray(String[]::new);
  }

  private List<Frame> cyclicFrames() {
    List<Frame> cyclic = new CopyOnWriteArrayList<>();
    cable.tap(
        frame -> {
          if (frame.datagrams().get(0).service() == Service.LRD) {
            cyclic.add(frame);
          }
        });
    eventually(() -> assertThat(cyclic).hasSizeGreaterThan(10));
    return List.copyOf(cyclic);
  }

  @Test
  void aFailedInterfaceIsToldOnceAndHeals() throws Exception {
    Probe probe = online("");

    cable.fail("eth1 is down");
    probe.await(Quality.NO_COMMUNICATION).awaitError("eth1 is down");
    cable.fail(null);

    probe.awaitReconnects(1);
    assertThat(log.with("eth1 is down")).hasSize(1);
  }

  @Test
  void whileAnotherMasterIsActiveNothingIsSent() throws Exception {
    byte[] foreign = new byte[60];
    new Frame(0x0101_0101_0101L, 1, List.of(Datagram.readAll(0, 2))).write(foreign);
    cable.deliver(foreign);
    Probe probe = start("");

    probe.awaitError("another master is active on memory:line, sending as 01:01:01:01:01:01");
    assertThat(cable.framesSent()).isZero();
    assertThat(bus.connection().state()).isEqualTo(Connection.State.MISCONFIGURED);
    probe.await(Quality.GOOD);

    cable.deliver(foreign);
    probe.await(Quality.NO_COMMUNICATION);
    long sent = cable.framesSent();
    for (int i = 0; i < 20; i++) {
      cable.deliver(foreign);
      Timebase.SYSTEM.pause(Duration.ofMillis(20));
    }
    assertThat(cable.framesSent()).isEqualTo(sent);
  }

  @Test
  void garbageIsCountedAndIsNoMaster() throws Exception {
    Probe probe = online("");

    cable.deliver(HexFormat.of().parseHex("ffffffffffff01010101010188a4ff170700"));

    eventually(() -> assertThat(bus.connection().drops()).isPositive());
    assertUndisturbed(probe);
  }
}
