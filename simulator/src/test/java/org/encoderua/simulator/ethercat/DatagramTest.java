package org.encoderua.simulator.ethercat;

import static org.assertj.core.api.Assertions.assertThat;
import static org.encoderua.simulator.ethercat.Bench.ACK;
import static org.encoderua.simulator.ethercat.Bench.APRD;
import static org.encoderua.simulator.ethercat.Bench.APRW;
import static org.encoderua.simulator.ethercat.Bench.APWR;
import static org.encoderua.simulator.ethercat.Bench.ARMW;
import static org.encoderua.simulator.ethercat.Bench.BRW;
import static org.encoderua.simulator.ethercat.Bench.BWR;
import static org.encoderua.simulator.ethercat.Bench.FPRD;
import static org.encoderua.simulator.ethercat.Bench.FPRW;
import static org.encoderua.simulator.ethercat.Bench.FPWR;
import static org.encoderua.simulator.ethercat.Bench.FRMW;
import static org.encoderua.simulator.ethercat.Bench.INIT;
import static org.encoderua.simulator.ethercat.Bench.LRD;
import static org.encoderua.simulator.ethercat.Bench.LRW;
import static org.encoderua.simulator.ethercat.Bench.LWR;
import static org.encoderua.simulator.ethercat.Bench.OP;
import static org.encoderua.simulator.ethercat.Bench.SAFEOP;
import static org.encoderua.simulator.ethercat.Bench.powerCycle;
import static org.encoderua.simulator.ethercat.Bench.tight;

import org.junit.jupiter.api.Test;

class DatagramTest {
  private static final String ETHERNET = "ffffffffffff 101010101010 88a4";

  private final PlainSlave first = PlainSlave.coupler();
  private final PlainSlave terminal = PlainSlave.outputTerminal();
  private final Bench bench = new Bench(first, terminal, PlainSlave.coupler());

  /** The reply is that of a real EK1100, EL2828 and EL2889. */
  @Test
  void broadcastReadMergesCountsAndMarksTheFrame() {
    assertThat(bench.frame(ETHERNET + "0d10 07 00 0000 0000 0100 0000 00 0000"))
        .isEqualTo(
            tight("ffffffffffff 121010101010 88a4 0d10 07 00 0300 0000 0100 0000 13 0300")
                + "00".repeat(31));
  }

  @Test
  void positionCountsUpAndPicksOneSlave() {
    assertThat(bench.send(APRD, -1, 0, "ff")).isEqualTo(new Bench.Reply(2, "12", 1));
    assertThat(bench.send(APRD, -3, 0, "ff")).isEqualTo(new Bench.Reply(0, "ff", 0));
  }

  @Test
  void exchangesReturnTheOldContentAndCountThree() {
    bench.send(APWR, -1, 0x0010, "0110");
    assertThat(bench.send(FPWR, 0x1001, 0x1000, "01").count()).isOne();
    assertThat(bench.send(FPRW, 0x1001, 0x1000, "02")).isEqualTo(new Bench.Reply(0x1001, "01", 3));
    assertThat(bench.send(APRW, -1, 0x1000, "04")).isEqualTo(new Bench.Reply(2, "02", 3));
    assertThat(bench.send(BRW, 0, 0x1000, "10")).isEqualTo(new Bench.Reply(3, "14", 9));
  }

  @Test
  void multipleWriteReadsOneSlaveAndWritesTheOthers() {
    bench.send(APWR, 0, 0x0010, "0110");
    bench.write(0x1000, "ab");
    assertThat(bench.send(ARMW, 0, 0x1000, "00")).isEqualTo(new Bench.Reply(3, "ab", 3));
    bench.write(0x1000, "cd");
    assertThat(bench.send(FRMW, 0x1001, 0x1000, "00")).isEqualTo(new Bench.Reply(0x1001, "cd", 3));
    assertThat(bench.send(APRD, -2, 0x1000, "00").data()).isEqualTo("cd");
  }

  @Test
  void missingRegistersAndUnknownCommandsDoNotCount() {
    assertThat(bench.send(BWR, 0, 0x0630, "00".repeat(16)).count()).isEqualTo(2);
    assertThat(bench.send(BWR, 0, 0x0910, "00".repeat(8)).count()).isEqualTo(2);
    assertThat(bench.write(0x0130, "0800")).isZero();
    assertThat(bench.read(0xFFFE, 8).count()).isZero();
    assertThat(bench.send(0, 0, 0, "55")).isEqualTo(new Bench.Reply(0, "55", 0));
    assertThat(bench.send(15, 0, 0, "55")).isEqualTo(new Bench.Reply(0, "55", 0));
  }

  @Test
  void aNewStationAddressHoldsFromTheNextFrame() {
    String back =
        bench.frame(
            ETHERNET
                + "1b10 02 01 0000 1000 0280 0000 0110 0000 04 02 0110 0000 0100 0000 00 0000");
    assertThat(back.substring(32))
        .startsWith(tight("02 01 0300 1000 0280 0000 0110 0100 04 02 0110 0000 0100 0000 00 0000"));
    assertThat(bench.send(FPRD, 0x1001, 0, "00").count()).isOne();
  }

  @Test
  void aliasAnswersOnlyOnceItIsEnabled() {
    first.setAlias(0x4711);
    powerCycle(first);
    assertThat(bench.read(0x0012, 2).data()).isEqualTo("1147");
    assertThat(bench.sii(4)).startsWith("1147");
    assertThat(bench.send(FPRD, 0x4711, 0, "00").count()).isZero();
    bench.write(0x0103, "01");
    assertThat(bench.send(FPRD, 0x4711, 0, "00").count()).isOne();
  }

  @Test
  void logicalCommandsGoThroughTheFmmus() {
    bench.write(0x1000, "a1a2");
    bench.write(0x0600, "00000100 0200 00 07 0010 00 01 01 000000");
    bench.position = 1;
    bench.write(0x0800, "000f 0100 44 00 01 00");
    bench.write(0x0600, "02000100 0100 00 07 000f 00 02 01 000000");

    assertThat(bench.send(LRD, 1, 1, "0000")).isEqualTo(new Bench.Reply(1, "a200", 1));
    assertThat(terminal.gotOutputs()).isFalse();
    assertThat(bench.send(LWR, 0, 1, "000055")).isEqualTo(new Bench.Reply(0, "000055", 1));
    assertThat(bench.send(LRW, 0, 1, "000055")).isEqualTo(new Bench.Reply(0, "a1a255", 3));
    assertThat(bench.send(LRW, 3, 1, "000055").count()).isZero();
    assertThat(terminal.gotOutputs()).isTrue();
    assertThat(first.gotOutputs()).isFalse();
  }

  @Test
  void anFmmuMapsSingleBits() {
    bench.write(0x1000, "08");
    bench.write(0x0600, "00000000 0100 05 05 0010 03 03 01 000000");
    assertThat(bench.send(LRD, 0, 0, "01").data()).isEqualTo("21");
    bench.write(0x1000, "ff");
    bench.send(LWR, 0, 0, "00");
    assertThat(bench.read(0x1000, 1).data()).isEqualTo("f7");
  }

  @Test
  void aTruncatedFrameIsDestroyedAndCounted() {
    assertThat(bench.frame(ETHERNET + "0e10 02 00 0000 1000 0201 0000 0110 0000")).isEmpty();
    assertThat(bench.read(0x030C, 1).data()).isEqualTo("01");
    assertThat(bench.read(0x0010, 2).data()).isEqualTo("0000");
  }

  @Test
  void otherFramesPassOnlyIfEverySlaveForwardsThem() {
    assertThat(bench.frame("ffffffffffff 101010101010 0800 45")).isEmpty();
    bench.send(BWR, 0, 0x0100, "00");
    assertThat(bench.frame("ffffffffffff 101010101010 0800 45"))
        .startsWith("ffffffffffff101010101010080045");
  }

  @Test
  void errorCountersStopAt255AndAreClearedByAnyWrite() {
    first.addRxErrors(0, 3);
    first.addRxErrors(1, 200);
    first.addRxErrors(1, Integer.MAX_VALUE);
    assertThat(bench.read(0x0300, 4).data()).isEqualTo("0303ffff");
    bench.write(0x0300, "55");
    assertThat(bench.read(0x0300, 4).data()).isEqualTo("00000000");
  }

  /** As a real EK1100 does. */
  @Test
  void aSlaveWithoutProcessorEchoesTheAcknowledgeBit() {
    assertThat(bench.request(INIT | ACK)).isEqualTo("11:0000");
    assertThat(bench.request(SAFEOP)).isEqualTo("04:0000");
    first.refuse(OP, 0x001D);
    assertThat(bench.request(OP)).isEqualTo("14:001d");
  }
}
