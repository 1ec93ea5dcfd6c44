package org.encoderua.simulator.ethercat;

import static org.assertj.core.api.Assertions.assertThat;
import static org.encoderua.simulator.ethercat.Bench.ACK;
import static org.encoderua.simulator.ethercat.Bench.INIT;
import static org.encoderua.simulator.ethercat.Bench.LRW;
import static org.encoderua.simulator.ethercat.Bench.MS;
import static org.encoderua.simulator.ethercat.Bench.OP;
import static org.encoderua.simulator.ethercat.Bench.PREOP;
import static org.encoderua.simulator.ethercat.Bench.SAFEOP;
import static org.encoderua.simulator.ethercat.Bench.number;
import static org.encoderua.simulator.ethercat.Bench.powerCycle;
import static org.encoderua.simulator.ethercat.Bench.tight;

import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class QuirkTest {
  private static final String UPLOAD = "0020 40 1810 01 00000000";
  private static final String VENDOR = "003043181001efcdab00";

  private final GenericSlave slave = new GenericSlave(1);
  private final Bench bench = new Bench(slave);

  private Bench with(Quirk quirk) {
    slave.setQuirks(Set.of(quirk));
    return bench;
  }

  @Test
  void unrelatedCounter() {
    with(Quirk.UNRELATED_COUNTER).toPreOp();
    for (int counter = 1; counter <= 7; counter++) {
      bench.post(3, UPLOAD);
      assertThat(bench.fetch().substring(10, 11)).isNotIn("0", Integer.toString(counter));
    }
  }

  @Test
  void echoedCounter() {
    with(Quirk.ECHOED_COUNTER).toPreOp().post("0a00 0000 00 53" + UPLOAD);
    assertThat(bench.fetch()).isEqualTo("0a0000000053" + VENDOR);
  }

  @Test
  void slowMailbox() {
    with(Quirk.SLOW_MAILBOX).toPreOp().post(3, UPLOAD);
    bench.now += 29 * MS;
    assertThat(bench.post(3, UPLOAD)).isZero();
    bench.now += MS;
    assertThat(bench.post(3, UPLOAD)).isOne();
    bench.now += 100 * MS;
    assertThat(bench.read(0x0805, 1).data()).isEqualTo("08");
    assertThat(List.of(bench.fetchData(), bench.fetchData())).containsOnly(VENDOR);
  }

  @Test
  void staleMailbox() {
    with(Quirk.STALE_MAILBOX).toPreOp().request(INIT);
    bench.request(PREOP);
    assertThat(bench.coe(UPLOAD)).isEqualTo("0030431810010df0ad0b");
    assertThat(bench.fetchData()).isEqualTo(VENDOR);
    assertThat(bench.fetch()).isEmpty();
    powerCycle(slave);
    assertThat(bench.toPreOp().fetchData()).endsWith("0df0ad0b");
  }

  @Test
  void emergenciesBeforeReply() {
    with(Quirk.EMERGENCIES_BEFORE_REPLY).toPreOp();
    assertThat(List.of(bench.coe(UPLOAD), bench.fetchData(), bench.fetchData()))
        .containsOnly("00100000000000000000");
    assertThat(bench.fetchData()).isEqualTo(VENDOR);
  }

  @Test
  void eoeBeforeReply() {
    with(Quirk.EOE_BEFORE_REPLY).toPreOp().post(3, UPLOAD);
    assertThat(bench.fetch()).startsWith("2e0000000012");
    assertThat(bench.fetchData()).isEqualTo(VENDOR);
  }

  @Test
  void siiWithoutEnd() {
    with(Quirk.SII_WITHOUT_END);
    int word = 0x40;
    List<Long> categories = new ArrayList<>();
    while (!bench.sii(word).equals("00000000") && categories.size() < 10) {
      long header = number(bench.sii(word));
      categories.add(header & 0xFFFF);
      word += 2 + (int) (header >> 16);
    }
    assertThat(categories).containsExactly(10L, 30L, 40L, 41L, 50L, 60L);
    assertThat(bench.sii(0x3FE)).isEqualTo("00000000");
  }

  @Test
  void siiMailboxSizeZero() {
    slave.setAlias(9);
    with(Quirk.SII_MAILBOX_SIZE_ZERO);
    assertThat(bench.sii(0x18) + bench.sii(0x1A)).isEqualTo("0010000040100000");
    assertThat(HexFormat.of().formatHex(slave.sii())).contains("00104000260001014010400022000102");
    assertThat(bench.sii(4)).startsWith("0900");
  }

  @Test
  void assignmentReadAborts() {
    with(Quirk.ASSIGNMENT_READ_ABORTS).toPreOp();
    assertThat(bench.upload(0x1C12, 0)).isEqualTo(tight("0020 80 121c 00 00000106"));
    assertThat(bench.upload(0x1C13, 1)).isEqualTo(tight("0020 80 131c 01 00000106"));
    assertThat(slave.peek(0x1C13, 1)).isEqualTo(0x1A00);
  }

  @Test
  void assignmentNeedsClearing() {
    bench.toPreOp().set(0x1C13, 1, 2, 0x1A00);
    assertThat(with(Quirk.ASSIGNMENT_NEEDS_CLEARING).download(0x1C13, 1, 2, 0x1A00))
        .isEqualTo(0x06010003);
    bench.assign(0x1A00);
  }

  @Test
  void noLrw() {
    bench.toPreOp().toOp(6);
    assertThat(bench.send(LRW, 0, 0, "000000000000").count()).isOne();
    assertThat(with(Quirk.NO_LRW).send(LRW, 0, 0, "000000000000").count()).isZero();
    assertThat(bench.inputs(6).count()).isOne();
  }

  @Test
  void slowToOp() {
    with(Quirk.SLOW_TO_OP).toPreOp().setUpInputs(6);
    bench.request(SAFEOP);
    bench.request(OP);
    bench.now += 8_999 * MS;
    assertThat(bench.status()).isEqualTo("04:0000");
    bench.now += MS;
    assertThat(bench.status()).isEqualTo("08:0000");
  }

  @Test
  void opNeedsCyclicFrames() {
    with(Quirk.OP_NEEDS_CYCLIC_FRAMES).toPreOp().setUpInputs(6);
    bench.request(SAFEOP);
    assertThat(bench.request(OP)).isEqualTo("14:001b");
    bench.inputs(6);
    assertThat(bench.request(OP | ACK)).isEqualTo("08:0000");
  }

  @Test
  void noMailboxRepeat() {
    with(Quirk.NO_MAILBOX_REPEAT).toPreOp().coe(UPLOAD);
    bench.write(0x080E, "03");
    assertThat(bench.read(0x080F, 1).data()).isEqualTo("00");
    assertThat(bench.fetch()).isEmpty();
  }
}
