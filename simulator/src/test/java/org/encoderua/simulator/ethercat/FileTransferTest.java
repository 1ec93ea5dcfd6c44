package org.encoderua.simulator.ethercat;

import static org.assertj.core.api.Assertions.assertThat;
import static org.encoderua.simulator.ethercat.Bench.BOOT;
import static org.encoderua.simulator.ethercat.Bench.INIT;
import static org.encoderua.simulator.ethercat.Bench.hex;

import org.junit.jupiter.api.Test;

class FileTransferTest {
  private static final String WRITE = "0200 00000000";

  private final Ac58Slave slave = new Ac58Slave(1);
  private final Bench bench = new Bench(slave).toPreOp();

  @Test
  void aFileIsCompleteWithItsFirstShortPacketAndBusyAsksForARepeat() {
    String full = "0300 01000000" + "5a".repeat(116);
    assertThat(bench.foe(WRITE + hex("BUSHOOD.nxf"))).isEqualTo("040000000000");
    assertThat(bench.foe(full)).isEqualTo("060000000000");
    assertThat(bench.foe(full)).isEqualTo("040001000000");
    assertThat(slave.firmware()).isEmpty();
    assertThat(bench.foe("0300 02000000")).isEqualTo("040002000000");
    assertThat(slave.firmware().orElseThrow()).hasSize(116).containsOnly(0x5A);
    assertThat(slave.firmwareName()).isEqualTo("BUSHOOD.nxf");
  }

  @Test
  void aWrongNameOrOrderIsAnError() {
    assertThat(bench.foe(WRITE + hex("BUSHOOD"))).startsWith("050000800000");
    assertThat(bench.foe("0300 01000000 00")).startsWith("050004800000");
    bench.foe(WRITE + hex("a.nxf"));
    assertThat(bench.foe("0300 02000000 00")).startsWith("050005800000");
    assertThat(slave.firmware()).isEmpty();
  }

  @Test
  void anEax580TakesFilesOnlyInBoot() {
    Bench baumer = new Bench(new Eax580Slave(Eax580Slave.Variant.EAL580_ST13_MT16, 1)).toPreOp();
    assertThat(baumer.foe(WRITE + hex("app"))).startsWith("050008800000");
    baumer.request(INIT);
    baumer.setUpMailbox(0x14);
    baumer.request(BOOT);
    assertThat(baumer.foe(WRITE + hex("app"))).isEqualTo("040000000000");
  }
}
