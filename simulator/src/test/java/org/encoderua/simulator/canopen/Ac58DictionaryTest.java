package org.encoderua.simulator.canopen;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class Ac58DictionaryTest {
  private final Bench bench = Bench.ac58();
  private final SimulatedNode node = bench.node;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "43 0010 00 96010200", "4F 0110 00 00000000", "4F 0310 00 00000000", "43 0310 08 00000000",
        "43 0410 00 02000000", "43 0410 01 01000000", "43 0410 02 01000000", "43 0510 00 80000080",
        "43 0B10 00 0A000000", "4B 0C10 00 00000000", "4F 0D10 00 00000000", "43 0E10 00 0A070000",
        "43 0F10 00 01000000", "43 1010 01 01000000", "43 1110 01 01000000", "43 1410 00 8A000000",
        "4F 1810 00 04000000", "43 1810 01 08000000", "43 1810 02 02000000", "43 1810 03 02000400",
        "43 1810 04 4E61BC00", "4F 0018 00 03000000", "43 0018 01 8A010000", "4F 0018 02 FE000000",
        "4B 0018 03 00000000", "43 0218 01 8A020080", "4F 0218 02 01000000", "4B 0218 03 00000000",
        "4F 0020 00 04000000", "43 0020 04 00000000", "43 0120 00 00000000", "4B 0220 00 00000000",
        "4B 0320 00 00000000", "4F 0420 00 00000000", "4F 0520 00 00000000", "4B 0060 00 00000000",
        "43 0160 00 00200000", "43 0260 00 00000002", "43 0360 00 00000000", "43 0460 00 00880C00",
        "4B 0062 00 00000000", "4B 0065 00 00000000", "43 0165 00 00200000", "4B 0265 00 00100000",
        "4B 0365 00 00000000", "4B 0465 00 03000000", "4B 0565 00 00000000", "4B 0665 00 0D000000",
        "43 0765 00 00011001", "43 0865 00 00000000", "43 0965 00 00000000", "43 0A65 00 00000000",
        "43 0B65 00 4E61BC00"
      })
  void entriesHaveTheManualsSizeAndStandardValue(String reply) {
    bench.play("> 60A#40" + reply.substring(2, 11) + "00000000  < 58A#" + reply);
  }

  @ParameterizedTest
  @CsvSource({
    "no heartbeat,            40 1710 00 00000000, 00000206",
    "no mapping,              40 001A 00 00000000, 00000206",
    "no PDO at 0x1801,        40 0118 01 00000000, 00000206",
    "no event timer,          40 0018 05 00000000, 11000906",
    "read-only number,        23 0460 00 00000000, 02000106",
    "read-only text,          23 0810 00 00000000, 02000106",
    "too long,                23 0060 00 04000000, 12000706",
    "too short,               2B 0160 00 E8030000, 13000706",
    "resolution too high,     23 0160 00 01200000, 31000906",
    "range too high,          23 0260 00 01000002, 31000906",
    "preset too high,         23 0360 00 01000002, 31000906",
    "warning too high,        23 0020 01 01000082, 31000906",
    "unused operating bit,    2B 0060 00 08000000, 30000906",
    "unknown layout,          2F 0520 00 30000000, 30000906",
    "reserved type,           2F 0018 02 F1000000, 30000906",
    "remote request bit,      23 0018 01 8A010040, 30000906",
    "SYNC producer,           23 0510 00 80000040, 30000906",
    "error count other than 0, 2F 0310 00 01000000, 30000906",
    "wrong word for save,     23 1010 01 6C6F6164, 20000008",
    "wrong word for load,     23 1110 01 73617665, 20000008",
    "block upload,            A0 0810 00 7F000000, 01000405"
  })
  void refusesWithTheRealAbortCode(String reason, String request, String abortCode) {
    bench.play("> 60A#" + request + "< 58A#80" + request.substring(2, 11) + abortCode);
  }

  @Test
  void textsComeInSegments() {
    bench.play(
        """
        > 60A#40 0810 00 00000000  < 58A#41 0810 00 07000000
        > 60A#60 00000000000000    < 58A#01 4143353843414E
        > 60A#40 0910 00 00000000  < 58A#41 0910 00 05000000
        > 60A#60 00000000000000    < 58A#05 48572D56320000
        """);
  }

  @Test
  void aDownloadMayOmitItsSize() {
    bench.play("> 60A#22 0062 00 6400FFFF  < 58A#60 0062 00 00000000");
    assertThat(node.peek(0x6200, 0)).isEqualTo(100);
  }

  @ParameterizedTest
  @CsvSource({
    "0x1005, 0, 0x81, 0x81",
    "0x1014, 0, 0x9A, 0x9A",
    "0x1800, 1, 0x8000019A, 0x19A",
    "0x1800, 3, 400, 400",
    "0x1802, 1, 0x29A, 0x8000029A",
    "0x1802, 3, 400, 400",
    "0x2000, 2, 0x80000005, 0x80000005",
    "0x2001, 0, -5, -5",
    "0x2005, 0, 0x21, 0x21",
    "0x6000, 0, 5, 5",
    "0x6001, 0, 1000, 1000",
    "0x6002, 0, 4000, 4000",
    "0x6003, 0, 7, 7",
    "0x6200, 0, 50, 50",
    "0x100C, 0, 100, 0",
    "0x100D, 0, 3, 0",
    "0x100E, 0, 0x71A, 0x70A",
    "0x1800, 2, 1, 254",
    "0x1802, 2, 254, 1"
  })
  void storesExactlyTheListedParameters(int index, int sub, long written, long afterPowerOn) {
    node.poke(index, sub, written);
    bench.save();
    bench.powerCycle();
    assertThat(node.peek(index, sub)).isEqualTo(afterPowerOn);
  }

  @Test
  void restoreResetsOnlyTheRam() {
    node.poke(0x6003, 0, 7);
    bench.save();
    bench.play("> 60A#23 1110 01 6C6F6164  < 58A#60 1110 01 00000000");
    assertThat(bench.position()).isEqualTo(821_248);
    bench.powerCycle();
    assertThat(bench.position()).isEqualTo(7);
    assertThat(node.eepromWrites()).isEqualTo(1);
  }

  @Test
  void operatingTimeCountsOnlyWithPower() {
    bench.pass(12 * 60_000);
    node.setPowered(false);
    bench.pass(60 * 60_000);
    node.setPowered(true);
    assertThat(node.peek(0x6508, 0)).isEqualTo(2);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 32})
  void nodeIdsAreThoseOfTheDipSwitches(int nodeId) {
    assertThatIllegalArgumentException().isThrownBy(() -> new Ac58Node(nodeId));
  }
}
