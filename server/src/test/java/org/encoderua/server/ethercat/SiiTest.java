package org.encoderua.server.ethercat;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.encoderua.drivers.core.Timebase;
import org.encoderua.drivers.ethercat.sii.Eeprom;
import org.encoderua.drivers.ethercat.sii.Sii;
import org.encoderua.drivers.ethercat.sii.Sii.Ability;
import org.encoderua.drivers.ethercat.sii.SlaveIdentity;
import org.encoderua.drivers.ethercat.sii.Words;
import org.encoderua.drivers.ethercat.wire.Controller;
import org.encoderua.drivers.ethercat.wire.Datagram;
import org.encoderua.drivers.ethercat.wire.SyncChannel;
import org.encoderua.server.rig.LineRig;
import org.encoderua.server.rig.Needs;
import org.encoderua.server.rig.Tshark;
import org.encoderua.simulator.ethercat.PlainSlave;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Real EEPROMs. tshark reads no dump, but it shows what other masters found in the same devices.
 */
class SiiTest extends LineRig {
  private static byte[] dump(String name) throws IOException {
    return Files.readAllBytes(Needs.sharedData("ethercat/sii/" + name));
  }

  private static Sii parse(String name) throws Exception {
    return Sii.read(Words.of(dump(name)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "akd.hex | 0x6A | 0x414B44 | AKD EtherCAT Drive (CoE) | true",
        "akd_null_strings.hex | 0x6A | 0x414B44 | '' | true",
        "ek1100.hex | 2 | 0x044C2C52 | EK1100 EtherCAT-Koppler (2A E-Bus) | true",
        "el2004-eeprom-dump.bin | 2 | 0x07D43052 | EL2004 4K. Dig. Ausgang 24V, 0.5A | true",
        "el2262.bin | 2 | 0x08D63052 | EL2262 2K. Dig. Ausgang 24V, 1µs, DC Oversample | true",
        "el2828.hex | 2 | 0x0B0C3052 | EL2828 8K. Dig. Ausgang 24V, 2A | true",
        "el2889.hex | 2 | 0x0B493052 | EL2889 16K. Dig. Ausgang 24V, 0.5A, negativ | true",
        "issue-286-empty-eeprom-example.bin | 1 | 0 | '' | false"
      })
  void eachDumpIsReadTheSameFromAFileAndOverTheLine(
      String name, long vendor, long product, String title, boolean sound) throws Exception {
    Sii sii = parse(name);
    assertThat(List.of(sii.identity().vendor(), sii.identity().product()))
        .containsExactly(vendor, product);
    assertThat(sii.name()).isEqualTo(title);
    assertThat(sii.checksumHolds()).isEqualTo(sound);

    line.add(PlainSlave.fromSii(dump(name)));
    cable.pass(List.of(Datagram.writeAt(0, 0x0010, new byte[] {1, 0})));
    assertThat(Sii.read(Eeprom.take(new Controller(cable::pass, 1, "it"), Timebase.SYSTEM)))
        .isEqualTo(sii);
  }

  /** Bytes are missing from its strings, so that all after them is out of place. */
  @Test
  void aDumpWithBrokenCategoriesStillGivesItsMailbox() throws Exception {
    assertThat(parse("akd_null_strings.hex").mailbox())
        .isPresent()
        .isEqualTo(parse("akd.hex").mailbox());
  }

  @Test
  void noDumpIsLeftOut() throws IOException {
    try (Stream<Path> files = Files.list(Needs.sharedData("ethercat/sii"))) {
      assertThat(files).hasSize(8);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "akd.hex, soem-sdinfo-akd.pcapng, 0x1001, 4",
    "el2828.hex, replay-ek1100-el2828-el2889.pcapng, 0x1001, 1",
    "el2889.hex, replay-ek1100-el2828-el2889.pcapng, 0x1002, 2"
  })
  void theSyncManagersAreThoseThatARealMasterSetUp(
      String name, String capture, String station, int count) throws Exception {
    Sii sii = parse(name);
    List<SyncChannel> ours = new ArrayList<>();
    sii.mailbox().ifPresent(boxes -> ours.addAll(List.of(boxes.requests(), boxes.replies())));
    ours.addAll(sii.outputs());
    ours.addAll(sii.inputs());

    List<String> theirs = new ArrayList<>();
    List<String> lengths = new ArrayList<>();
    for (List<String> row :
        Tshark.fields(
            Needs.sharedData("ethercat/pcap/" + capture),
            "ecat.syncman && ecat.cmd == 5 && ecat.cnt == 1 && ecat.adp == " + station,
            "ecat.syncman.start",
            "ecat.syncman.ctrlstatus",
            "ecat.syncman.len")) {
      List<String> starts = List.of(row.get(0).split(","));
      for (int i = 0; i < starts.size(); i++) {
        theirs.add(starts.get(i) + " " + row.get(1).split(",")[i]);
        lengths.add(row.get(2).split(",")[i]);
      }
    }

    assertThat(ours)
        .hasSize(count)
        .extracting(each -> "0x%04x 0x%04x".formatted(each.start(), each.control()))
        .isEqualTo(theirs);
    // The drive's process data were set up from its dictionary, not from its EEPROM.
    for (SyncChannel each : ours.subList(0, Math.min(2, count))) {
      int bits =
          sii.pdos().stream()
              .filter(pdo -> pdo.syncManager() == each.number())
              .mapToInt(pdo -> pdo.mapping().bits())
              .sum();
      assertThat(Integer.decode(lengths.get(each.number())))
          .isEqualTo(sii.can(Ability.COE) ? each.length() : bits / 8);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "akd.hex, soem-sdinfo-akd.pcapng, 0x1001",
    "ek1100.hex, replay-ek1100-el2828-el2889.pcapng, 0x1000",
    "ek1100.hex, replay-ek1100-alias-address.pcapng, 0x1000",
    "el2828.hex, replay-ek1100-el2828-el2889.pcapng, 0x1001",
    "el2889.hex, replay-ek1100-el2828-el2889.pcapng, 0x1002"
  })
  void theIdentityIsWhatARealMasterReadFromTheSameProduct(
      String name, String capture, String station) throws Exception {
    Map<Long, Long> doubleWords = new HashMap<>();
    long word = 0;
    for (List<String> row :
        Tshark.fields(
            Needs.sharedData("ethercat/pcap/" + capture),
            "(ecat.reg.addrl || ecat.reg.data0) && ecat.cnt == 1 && ecat.adp == " + station,
            "ecat.reg.addrl",
            "ecat.reg.data0",
            "ecat.reg.data1",
            "ecat.reg.data2",
            "ecat.reg.data3")) {
      word = row.get(0).isEmpty() ? word : Long.decode(row.get(0));
      for (int i = 1; i < row.size() && !row.get(i + 1).isEmpty(); i += 2) {
        doubleWords.put(
            word + i - 1, Long.decode(row.get(i)) + (Long.decode(row.get(i + 1)) << 16));
      }
    }

    SlaveIdentity identity = parse(name).identity();
    assertThat(doubleWords)
        .containsEntry(8L, identity.vendor())
        .containsEntry(10L, identity.product());
  }

  @Test
  void noDamageToAnEepromMakesTheReaderFail() throws Exception {
    byte[] whole = dump("akd.hex");
    Random random = new Random(1);

    for (int i = 0; i < 3000; i++) {
      byte[] damaged = Arrays.copyOf(whole, 32 + random.nextInt(whole.length));
      random
          .ints(8, 32, damaged.length + 32)
          .forEach(at -> damaged[Math.max(31, at - 32)] ^= (byte) at);
      assertThat(Sii.read(Words.of(damaged)).identity().vendor()).isEqualTo(0x6A);
    }
  }
}
