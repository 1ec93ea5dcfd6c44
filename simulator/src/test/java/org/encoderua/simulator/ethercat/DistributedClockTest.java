package org.encoderua.simulator.ethercat;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.encoderua.simulator.ethercat.Bench.ARMW;
import static org.encoderua.simulator.ethercat.Bench.BRD;
import static org.encoderua.simulator.ethercat.Bench.BWR;
import static org.encoderua.simulator.ethercat.Bench.MS;
import static org.encoderua.simulator.ethercat.Bench.OP;
import static org.encoderua.simulator.ethercat.Bench.SAFEOP;
import static org.encoderua.simulator.ethercat.Bench.hex;
import static org.encoderua.simulator.ethercat.Bench.number;

import java.util.List;
import org.junit.jupiter.api.Test;

class DistributedClockTest {
  private final PlainSlave reference = PlainSlave.coupler();
  private final Ac58Slave narrow = new Ac58Slave(1);
  private final Eax580Slave wide = new Eax580Slave(Eax580Slave.Variant.EAL580_ST13_MT16, 2);
  private final Bench bench = new Bench(reference, narrow, wide);

  private long read(int position, int register, int size) {
    bench.position = position;
    return bench.read(register, size).number();
  }

  /** Measures the delays and writes the offsets, as a master does. */
  private void align() {
    bench.send(BWR, 0, 0x0900, "00000000");
    long firstLoop = (int) (read(0, 0x0904, 4) - read(0, 0x0900, 4));
    for (int i = 0; i < 3; i++) {
      long loop = i == 2 ? 0 : (int) (read(i, 0x0904, 4) - read(i, 0x0900, 4));
      long delay = (firstLoop - loop) / 2;
      long latched = read(i, 0x0918, 8);
      bench.write(0x0920, hex(delay - latched, 8));
      bench.write(0x0928, hex(delay, 4));
    }
  }

  private void distribute(int cycles) {
    for (int i = 0; i < cycles; i++) {
      bench.now += MS;
      assertThat(bench.send(ARMW, 0, 0x0910, "00".repeat(8)).count()).isEqualTo(3);
    }
  }

  private long ahead(SimulatedSlave slave) {
    return (int) (slave.systemTime() - reference.systemTime());
  }

  @Test
  void receiveTimesGiveTheDelaysAndAnOpenEndLatchesNothing() {
    bench.send(BWR, 0, 0x0900, "00000000");
    assertThat((int) (read(0, 0x0904, 4) - read(0, 0x0900, 4))).isBetween(2199, 2201);
    assertThat((int) (read(1, 0x0904, 4) - read(1, 0x0900, 4))).isBetween(959, 961);
    assertThat(read(2, 0x0904, 4)).isEqualTo(0x66666F68);
  }

  @Test
  void theWidthShowsInTheFeaturesAndInTheTime() {
    narrow.setClockStart(0x1_0000_0005L);
    wide.setClockStart(0x1_0000_0005L);
    assertThat(List.of(read(1, 8, 2), narrow.systemTime())).containsExactly(0x04L, 5L);
    assertThat(List.of(read(2, 8, 2), wide.systemTime())).containsExactly(0x0CL, 0x1_0000_0005L);
  }

  @Test
  void aTerminalCanAnnounceAClockAndHaveOnlyReceiveTimes() {
    Bench other = new Bench(PlainSlave.terminalWithoutSystemTime());
    assertThat(other.read(8, 1).data()).isEqualTo("0c");
    assertThat(other.read(0x0900, 16).count()).isOne();
    assertThat(other.read(0x0918, 8).count()).isZero();
  }

  @Test
  void clocksDriftApartUnlessTheTimeIsDistributed() {
    reference.setClockDrift(-20);
    narrow.setClockDrift(80);
    align();
    bench.now += 1_000 * MS;
    assertThat(ahead(narrow)).isCloseTo(100_000, within(5L));

    distribute(5_000);
    assertThat(ahead(narrow)).isCloseTo(0, within(10L));
    assertThat(ahead(wide)).isCloseTo(0, within(10L));
    assertThat(read(1, 0x092C, 4) & 0x7FFF_FFFF).isLessThan(10);
  }

  @Test
  void aLargeDifferenceIsWorkedOffSlowlyAndItsSignShows() {
    List.of(reference, narrow, wide).forEach(slave -> slave.setClockDrift(0));
    align();
    bench.write(0x0920, hex(read(2, 0x0920, 8) + 10 * MS, 8));
    distribute(1);
    assertThat(read(2, 0x092C, 4)).isEqualTo(0x8000_0000L + 10 * MS);
    distribute(1_000);
    assertThat(ahead(wide)).isCloseTo(9_500_000, within(1_000L));
    bench.write(0x0930, "0010");
    assertThat(read(2, 0x092C, 4)).isZero();
  }

  @Test
  void aStartTimeInThePastGivesNoPulseUntilTheClockWraps() {
    for (int i = 1; i <= 2; i++) {
      bench.position = i;
      bench.toPreOp().setUpInputs(4);
      bench.startSync0(MS, -MS);
      bench.request(SAFEOP);
      assertThat(bench.request(OP)).isEqualTo("04:0000");
    }
    bench.now += 2_000 * MS;
    assertThat(bench.send(BRD, 0, 0x0134, "0000").number()).isEqualTo(0x002D);

    bench.now += 2_400 * MS;
    bench.send(BWR, 0, 0x0120, "1800");
    assertThat(narrow.alState()).isEqualTo(OP);
    assertThat(wide.alState()).isEqualTo(SAFEOP);
  }

  @Test
  void inputsAreThoseOfTheLastPulse() {
    bench.position = 1;
    narrow.setClockDrift(0);
    bench.toPreOp().assign(0x1A03);
    bench.toOpWithSync0(8, MS);
    long next = read(1, 0x0990, 4);
    assertThat(number(bench.cycle(8, MS, 3).substring(8))).isEqualTo(next + 2 * MS);
    assertThat(narrow.peek(0x1C33, 1)).isEqualTo(2);
  }

  @Test
  void opIsLeftWhenThePulsesEnd() {
    bench.position = 2;
    bench.toPreOp().toOpWithSync0(4, MS);
    bench.write(0x0920, hex(1_000 * MS, 8));
    assertThat(bench.status()).isEqualTo("14:002c");
  }
}
