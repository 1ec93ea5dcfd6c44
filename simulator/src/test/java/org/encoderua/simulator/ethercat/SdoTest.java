package org.encoderua.simulator.ethercat;

import static org.assertj.core.api.Assertions.assertThat;
import static org.encoderua.simulator.ethercat.Bench.MS;
import static org.encoderua.simulator.ethercat.Bench.hex;
import static org.encoderua.simulator.ethercat.Bench.powerCycle;
import static org.encoderua.simulator.ethercat.Bench.tight;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SdoTest {
  private final GenericSlave slave = new GenericSlave(7);
  private final Bench bench = new Bench(slave).toPreOp();

  @ParameterizedTest
  @CsvSource({
    "40 0121 00 00000000, 0030 4f 0121 00 fb000000",
    "40 0321 00 00000000, 0030 43 0321 00 0000c441",
    "40 0621 00 00000000, 0030 41 0621 00 08000000 000efad5feffffff",
    "21 0021 00 02000000 3412, 0030 60 0021 00 00000000",
    "40 9999 00 00000000, 0020 80 9999 00 00000206",
    "40 1810 05 00000000, 0020 80 1810 05 11000906",
    "23 0460 00 00000000, 0020 80 0460 00 02000106",
    "23 0021 00 01000000, 0020 80 0021 00 12000706",
    "2f 0021 00 01000000, 0020 80 0021 00 13000706",
    "2f 0221 00 02000000, 0020 80 0221 00 31000906",
    "21 0421 00 ffffffff, 0020 80 0421 00 12000706",
    "e0 0010 00 00000000, 0020 80 0010 00 01000405",
    "60 0000 00 00000000, 0020 80 0000 00 01000405",
    "50 0521 00 00000000, 0030 51 0521 00 08000000 0300 6400 c800 2c01",
    "50 0521 01 00000000, 0030 51 0521 01 06000000 6400 c800 2c01",
    "50 131c 00 00000000, 0030 53 131c 00 0100 001a",
    "50 0521 02 00000000, 0020 80 0521 02 00000106",
    "31 0521 00 07000000 03 0100 0200 0300, 0020 80 0521 00 13000706",
    "31 131c 00 04000000 0100 001a, 0030 70 131c 00 00000000",
    "31 1810 01 04000000 01000000, 0020 80 1810 01 02000106"
  })
  void answers(String request, String reply) {
    assertThat(bench.coe("0020" + request)).isEqualTo(tight(reply));
  }

  @Test
  void aLongStringIsUploadedInSegments() {
    String text = hex("0123456789".repeat(20));
    assertThat(bench.upload(0x2104, 0))
        .isEqualTo(tight("0030 41 0421 00 c8000000") + text.substring(0, 96));
    assertThat(bench.coe("0020 60 00000000000000")).isEqualTo("003000" + text.substring(96, 206));
    assertThat(bench.coe("0020 70 00000000000000")).isEqualTo("003010" + text.substring(206, 316));
    assertThat(bench.coe("0020 60 00000000000000")).isEqualTo("003001" + text.substring(316));
  }

  @Test
  void aWrongToggleOrAnAbortEndsTheTransfer() {
    bench.upload(0x2104, 0);
    assertThat(bench.coe("0020 70 00000000000000")).isEqualTo(tight("0020 80 0421 00 00000305"));
    bench.upload(0x2104, 0);
    assertThat(bench.coe("0020 80 0421 00 00000405")).isEmpty();
    assertThat(bench.coe("0020 60 00000000000000")).endsWith("01000405");
  }

  @Test
  void aDownloadInSegmentsTakesEffectWithItsLast() {
    bench.coe("0020 21 0421 00 69000000" + "61".repeat(48));
    assertThat(bench.coe("0020 00" + "62".repeat(55))).isEqualTo(tight("0030 20 00000000000000"));
    assertThat(slave.writes()).isEmpty();
    assertThat(bench.coe("0020 1b 6363 0000000000")).isEqualTo(tight("0030 30 00000000000000"));
    assertThat(slave.writes())
        .containsExactly("2104:00=" + "a".repeat(48) + "b".repeat(55) + "cc@PREOP");
  }

  @Test
  void completeAccessWritesEachEntryAndKeepsToTheStates() {
    String request = "0020 31 0521 00 08000000 0300 0100 0200 0300";
    bench.coe(request);
    bench.toOp(6);
    assertThat(bench.coe(request)).endsWith("22000008");
    bench.set(0x2101, 0, 1, -2);
    assertThat(slave.writes())
        .containsExactly("2105:01=1@PREOP", "2105:02=2@PREOP", "2105:03=3@PREOP", "2101:00=-2@OP");
  }

  @Test
  void theObjectListComesInFragmentsAndOnlyTheFirstHasItsType() {
    assertThat(bench.coe("0080 01 00 0000 0100"))
        .startsWith(tight("0080 82 00 0100 0100 0010 0110"))
        .hasSize(116);
    assertThat(bench.fetchData()).startsWith(tight("0080 02 00 0000 3060")).endsWith("0b65");
    assertThat(bench.fetch()).isEmpty();
  }

  @Test
  void objectsAndEntriesAreDescribed() {
    assertThat(bench.coe("0080 01 00 0000 0300"))
        .isEqualTo(tight("0080 02 00 0000 0300 0460 3060"));
    assertThat(bench.coe("0080 03 00 0000 0521"))
        .isEqualTo(tight("0080 04 00 0000 0521 0000 03 09") + hex("Cams"));
    assertThat(bench.coe("0080 05 00 0000 0521 02 7f"))
        .isEqualTo(tight("0080 06 00 0000 0521 02 07 0600 1000 0f00") + hex("Cam 2"));
    assertThat(bench.coe("0080 05 00 0000 0521 04 00"))
        .isEqualTo(tight("0080 07 00 0000 11000906"));
  }

  @Test
  void aSlaveWithoutSdoInformationSaysSo() {
    Bench other = new Bench(new GenericSlave(1, GenericSlave.Variant.NO_SDO_INFO)).toPreOp();
    other.post(3, "0080 01 00 0000 0100");
    assertThat(other.fetch()).isEqualTo(tight("0400 0000 00 10 0100 0400"));
  }

  @Test
  void theGenericEncoderSendsPositionAndSpeedAndRestoresAtPowerOn() {
    bench.set(0x6001, 0, 4, 1000);
    bench.set(0x6003, 0, 4, 5);
    bench.store();
    bench.toOp(6);
    slave.setRpm(60);
    assertThat(bench.cycle(6, MS, 1000)).isEqualTo(tight("ed030000 e803"));
    bench.restore();
    assertThat(slave.peek(0x6001, 0)).isEqualTo(1000);
    powerCycle(slave);
    assertThat(slave.peek(0x6001, 0)).isEqualTo(4096);
  }
}
