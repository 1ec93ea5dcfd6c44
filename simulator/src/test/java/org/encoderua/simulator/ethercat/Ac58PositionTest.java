package org.encoderua.simulator.ethercat;

import static org.assertj.core.api.Assertions.assertThat;
import static org.encoderua.simulator.ethercat.Bench.MS;
import static org.encoderua.simulator.ethercat.Bench.PREOP;
import static org.encoderua.simulator.ethercat.Bench.SAFEOP;
import static org.encoderua.simulator.ethercat.Bench.powerCycle;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class Ac58PositionTest {
  private final Ac58Slave slave = new Ac58Slave(1);
  private final Bench bench = new Bench(slave).toPreOp();

  private void scale(int operating, long units, long range) {
    bench.set(0x6000, 0, 2, operating);
    bench.set(0x6001, 0, 4, units);
    bench.set(0x6002, 0, 4, range);
  }

  private void visitOp() {
    bench.toOp(4);
    bench.request(PREOP);
  }

  private long position() {
    return slave.peek(0x6004, 0);
  }

  @Test
  void positionFollowsFormula2AndThenTheConfiguredOffset() {
    scale(4, 1024, 65_536);
    visitOp();
    assertThat(position()).isEqualTo(37_120); // 100.25 * 1024 % 65536
    bench.set(0x6003, 0, 4, 100);
    assertThat(slave.peek(0x6509, 0)).isEqualTo(-37_020);
    slave.moveTo(100);
    assertThat(position()).isEqualTo(65_380);
    slave.moveTo(100.25);
    bench.set(0x2001, 0, 4, -101);
    assertThat(position()).isEqualTo(0xFFFF_FFFFL);
  }

  @Test
  void newScalingWaitsForOpAndAPresetBeforeThatIsLost() {
    scale(5, 1024, 4_194_304);
    bench.set(0x6003, 0, 4, 7);
    assertThat(position()).isEqualTo(7);
    visitOp();
    assertThat(position()).isEqualTo(4_194_304 - 102_656);
    assertThat(slave.peek(0x6003, 0)).isEqualTo(0xFFFF_FFFFL);
  }

  @ParameterizedTest
  @CsvSource({
    "0, 1000, 3000, true",
    "4, 1024, 4096, true",
    "4, 1024, 3000, false",
    "4, 1000, 4096, false",
    "0x1004, 1000, 3000, true"
  })
  void presetWorksAsTable11Says(int operating, long units, long range, boolean functional) {
    scale(operating, units, range);
    bench.store();
    powerCycle(slave);
    long before = position();
    bench.toPreOp().set(0x6003, 0, 4, 7);
    assertThat(position()).isEqualTo(functional ? 7 : before);
    assertThat(before).isNotEqualTo(7);
  }

  @Test
  void residualValueWorksOnlyAfterAResetAndFollowsAShortUnpoweredMove() {
    scale(0x1004, 1000, 3000);
    visitOp();
    slave.moveTo(4096);
    assertThat(position()).isZero();

    slave.moveTo(4095);
    bench.store();
    powerCycle(slave);
    slave.setPowered(false);
    slave.moveTo(4096);
    slave.setPowered(true);
    assertThat(position()).isEqualTo(1000);
  }

  @Test
  void aPresetSurvivesPowerOffOnlyOnceStoredAndAnIdleStoreWritesNothing() {
    bench.set(0x6003, 0, 4, 7);
    powerCycle(slave);
    assertThat(position()).isEqualTo(13_139_968);
    bench.toPreOp().set(0x6003, 0, 4, 7);
    bench.store();
    bench.store();
    powerCycle(slave);
    assertThat(position()).isEqualTo(7);
    assertThat(slave.nonVolatileWrites()).isOne();
    bench.toPreOp().set(0x6003, 0, 4, 0xFFFF_FFFFL);
    assertThat(position()).isEqualTo(13_139_968);
  }

  @Test
  void aRangeOfZeroIsAll32Bits() {
    assertThat(bench.download(0x6002, 0, 4, 0)).isEqualTo(0x06090031);
    Ac58Slave full = new Ac58Slave(2, 20, 12);
    assertThat(full.peek(0x6002, 0)).isZero();
    new Bench(full).toPreOp().set(0x6003, 0, 4, 0xFFFF_FFFEL);
    assertThat(full.peek(0x6004, 0)).isEqualTo(0xFFFF_FFFEL);
  }

  @Test
  void restoreAnswersRebootsAndLastsUntilTheNextReset() {
    scale(4, 1024, 4096);
    bench.store();
    bench.write(0x0010, "0110");
    bench.restore();
    bench.now += 199 * MS;
    assertThat(bench.slavesInReach()).isEqualTo(-1);
    bench.now += MS;
    assertThat(bench.read(0x0010, 2).data() + bench.status()).isEqualTo("000001:0000");
    assertThat(slave.peek(0x6001, 0)).isEqualTo(131_072);
    powerCycle(slave);
    assertThat(slave.peek(0x6001, 0)).isEqualTo(1024);
  }

  @ParameterizedTest
  @CsvSource({
    "0x6000, 0, 2",
    "0x6001, 0, 4",
    "0x6002, 0, 4",
    "0x2000, 1, 4",
    "0x2001, 0, 4",
    "0x2120, 2, 1",
    "0x4402, 0, 1",
    "0x1011, 1, 4",
    "0x1C13, 0, 1",
    "0x1C33, 1, 2"
  })
  void isWritableOnlyInPreOp(int index, int sub, int size) {
    bench.toOp(4);
    assertThat(bench.download(index, sub, size, 1)).isEqualTo(0x08000022);
  }

  @Test
  void refusesWhatTheManualRulesOut() {
    assertThat(bench.download(0x1C13, 1, 2, 0x1A01)).isEqualTo(0x06010003);
    assertThat(bench.download(0x1C33, 1, 2, 0)).isEqualTo(0x06090030);
    assertThat(bench.download(0x6000, 0, 2, 2)).isEqualTo(0x06090030);
    assertThat(bench.download(0x1010, 1, 4, 1)).isEqualTo(0x08000020);
    assertThat(bench.coe("0020 50 1810 00 00000000")).endsWith("00000106");
    bench.toOp(4);
    bench.request(SAFEOP);
    assertThat(bench.download(0x1010, 1, 4, 0x65766173)).isEqualTo(0x08000022);
  }

  @Test
  void warningFlagsShowOnlyWhenMappedAndInputsAreOneReadOld() {
    bench.set(0x2000, 1, 4, 0x8000_0000L + 131_072);
    bench.set(0x2000, 4, 4, 0x4000_0000L + 131_072);
    assertThat(slave.peek(0x2004, 0) + slave.peek(0x2009, 0)).isZero();
    bench.assign(0x1A01);
    bench.toOp(5);
    slave.moveTo(1);
    assertThat(bench.inputs(5).data()).isEqualTo("0080c80001");
    assertThat(bench.inputs(5).data()).isEqualTo("0000020081");
  }
}
