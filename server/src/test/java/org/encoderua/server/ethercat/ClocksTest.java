package org.encoderua.server.ethercat;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.encoderua.server.rig.Eventually.eventually;

import java.time.Duration;
import java.time.Instant;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import org.encoderua.drivers.core.Parameter;
import org.encoderua.drivers.core.Quality;
import org.encoderua.drivers.core.Quantity;
import org.encoderua.drivers.core.Reading;
import org.encoderua.drivers.core.Timebase;
import org.encoderua.drivers.core.Update;
import org.encoderua.drivers.ethercat.wire.Bytes;
import org.encoderua.drivers.ethercat.wire.Datagram;
import org.encoderua.drivers.ethercat.wire.Service;
import org.encoderua.server.config.ConfigException;
import org.encoderua.server.rig.LineRig;
import org.encoderua.server.rig.Probe;
import org.encoderua.simulator.ethercat.Ac58Slave;
import org.encoderua.simulator.ethercat.Eax580Slave;
import org.encoderua.simulator.ethercat.PlainSlave;
import org.encoderua.simulator.ethercat.SimulatedSlave;
import org.junit.jupiter.api.Test;

class ClocksTest extends LineRig {
  private static final long WRAP = 1L << 32;

  private final PlainSlave coupler = line.add(PlainSlave.coupler());
  private final Ac58Slave ac58 = new Ac58Slave(1);
  private final Eax580Slave baumer = eal580(2);

  private List<Probe> bothUnderDc() throws ConfigException {
    line.add(PlainSlave.outputTerminal());
    line.add(ac58);
    line.add(baumer);
    return onlineLine("name: A, position: 2, sync: dc", "name: B, position: 3, sync: dc");
  }

  /** Its clock, less the reference's, which is read before and after. */
  private void assertInStep(SimulatedSlave slave) {
    eventually(
        () -> {
          long before = coupler.systemTime();
          long own = slave.systemTime();
          long after = coupler.systemTime();
          assertThat(after - before).isLessThan(20_000);
          assertThat((long) (int) (own - before)).isBetween(-2_000L, after - before + 2_000);
        });
  }

  @Test
  void clocksThatStartApartAndDriftAreKeptInStep() throws Exception {
    ac58.setClockStart(3_000_000_000L);
    ac58.setClockDrift(100);
    baumer.setClockStart(777_000_000_000_000L);
    baumer.setClockDrift(-100);

    List<Probe> probes = bothUnderDc();
    // As when they warm up, which only the time in each cycle makes up for.
    ac58.setClockDrift(-100);
    baumer.setClockDrift(100);
    probes.get(0).awaitSamples(500);

    assertInStep(ac58);
    assertInStep(baumer);
    assertThat(List.of(ac58.peek(0x1C33, 1), baumer.peek(0x1C33, 1))).containsOnly(2L);
    assertThat(baumer.peek(0x2201, 0)).isEqualTo(2_000_000);
  }

  @Test
  void eachClockIsToldHalfOfTheTimeThatAFrameSpendsBeforeIt() throws Exception {
    bothUnderDc();

    List<Datagram> reads =
        cable
            .pass(
                List.of(
                    Datagram.readAt(0, 0x0900, 8),
                    Datagram.readAt(2, 0x0928, 4),
                    Datagram.readAt(3, 0x0928, 4)))
            .orElseThrow();

    long loop = (int) (Bytes.u32(reads.get(0).data(), 4) - Bytes.u32(reads.get(0).data(), 0));
    assertThat(Bytes.u32(reads.get(2).data(), 0)).isCloseTo(loop / 2, within(2L));
    assertThat(Bytes.u32(reads.get(1).data(), 0)).isStrictlyBetween(0L, loop / 2);
  }

  @Test
  void theLatchTimeIsTheSourceTimeAcrossItsWrap() throws Exception {
    coupler.setClockStart(5 * WRAP - 2_000_000_000L);
    ac58.setRpm(600);
    baumer.setRpm(600);
    List<Probe> probes = bothUnderDc();

    for (Probe probe : probes) {
      Parameter latch = probe.entry(probe == probes.get(0) ? "2009" : "2000");
      eventually(() -> assertThat(wraps(probe.history(latch))).isTrue());
      List<Update.Sample> samples = probe.samples();
      Update.Sample last = samples.get(samples.size() - 1);
      assertThat(last.time()).isBetween(Instant.now().minusSeconds(2), Instant.now());
      // The shaft is a clock of its own: 10 turns a second, whenever the frames came.
      for (Update.Sample sample : samples) {
        double seconds = Duration.between(sample.time(), last.time()).toNanos() / 1e9;
        assertThat((turns(last) - turns(sample)) / 10).isCloseTo(seconds, within(0.001));
      }
      assertThat(probe.history(latch)).doesNotHaveDuplicates();
    }
    assertThat(log.with("latch time is not")).isEmpty();
  }

  private static boolean wraps(List<Reading> times) {
    return IntStream.range(1, times.size())
        .anyMatch(i -> (Long) times.get(i).value() < (Long) times.get(i - 1).value());
  }

  private static double turns(Update.Sample sample) {
    return (Double) sample.readings().get(1).value();
  }

  @Test
  void allLatchAtTheSameMoments() throws Exception {
    List<Probe> probes = bothUnderDc();
    probes.get(0).awaitSamples(50);

    Set<Reading> own = new HashSet<>(probes.get(0).history(probes.get(0).entry("2009")));
    assertThat(probes.get(1).history(probes.get(1).entry("2000")))
        .extracting(Reading::value)
        .containsAnyElementsOf(own.stream().map(Reading::value).toList());
  }

  @Test
  void aSlaveThatComesBackIsSetAgainAndTheOthersRunOn() throws Exception {
    List<Probe> probes = bothUnderDc();

    powerCycle(baumer, probes.get(1));

    assertInStep(baumer);
    assertThat(probes.get(0).encoder.connection().reconnects()).isZero();
  }

  @Test
  void aNewReferenceClockIsFollowed() throws Exception {
    List<Probe> probes = bothUnderDc();

    powerCycle(coupler, probes.get(0));

    probes.get(1).awaitReconnects(1);
    assertInStep(ac58);
    probes.get(1).awaitSamples(20);
    List<Update.Sample> samples = probes.get(1).samples();
    assertThat(samples.get(samples.size() - 1).time())
        .isBetween(Instant.now().minusSeconds(2), Instant.now());
    assertThat(log.with("latch time is not")).isEmpty();
  }

  /** As the EL2828 in a capture, which has the feature bit but no system time. */
  @Test
  void aTerminalThatOnlyTellsItsPortTimesIsNoReference() throws Exception {
    line.rewire(List.of(PlainSlave.terminalWithoutSystemTime(), coupler, baumer));

    onlineLine("name: B, position: 2, sync: dc");

    assertInStep(baumer);
  }

  @Test
  void aStartOfSync0ThatArrivesTooLateIsSetAgain() throws Exception {
    line.add(baumer);
    AtomicBoolean held = new AtomicBoolean();
    cable.tap(
        frame -> {
          if (!at(frame, Service.FPWR, 0x0990).isEmpty() && held.compareAndSet(false, true)) {
            Timebase.SYSTEM.pause(Duration.ofMillis(60));
          }
        });

    Probe probe = onlineLine("name: B, position: 1, sync: dc").get(0);

    assertThat(held).isTrue();
    assertThat(probe.spells(Quantity.COUNTS)).containsExactly(Quality.GOOD);
  }

  @Test
  void aClockOf32BitsCanLeadOneOf64() throws Exception {
    line.rewire(List.of(ac58, baumer));
    ac58.setClockStart(WRAP - 300_000_000L);

    List<Probe> probes =
        onlineLine("name: A, position: 0, sync: dc", "name: B, position: 1, sync: dc");

    probes.get(1).awaitSamples(200);
    assertThat(log.with("latch time is not")).isEmpty();
  }

  @Test
  void anEncoderLeftUnderDcByTheLastRunWorksWithoutIt() throws Exception {
    bothUnderDc();
    stop();
    ac58.setRpm(60);

    onlineLine("name: A, position: 2").get(0).awaitRpm(60, 0.5);

    assertThat(ac58.peek(0x1C33, 1)).isOne();
  }
}
