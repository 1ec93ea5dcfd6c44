package org.encoderua.server.listen;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.encoderua.server.rig.Eventually.eventually;

import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.zip.GZIPOutputStream;
import org.encoderua.drivers.core.Connection;
import org.encoderua.drivers.core.Quality;
import org.encoderua.drivers.core.Quantity;
import org.encoderua.drivers.core.Timebase;
import org.encoderua.drivers.link.CanFrame;
import org.encoderua.drivers.link.capture.Medium;
import org.encoderua.drivers.link.capture.Packet;
import org.encoderua.drivers.link.capture.Recorder;
import org.encoderua.server.config.ConfigException;
import org.encoderua.server.rig.Needs;
import org.encoderua.server.rig.Tshark;
import org.encoderua.simulator.canopen.Ac58Node;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ReplayTest extends ListenRig {
  private static final String ENCODER =
      "name: E, node-id: 10, timeout: 800ms, layout: [6004/32], counts-per-revolution: 1000,"
          + " total-range: 4096000";

  private Path log(int frames, double secondsApart) throws IOException {
    return Files.write(
        directory.resolve("can.log"),
        IntStream.range(0, frames)
            .mapToObj(
                i ->
                    String.format(
                        Locale.ROOT,
                        "(%.6f) can0 18A#%08X",
                        1.7e9 + i * secondsApart,
                        Integer.reverseBytes(i)))
            .toList());
  }

  private void replay(Path file, String speed) throws ConfigException {
    stop();
    probe = startBus("link: 'replay:" + file + "', replay-speed: " + speed, ENCODER).get(0);
    eventually(
        () ->
            assertThat(bus.connection().state())
                .isIn(Connection.State.OFFLINE, Connection.State.MISCONFIGURED));
    probe.await(Quality.NO_COMMUNICATION);
  }

  private Path convert(Path from, String format) throws Exception {
    Needs.tool("tshark");
    Path to = directory.resolve("converted");
    assertThat(
            new ProcessBuilder("tshark", "-nr", from.toString(), "-F", format, "-w", to.toString())
                .start()
                .waitFor())
        .isZero();
    return to;
  }

  @ParameterizedTest
  @ValueSource(strings = {"log", "pcap", "nsecpcap", "pcapng", "gzip"})
  void everyFormatGivesEverySampleAndThenEnds(String format) throws Exception {
    Path file = log(500, 0.01);
    if (format.equals("gzip")) {
      try (OutputStream out =
          new GZIPOutputStream(Files.newOutputStream(directory.resolve("packed")))) {
        Files.copy(file, out);
      }
    }
    replay(
        format.equals("log")
            ? file
            : format.equals("gzip") ? directory.resolve("packed") : convert(file, format),
        "1e6");
    assertThat(good(probe, Quantity.COUNTS)).isEqualTo(LongStream.range(0, 500).boxed().toList());
    assertBad(Quality.NO_COMMUNICATION, "has ended");
    assertThat(probe.diagnoses()).contains("NOTICE These values are played from a capture");
    assertThat(memory.recall("E", "overheard")).isEmpty();
  }

  @Test
  void aReplayIsNeverFasterThanAskedAndTimesOutByTheCapturesClock() throws Exception {
    long began = System.nanoTime();
    replay(log(3, 2), "10");
    assertThat(Duration.ofNanos(System.nanoTime() - began))
        .isGreaterThanOrEqualTo(Duration.ofMillis(400));
    assertThat(probe.spells(Quantity.COUNTS))
        .startsWith(Quality.GOOD, Quality.UNHEARD, Quality.GOOD, Quality.UNHEARD, Quality.GOOD);
  }

  @ParameterizedTest
  @ValueSource(strings = {"log", "pcap", "pcapng"})
  void aFileThatIsCutOffIsPlayedUpToThere(String format) throws Exception {
    Path file = format.equals("log") ? log(10, 0.01) : convert(log(10, 0.01), format);
    byte[] whole = Files.readAllBytes(file);
    Files.write(file, Arrays.copyOf(whole, whole.length - 3));
    replay(file, "1000");
    assertThat(good(probe, Quantity.COUNTS)).hasSize(9);
    assertBad(Quality.NO_COMMUNICATION, "is cut off", "the 9 frames before");
  }

  @Test
  void whatCannotBePlayedIsAnErrorOfTheConfiguration() throws Exception {
    Map<Path, String> faults =
        Map.of(
            Files.writeString(directory.resolve("text"), "Time,ID,Data\n"),
            "is no pcap or pcapng file",
            Files.write(directory.resolve("zeros"), new byte[100_000]),
            "is no pcap or pcapng file",
            Files.createFile(directory.resolve("empty")),
            "holds no CAN frames",
            directory.resolve("absent"),
            "does not exist",
            directory,
            "is no ordinary file");
    faults.forEach(
        (file, text) ->
            assertThatThrownBy(() -> startBus("link: 'replay:" + file + "'", ENCODER))
                .hasMessageContaining(text));
    assertThatThrownBy(() -> startAny("name: a, type: ethercat, link: 'replay:" + log(1, 1) + "'"))
        .hasMessageContaining("holds no Ethernet frames");
    assertThatThrownBy(() -> startBus("mode: master, link: 'replay:" + log(1, 1) + "'"))
        .hasMessageContaining("must be listen");
  }

  @Test
  void candumpsOtherFormsAreRead() throws Exception {
    Path file =
        Files.writeString(
            directory.resolve("forms"),
            """
            # a remark
             (1700000000.000001)  can0  18A   [4]  F4 01 00 00\r
             (1700000000.000002)  can0  70A   [1]  remote request
            (1700000000.000003) can0 70A#R
            (1700000000.000004) can0 18A##1F4010000
            (1700000000.000005) can0 0000018A#F4010000
            (1700000000.000006) can0 080# T
            """);
    assertThat(read(file).stream().flatMap(packet -> Medium.CAN.read().apply(packet).stream()))
        .map(CanFrame::toString)
        .containsExactly("18A#F4010000", "70A#R1", "70A#R0", "080#");
    Files.writeString(file, "(1700000000.000007) can1 18A#00\n", StandardOpenOption.APPEND);
    assertThatThrownBy(() -> read(file))
        .hasMessageContaining("mixes the frames of several buses, from line 8");
  }

  @ParameterizedTest
  @CsvSource({"UTF-8, 13", "UTF-16LE, 10", "UTF-16BE, 10"})
  void aLogThatAnEditorHasSavedIsRead(Charset charset, int lineEnd) throws Exception {
    Path file = log(3, 1);
    Files.writeString(
        file, "\uFEFF" + Files.readString(file).replace('\n', (char) lineEnd), charset);
    assertThat(read(file)).hasSize(3);
  }

  @Test
  void realCapturesAreReadAsLibpcapReadsThem() throws Exception {
    for (String name :
        List.of(
            "ethercat/pcap/twincat-scan-boxes.pcapng", "profinet/s71500-et200sp-startup.pcap")) {
      Path file = Needs.sharedData(name);
      assertThat(read(file))
          .map(Packet::data)
          .containsExactlyElementsOf(Tshark.frames(file).values());
      assertThat(read(file))
          .map(packet -> BigDecimal.valueOf(packet.nanos(), 9).toPlainString())
          .isEqualTo(
              Tshark.fields(file, "frame", "frame.time_epoch").stream()
                  .map(row -> row.get(0))
                  .toList());
    }
  }

  @Test
  void aRecordingKeepsTheLatestTrafficWithinItsSizeAndTsharkReadsIt() throws Exception {
    Path file = directory.resolve("can.pcapng");
    Recorder recorder = new Recorder(file, 10_000, Medium.CAN.linkType(), Timebase.SYSTEM);
    for (int i = 0; i < 1000; i++) {
      recorder.add(Medium.CAN.write().apply(CanFrame.of(0x18A, i, i >> 8)), i % 2 == 1);
    }
    Path older = directory.resolve("can.1.pcapng");
    recorder.flush();
    eventually(
        () ->
            assertThat(
                    Files.exists(file)
                        && Files.readString(file, StandardCharsets.ISO_8859_1)
                            .contains("\0\0\u00e7\3\0"))
                .isTrue());
    assertThat(Files.size(file) + Files.size(older)).isBetween(5000L, 10_000L);
    assertThat(Tshark.fields(file, "frame", "can.id", "data.data", "frame.packet_flags_direction"))
        .endsWith(List.of("394", "e603", "0x00000001"), List.of("394", "e703", "0x00000002"));
  }

  @Test
  void aRecordingReplacesNoOtherFileAndKeepsThatOfTheRunBefore() throws Exception {
    wire.add(new Ac58Node(1));
    for (int run = 0; run < 2; run++) {
      startBus("link: 'memory:bus'" + recording(), "name: E, node-id: 1")
          .get(0)
          .await(Quality.GOOD);
      assertThat(recorded()).isNotEmpty();
    }
    assertThat(read(directory.resolve("bus.1.pcapng"))).isNotEmpty();
    String formatOne =
        "0a0d0d0a000000301a2b3c4d00010000ffffffffffffffff0004000a656e636f6465722d756100000000000000000030";
    Files.write(directory.resolve("bus.pcapng"), HexFormat.of().parseHex(formatOne));
    startBus("link: 'memory:bus'" + recording(), "name: E, node-id: 1").get(0).await(Quality.GOOD);
    assertThat(recorded()).isNotEmpty();
    Path precious = Files.writeString(directory.resolve("bus.pcapng"), "not ours");
    assertThatThrownBy(() -> startBus("link: 'memory:bus'" + recording()))
        .hasMessageContaining("is no recording of ours");
    assertThat(precious).hasContent("not ours");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "canopen, link: 'slcan:/dev/null' | node-id: 1 | bitrate: is missing",
        "canopen, link: 'el6751:a/1' | node-id: 1 | is no listener's CAN link",
        "canopen, link: 'script:x' | node-id: 1, parameters: {'6001': 5} | parameters: is unknown",
        "canopen, link: 'script:x' | node-id: 1, layout: [6004] | list each entry with its bits",
        "canopen, link: 'script:x' | node-id: 1, layout: [6030.01/16] | has no position",
        "canopen, link: 'script:x' | node-id: 1, layout: [6008/64, 6030.01/16] | more than the 64"
            + " bits",
        "canopen, link: 'script:x' | node-id: 1, counts-per-revolution: 8192 | total-range: is"
            + " missing",
        "ethercat, link: 'script:x' | position: 1, logical-address: 0 | add layout, or family and"
            + " pdo",
        "ethercat, link: 'script:x' | position: 1, family: hengstler-ac58, pdo: 1A07 | has no PDO"
            + " 1A07",
        "profinet, link: 'script:x' | station: a, input-offset: 5, telegram: 81 | mac: is missing",
        "profinet, link: 'script:x' | mac: '00:11' | is no MAC address",
        "profinet, link: 'script:x' | station: a, known: {P65006: 5} | takes only P60000 and P60001"
      })
  void aListenersKeysAreChecked(String busKeys, String keys, String fault) {
    assertThatThrownBy(
            () -> startAny("name: a, mode: listen, type: " + busKeys, "name: E, " + keys))
        .hasMessageContaining(fault);
  }
}
