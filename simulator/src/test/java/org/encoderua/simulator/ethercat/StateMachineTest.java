package org.encoderua.simulator.ethercat;

import static org.assertj.core.api.Assertions.assertThat;
import static org.encoderua.simulator.ethercat.Bench.ACK;
import static org.encoderua.simulator.ethercat.Bench.BOOT;
import static org.encoderua.simulator.ethercat.Bench.INIT;
import static org.encoderua.simulator.ethercat.Bench.MS;
import static org.encoderua.simulator.ethercat.Bench.OP;
import static org.encoderua.simulator.ethercat.Bench.PREOP;
import static org.encoderua.simulator.ethercat.Bench.SAFEOP;

import java.time.Duration;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StateMachineTest {
  private final GenericSlave slave = new GenericSlave(1);
  private final Bench bench = new Bench(slave);

  @ParameterizedTest
  @CsvSource({"4, 11:0011", "8, 11:0011", "5, 11:0012", "0, 11:0012", "3, 11:0013", "2, 11:0016"})
  void initRefuses(int state, String status) {
    assertThat(bench.request(state)).isEqualTo(status);
  }

  @Test
  void anErrorHasToBeAcknowledged() {
    bench.request(PREOP);
    bench.setUpMailbox(0x18);
    assertThat(bench.request(PREOP)).isEqualTo("11:0016");
    assertThat(bench.request(PREOP | ACK)).isEqualTo("02:0000");
  }

  @Test
  void theStateDoesNotChangeWithinTheFrame() {
    bench.setUpMailbox(0x18);
    String back =
        bench.frame(
            "ffffffffffff 101010101010 88a4 1c10 0200 0000 2001 0280 0000 0200 0000 0100 0000 3001"
                + " 0200 0000 0000 0000");
    assertThat(back.substring(80, 84)).isEqualTo("0100");
    assertThat(bench.status()).isEqualTo("02:0000");
  }

  @Test
  void bootNeedsTheBootstrapMailboxAndLeadsOnlyToInit() {
    Bench baumer = new Bench(new Eax580Slave(Eax580Slave.Variant.EAM580_ST14_MT16, 1));
    baumer.setUpMailbox(0x18);
    assertThat(baumer.request(BOOT)).isEqualTo("11:0015");
    baumer.setUpMailbox(0x14);
    assertThat(baumer.request(BOOT | ACK)).isEqualTo("03:0000");
    assertThat(baumer.upload(0x1000, 0)).isEqualTo("01000200");
    assertThat(baumer.request(PREOP)).isEqualTo("13:0011");
    assertThat(baumer.request(INIT)).isEqualTo("01:0000");
  }

  @Test
  void safeOpNeedsSyncManagersThatMatchThePdos() {
    bench.toPreOp().setUpInputs(4);
    assertThat(bench.request(SAFEOP)).isEqualTo("12:001e");
    bench.setUpInputs(6);
    assertThat(bench.inputs(6).count()).isZero();
    bench.write(0x0810, "0018 0400 64 00 01 00");
    assertThat(bench.request(SAFEOP | ACK)).isEqualTo("12:001d");
    bench.write(0x0816, "00");
    assertThat(bench.request(SAFEOP | ACK)).isEqualTo("04:0000");
    assertThat(bench.inputs(6).count()).isOne();
  }

  @Test
  void safeOpNeedsASoundSync0() {
    bench.toPreOp().setUpInputs(6);
    bench.set(0x1C33, 1, 2, 2);
    assertThat(bench.request(SAFEOP)).isEqualTo("12:0030");
    bench.startSync0(124_999, MS);
    assertThat(bench.request(SAFEOP | ACK)).isEqualTo("12:0035");
    bench.startSync0(125_000, MS);
    assertThat(bench.request(SAFEOP | ACK)).isEqualTo("04:0000");
  }

  @Test
  void aWorkingSyncManagerIsLockedAndSwitchingItOffTakesTheStateAway() {
    bench.toPreOp().toOp(6);
    bench.setUpInputs(2);
    assertThat(bench.read(0x081A, 2).number()).isEqualTo(6);
    bench.write(0x081E, "00");
    assertThat(bench.status()).isEqualTo("12:001e");
    bench.write(0x0806, "00");
    assertThat(bench.status()).isEqualTo("11:0016");
  }

  @Test
  void noRegisterContentCanBreakASlave() {
    SplittableRandom random = new SplittableRandom(1);
    int[] blocks = {0x0120, 0x0400, 0x0500, 0x0600, 0x0800, 0x0900, 0x0980, 0x1000, 0x2FF0};
    for (int round = 0; round < 300; round++) {
      Bench.powerCycle(slave);
      bench.toPreOp().toOpWithSync0(6, MS);
      for (int i = 0; i < 30; i++) {
        bench.now += random.nextLong(MS);
        int register = blocks[random.nextInt(blocks.length)] + random.nextInt(0x28);
        String data = Bench.hex(random.nextLong(), 1 + random.nextInt(8));
        assertThat(bench.send(random.nextInt(16), 0, register, data).count()).isBetween(0, 3);
        assertThat(bench.inputs(6).count()).isBetween(0, 1);
      }
    }
  }

  @Test
  void aTestCanFailRefuseAndSlowDownTheSlave() {
    bench.toPreOp().toOp(6);
    slave.fail(0x8105);
    assertThat(bench.status()).isEqualTo("14:8105");
    slave.refuse(OP, 0x8104);
    assertThat(bench.request(OP | ACK)).isEqualTo("14:8104");
    slave.refuse(OP, 0);
    slave.setSlowTransition(Duration.ofMillis(300));
    bench.request(OP | ACK);
    bench.now += 299 * MS;
    assertThat(bench.request(OP)).isEqualTo("04:0000");
    bench.now += MS;
    assertThat(slave.alState()).isEqualTo(OP);
  }

  @Test
  void outputsAreNeededForOpActOnlyThereAndFeedTheWatchdog() {
    GenericSlave driven = new GenericSlave(2, GenericSlave.Variant.WITH_OUTPUTS);
    Bench other = new Bench(driven).toPreOp();
    other.setUpInputs(6);
    assertThat(other.request(SAFEOP)).isEqualTo("12:001d");
    other.write(0x0810, "0018 0400 64 00 01 00");
    other.request(SAFEOP | ACK);
    other.request(OP);
    other.now += 2_000 * MS;
    assertThat(other.status()).isEqualTo("14:001b");

    other.write(0x1800, "07000000");
    assertThat(other.request(OP | ACK)).isEqualTo("08:0000");
    assertThat(driven.peek(0x6004, 0)).isEqualTo(410_624);
    other.write(0x1800, "07000000");
    assertThat(driven.peek(0x6004, 0)).isEqualTo(7);

    other.now += 100 * MS;
    assertThat(other.read(0x0440, 3).data()).isEqualTo("010000");
    other.now += 1;
    assertThat(other.read(0x0440, 3).data()).isEqualTo("000001");
    assertThat(other.status()).isEqualTo("14:001b");
  }
}
