package org.encoderua.simulator.ethercat;

import static org.assertj.core.api.Assertions.assertThat;
import static org.encoderua.simulator.ethercat.Bench.MS;
import static org.encoderua.simulator.ethercat.Bench.tight;

import java.util.HexFormat;
import org.junit.jupiter.api.Test;

class EepromTest {
  /** The configuration words and the identity of a real EK1100, whose checksum is 0x46. */
  private static final String EK1100 = "000d 0000 0000 0000 0000 0000 0000 4600 02000000 522c4c04";

  private static PlainSlave from(String hex) {
    return PlainSlave.fromSii(HexFormat.of().parseHex(tight(hex)));
  }

  @Test
  void aReadIsBusyAndThenGivesWhatARealCouplerGives() {
    Bench bench = new Bench(from(EK1100));
    assertThat(bench.read(0x0502, 2).data()).isEqualTo("4000");
    bench.write(0x0502, "0001 08000000");
    assertThat(bench.read(0x0508, 8).data()).isEqualTo("0000000000000000");
    assertThat(bench.write(0x0502, "0001 00000000")).isZero();
    assertThat(bench.read(0x0502, 2).data()).isEqualTo("4081");
    assertThat(bench.read(0x0502, 2).data()).isEqualTo("4000");
    assertThat(bench.read(0x0508, 8).data()).isEqualTo("02000000522c4c04");
    assertThat(bench.sii(0x40)).isEqualTo("ffffffff");
  }

  @Test
  void someControllersReadOnlyFourBytes() {
    Bench bench = new Bench(new Ac58Slave(1));
    bench.write(0x0502, "0001 08000000");
    bench.now += MS;
    assertThat(bench.read(0x0502, 14).data()).isEqualTo(tight("0000 08000000 61190420 00000000"));
  }

  @Test
  void aWrongChecksumShows() {
    assertThat(new Bench(from(EK1100.replace("4600", "4700"))).read(0x0502, 2).data())
        .isEqualTo("4018");
    assertThat(new Bench(from("")).read(0x0502, 2).data()).isEqualTo("4018");
  }

  @Test
  void aWriteNeedsItsEnableBitAndAnUnknownCommandFails() {
    Bench bench = new Bench(from(EK1100));
    bench.write(0x0502, "0002 20000000 3412");
    assertThat(bench.read(0x0502, 2).data()).isEqualTo("4040");
    bench.write(0x0502, "0007");
    assertThat(bench.read(0x0502, 2).data()).isEqualTo("4020");
    bench.write(0x0502, "0102 20000000 3412");
    bench.now += MS;
    assertThat(bench.sii(0x20)).isEqualTo("3412ffff");
  }

  @Test
  void theMasterCannotUseAnEepromThatItHasGivenAway() {
    Bench bench = new Bench(from(EK1100));
    bench.write(0x0500, "01");
    assertThat(bench.write(0x0502, "0001 08000000")).isZero();
  }

  @Test
  void anEncodersImageDescribesItsSyncManagersAndPdos() {
    String image = HexFormat.of().formatHex(new Ac58Slave(0x01020304).sii());
    assertThat(image.substring(0x20)).startsWith(tight("61190420 47050000 01000000 04030201"));
    assertThat(image.substring(0x60)).startsWith(tight("0010 8000 8010 8000 0c00"));
    assertThat(image)
        .contains(
            tight("2900 1000 0010800026000101 8010800022000102 0018000064000000 001c040020000104"))
        .containsPattern("32003000001a010300..1000046000..07200000011a02ff")
        .endsWith("ffff");
  }
}
