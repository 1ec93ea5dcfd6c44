package org.encoderua.simulator.ethercat;

import static org.assertj.core.api.Assertions.assertThat;
import static org.encoderua.simulator.ethercat.Bench.MS;
import static org.encoderua.simulator.ethercat.Bench.number;
import static org.encoderua.simulator.ethercat.Bench.tight;

import java.util.List;
import org.junit.jupiter.api.Test;

class Ac58DiagnosisTest {
  private final Ac58Slave slave = new Ac58Slave(1);
  private final Bench bench = new Bench(slave).toPreOp();

  private long speed(long cycle) {
    return (short) number(bench.cycle(8, cycle, 300).substring(8, 12));
  }

  @Test
  void speedFollowsFormula6AndSaturates() {
    assertThat(slave.peek(0x2002, 6)).as("undefined while it is not mapped").isNotZero();
    bench.assign(0x1A02);
    bench.toOp(8);
    slave.setRpm(15);
    assertThat(speed(MS)).isEqualTo(0x7FFE);
    bench.set(0x2002, 2, 2, 2);
    bench.set(0x2002, 3, 2, 256);
    bench.set(0x2002, 3, 2, 0);
    slave.setRpm(-600);
    assertThat(speed(MS)).isEqualTo(-10_240);
  }

  @Test
  void aCycleBeyondHalfTheIntegrationTimeIsATimingFault() {
    bench.assign(0x1A02);
    bench.set(0x2002, 1, 2, 10);
    bench.toOp(8);
    assertThat(speed(5 * MS)).isZero();
    assertThat(speed(8 * MS)).isEqualTo(0x7FFF);
  }

  @Test
  void aSingleTurnEncoderNeedsACycleOfOneMillisecond() {
    Bench single = new Bench(new Ac58Slave(2, 13, 0)).toPreOp();
    single.assign(0x1A02);
    single.toOpWithSync0(8, 2 * MS);
    assertThat(single.cycle(8, 2 * MS, 2).substring(8, 12)).isEqualTo("ff7f");
  }

  @Test
  void readsSoonerThanTheMinimumCycleAreCounted() {
    bench.toOp(4);
    bench.cycle(4, 62_500, 5);
    bench.cycle(4, 62_499, 3);
    assertThat(slave.peek(0x1C33, 12)).isEqualTo(3);
  }

  @Test
  void aSpeedLimitIsAWarningWithAnEmergency() {
    bench.assign(0x1A02);
    bench.set(0x2002, 5, 2, 1000);
    bench.toOp(8);
    slave.setRpm(1);
    speed(MS);
    assertThat(bench.fetchData()).isEqualTo(tight("0010 00ff 00 0100000000"));
    assertThat(slave.peek(0x6505, 0)).isOne();
  }

  @Test
  void aPositionFaultIsAnnouncedResetAndRemembered() {
    slave.setPositionFault(true);
    assertThat(bench.fetchData()).isEqualTo(tight("0010 0010 01 f101000000"));
    assertThat(slave.peek(0x6503, 0)).isOne();
    slave.setPositionFault(false);
    assertThat(bench.fetchData()).isEqualTo(tight("0010 0000 00 f101000000"));
    assertThat(slave.peek(0x1003, 1)).isEqualTo(0xF101_1000L);
    bench.set(0x1003, 0, 1, 0);
    assertThat(slave.peek(0x1003, 0)).isZero();
  }

  @Test
  void missedCyclesWarnAndFiftyInARowRaiseAnEmergency() {
    bench.toOpWithSync0(4, MS);
    bench.cycle(4, MS, 10);
    assertThat(slave.peek(0x6505, 0)).isZero();
    bench.now += 50 * MS;
    assertThat(bench.fetch()).isEmpty();
    bench.now += MS;
    assertThat(bench.fetchData()).isEqualTo(tight("0010 0081 01 0400000000"));
    bench.inputs(4);
    assertThat(bench.fetchData()).isEqualTo(tight("0010 0000 00 0400000000"));
    assertThat(List.of(slave.peek(0x4400, 2), slave.peek(0x6505, 0))).containsExactly(50L, 0x4000L);
    bench.set(0x4400, 2, 4, 0);
    assertThat(slave.peek(0x6505, 0)).isZero();
  }

  @Test
  void temperatureIsLimitedCheckedAndAbsentWithStandardSsi() {
    slave.setTemperature(140);
    assertThat(List.of(slave.peek(0x2120, 4), slave.peek(0x6505, 0), slave.peek(0x6506, 0)))
        .containsExactly(127L, 0x8000L, 0xC00DL);
    slave.setEncoderProtocol(3);
    assertThat(List.of(slave.peek(0x2120, 4), slave.peek(0x6505, 0), slave.peek(0x6506, 0)))
        .containsExactly(0L, 0L, 0x400DL);
  }
}
