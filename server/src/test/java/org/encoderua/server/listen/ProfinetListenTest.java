package org.encoderua.server.listen;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.ByteBuffer;
import java.util.HexFormat;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.encoderua.drivers.core.DeviceException.Kind;
import org.encoderua.drivers.core.Quality;
import org.encoderua.drivers.core.Quantity;
import org.encoderua.drivers.link.capture.Packet;
import org.encoderua.drivers.profinet.wire.Frame;
import org.encoderua.drivers.profinet.wire.Input;
import org.encoderua.drivers.profinet.wire.Mac;
import org.encoderua.drivers.profinet.wire.MalformedException;
import org.encoderua.server.config.ConfigException;
import org.encoderua.server.rig.Probe;
import org.encoderua.server.rig.ProfinetRig;
import org.encoderua.simulator.profinet.Ac58Station;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ProfinetListenTest extends ListenRig {
  private Ac58Station station;

  private Probe master(String keys) throws ConfigException {
    station = new Ac58Station("enc", 7);
    station.setIp("192.0.2.10", "255.255.255.0");
    station.setRpm(60);
    wire.cell.add(station);
    return startAny(
            ProfinetRig.BUS + ", cycle: 4ms" + recording(), "name: E, station: enc, " + keys)
        .get(0)
        .await(Quality.GOOD);
  }

  private static Frame frameOf(Packet packet) {
    try {
      return Frame.read(new Input(packet.data()));
    } catch (MalformedException e) {
      throw new AssertionError(e);
    }
  }

  private static boolean isCyclic(Packet packet) {
    return frameOf(packet).etherType() == Frame.PROFINET
        && (frameOf(packet).payload()[0] & 0xFF) < 0xFC;
  }

  /** The master ends with a release. The last of its samples may be under way by then. */
  private static List<Packet> beforeRelease(List<Packet> all) {
    int release =
        IntStream.range(0, all.size())
            .filter(
                i ->
                    frameOf(all.get(i)).etherType() == Frame.IPV4
                        && HexFormat.of().formatHex(all.get(i).data()).contains("0114001c0100"))
            .max()
            .orElseThrow();
    return all.subList(0, release);
  }

  private static List<Packet> running(List<Packet> all) {
    List<Packet> cyclic = beforeRelease(all).stream().filter(ProfinetListenTest::isCyclic).toList();
    return cyclic.subList(cyclic.size() - 40, cyclic.size());
  }

  /** As from a PLC that makes no parameter request. */
  private static List<Packet> withoutParameters(List<Packet> all) {
    return all.stream()
        .filter(
            packet ->
                isCyclic(packet) || !HexFormat.of().formatHex(packet.data()).contains("0000b02e"))
        .toList();
  }

  @ParameterizedTest
  @ValueSource(ints = {81, 84, 86, 88, 89, 100})
  void besideOurMasterItHasEverySampleAndThePreset(int telegram) throws Exception {
    Probe master =
        master(
            "telegram: "
                + telegram
                + ", parameters: {P65004: 0x2A, P65006: 1024, P65007: 4194304}");
    master.encoder.preset(500_000);
    master.awaitSamples(10);
    master.forgetHistory();
    master.awaitSamples(60);
    List<Packet> packets = recorded();

    // A mirror of both ports gives each frame twice.
    listen("profinet", "station: enc, timeout: 2s");
    play(packets.stream().flatMap(packet -> Stream.of(packet, packet)).toList());

    assertThat(good(probe, Quantity.COUNTS))
        .containsSequence(good(master, Quantity.COUNTS).subList(0, 50));
    assertThat(good(probe, Quantity.POSITION))
        .containsSequence(good(master, Quantity.POSITION).subList(0, 50));
    assertThat(probe.identified()).isEqualTo(master.identified());
    assertThat(probe.overheard())
        .filteredOn(text -> text.startsWith("PRESET"))
        .singleElement()
        .asString()
        .contains("to 500000");
    assertBad(Quality.NO_COMMUNICATION, "the PLC has released it");
    assertFails(
        Kind.READ_ONLY, "mode: listen", () -> probe.encoder.controls().orElseThrow().park(true));
  }

  @Test
  void whatFormatOneRemembersStillMeansTheSame() throws Exception {
    Probe master = master("");
    master.awaitSamples(100);
    List<Packet> all = recorded();
    memory.remember(
        "L",
        "overheard-profidrive",
"""
ip 192.0.2.10 is 02:b0:00:00:00:07 vendor 688 ident 84 inputs 32768 40 5 20 outputs \
32784 40 6 4 cycle 4000000 to 02:00:00:00:00:01
record  control -1 changed 0
65001.0=07:00120102 65001.10=07:02000000 65001.11=07:00000000 65001.12=07:453b8000 \
65001.13=07:00000000 65001.14=07:00002000 65001.15=07:00000000 65001.16=07:02000000 \
65001.17=07:00000000 65001.18=07:00000000 65001.1=07:00000026 65001.2=07:00000000 \
65001.3=07:00000001 65001.4=07:00000000 65001.5=07:00000002 65001.6=07:00000402 \
65001.7=07:00000000 65001.8=07:00000000 65001.9=07:00002000 \
65002.0=37:0000000000000000 65005.0=07:00000001 922.0=06:0054 979.0=07:00005112 \
979.1=07:80000002 979.2=07:00002000 979.3=07:00000000 979.4=07:00000000 \
979.5=07:00001000\
""");

    listen("profinet", "ip: 192.0.2.10");
    play(running(all));

    assertThat(good(probe, Quantity.POSITION))
        .containsAnyElementsOf(good(master, Quantity.POSITION));
  }

  @Test
  void onARunningNetworkItNeedsToBeToldOrToRemember() throws Exception {
    Probe master = master("");
    master.awaitSamples(60);
    List<Packet> all = recorded();
    List<Object> positions = good(master, Quantity.POSITION);

    String mac =
        all.stream()
            .map(ProfinetListenTest::frameOf)
            .filter(frame -> frame.etherType() == Frame.IPV4)
            .findFirst()
            .orElseThrow()
            .to()
            .toString();

    listen("profinet", "station: enc");
    play(running(all));
    pass(1000);
    assertBad(Quality.CONFIGURATION_ERROR, "Connect has not been heard", "input-offset");

    String stated = "mac: '" + mac + "', telegram: 84, input-offset: 5";
    listen("profinet", stated);
    play(running(all));
    assertOnlyCounts("set counts-per-revolution");
    listen(
        "profinet",
        stated + ", counts-per-revolution: 8192, total-range: 33554432, known: {P60001: 0}");
    play(running(all));
    assertThat(good(probe, Quantity.POSITION)).containsAnyElementsOf(positions);
    probe.awaitRpm(60, 2);
    listen("profinet", stated.replace("offset: 5", "offset: 7"));
    play(running(all));
    assertThat(good(probe, Quantity.COUNTS)).isEmpty();

    listen("profinet", "ip: 192.0.2.10, timeout: 2s");
    play(beforeRelease(all));
    listen("profinet", "ip: 192.0.2.10");
    play(running(all));
    assertThat(good(probe, Quantity.POSITION)).containsAnyElementsOf(positions);
    probe.awaitDiagnosis("Not all traffic");

    // Other frames, as from a PLC that was given a new project meanwhile.
    listen("profinet", "ip: 192.0.2.10, timeout: 100ms");
    List<Packet> others =
        altered(
            running(all),
            frame -> {
              frame.payload()[1] += 4;
              return frame;
            });
    for (int i = 0; i < 8; i++) {
      play(others);
    }
    assertThat(good(probe, Quantity.COUNTS)).isEmpty();
    assertBad(Quality.CONFIGURATION_ERROR, "Connect has not been heard");
  }

  private static List<Packet> replaced(List<Packet> packets, String pattern, String by) {
    HexFormat hex = HexFormat.of();
    return packets.stream()
        .map(
            packet ->
                new Packet(
                    packet.linkType(),
                    packet.nanos(),
                    hex.parseHex(hex.formatHex(packet.data()).replaceFirst(pattern, by)),
                    true))
        .toList();
  }

  private static List<Packet> altered(List<Packet> packets, UnaryOperator<Frame> change) {
    return packets.stream()
        .map(
            packet ->
                new Packet(
                    packet.linkType(),
                    packet.nanos(),
                    change.apply(frameOf(packet)).toBytes(),
                    true))
        .toList();
  }

  @Test
  void framesToAnotherControllerAndThoseAfterAReleaseAreNotItsTelegram() throws Exception {
    master("").awaitSamples(60);
    List<Packet> all = recorded();
    listen("profinet", "station: enc, timeout: 2s");
    play(all.subList(0, all.indexOf(running(all).get(0))));
    probe.forgetHistory();
    play(
        altered(
            running(all),
            frame ->
                new Frame(
                    new Mac(0x0200_0000_0999L),
                    frame.from(),
                    frame.tag(),
                    frame.etherType(),
                    frame.payload())));
    assertThat(probe.samples()).isEmpty();

    play(all.subList(beforeRelease(all).size(), all.size()));
    pass(5000);
    probe.forgetHistory();
    play(running(all));
    assertThat(probe.samples()).isEmpty();
  }

  @Test
  void aPlcThatAsksForTheAbsolutePositionOnlyOnceIsFollowed() throws Exception {
    Probe master = master("telegram: 81");
    master.awaitSamples(80);
    List<Packet> all = beforeRelease(recorded());
    Mac device =
        frameOf(
                all.stream()
                    .filter(packet -> frameOf(packet).etherType() == Frame.IPV4)
                    .findFirst()
                    .orElseThrow())
            .to();
    List<Packet> unasked =
        altered(
            all.subList(all.size() - 80, all.size()),
            frame -> {
              if (frame.etherType() == Frame.PROFINET && frame.from().equals(device)) {
                ByteBuffer.wrap(frame.payload()).putShort(9, (short) 0).putInt(15, 0);
              }
              return frame;
            });
    listen("profinet", "station: enc, timeout: 2s");
    play(all.subList(0, all.size() - 80));
    probe.forgetHistory();
    play(unasked);
    assertThat(good(probe, Quantity.COUNTS)).hasSizeGreaterThan(10);
    assertThat(good(master, Quantity.COUNTS))
        .containsSequence(good(probe, Quantity.COUNTS).subList(0, 10));

    // A preset need not move G1_XIST1.
    listen("profinet", "station: enc, timeout: 2s");
    play(all.subList(0, all.size() - 80));
    probe.forgetHistory();
    play(
        altered(
            unasked.subList(0, 40),
            frame -> {
              if (frame.etherType() == Frame.PROFINET && frame.from().equals(device)) {
                frame.payload()[9] = 0x10;
              }
              return frame;
            }));
    play(unasked.subList(40, 80));
    assertThat(good(probe, Quantity.COUNTS)).isEmpty();
  }

  @Test
  void withoutTheSensorsFormatTheShiftMustBeStated() throws Exception {
    master("telegram: 81").awaitSamples(80);
    List<Packet> packets = withoutParameters(beforeRelease(recorded()));
    listen("profinet", "station: enc, timeout: 100ms");
    play(packets);
    assertThat(log.with("set shift")).isNotEmpty();
    assertThat(good(probe, Quantity.COUNTS)).isEmpty();
    listen("profinet", "station: enc, shift: 0, timeout: 2s");
    play(packets);
    assertOnlyCounts("Its scaling is not known");
  }

  @Test
  void aStartUpRecordTellsTheScalingOnlyIfTheDeviceHeedsIt() throws Exception {
    master("settings-by: record, parameters: {P65004: 0x2A, P65006: 1000, P65007: 4096000}")
        .awaitSamples(40);
    List<Packet> packets = withoutParameters(beforeRelease(recorded()));
    listen("profinet", "station: enc, timeout: 2s");
    play(packets);
    assertThat(probe.settings().countsPerRevolution()).isEqualTo(1000);
    assertThat(probe.latest(Quantity.POSITION).quality()).isEqualTo(Quality.GOOD);

    // Table 25 has the wish to start from memory in the record's first byte.
    listen("profinet", "station: enc, timeout: 2s");
    play(replaced(packets, "(0000100100000002.{48})0000", "$10100"));
    assertOnlyCounts("Its scaling is not known");

    // Without its record 0x1001, an AC58 starts from its own memory.
    listen("profinet", "station: enc, timeout: 2s");
    play(
        packets.stream()
            .filter(packet -> !HexFormat.of().formatHex(packet.data()).contains("0000100100000002"))
            .toList());
    assertOnlyCounts("Its scaling is not known");
  }

  @Test
  void noPositionIsGoodUnderAScalingThatThePlcHasReplaced() throws Exception {
    Probe master = master("");
    station.setRpm(0);
    master.awaitSamples(5);
    master.scale(1024, 4_194_304);
    master.awaitSamples(30);
    double turns = (Double) master.latest(Quantity.POSITION).value();
    List<Packet> packets = beforeRelease(recorded());
    listen("profinet", "station: enc, timeout: 2s");
    play(packets);
    assertThat(good(probe, Quantity.POSITION))
        .allSatisfy(value -> assertThat((Double) value).isCloseTo(turns, within(30.0)));
    assertLatest(Quantity.POSITION, Quality.GOOD, turns);
    assertThat(probe.overheard()).contains("WRITE The PLC has written 1024 to P65006");
  }

  @ParameterizedTest
  @ValueSource(ints = {81, 100})
  void aSensorErrorIsNoPosition(int telegram) throws Exception {
    Probe master = master("telegram: " + telegram);
    station.setPositionFault(true);
    master.await(Quality.SENSOR_FAILURE);
    station.setPositionFault(false);
    master.await(Quality.GOOD).awaitSamples(30);
    List<Packet> packets = beforeRelease(recorded());
    listen("profinet", "station: enc, timeout: 2s");
    play(packets);
    assertThat(probe.spells(Quantity.COUNTS))
        .contains(Quality.SENSOR_FAILURE)
        .endsWith(Quality.GOOD);
    assertThat(good(probe, Quantity.COUNTS))
        .allSatisfy(counts -> assertThat((Long) counts).isGreaterThanOrEqualTo(UNSET));
    pass(2100);
    assertBad(Quality.NO_COMMUNICATION, "no cyclic frame");
  }

  @Test
  void storingAndLoadingTheWholeDeviceAreHeardAsSuch() throws Exception {
    Probe master = master("");
    master.write("P976", 1);
    master.write("P977", 1);
    master.awaitSamples(5);
    List<Packet> packets = beforeRelease(recorded());
    listen("profinet", "station: enc, timeout: 2s");
    play(packets);
    assertThat(probe.overheard())
        .contains("RESTORE The PLC has written 1 to P976", "STORE The PLC has written 1 to P977");
  }
}
