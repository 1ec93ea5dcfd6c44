package org.encoderua.drivers.canopen;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.IntStream;
import org.encoderua.drivers.core.DeviceException;
import org.encoderua.drivers.core.DeviceException.Kind;
import org.encoderua.drivers.core.ManualTime;
import org.encoderua.drivers.link.CanFrame;
import org.encoderua.drivers.sdo.Address;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each script has the frames that the client must send (>), and those that come back (<). */
class SdoClientTest {
  private static final Address POSITION = Address.of(0x6004);

  private static final Duration PAUSE = Duration.ofMillis(100);

  private final ManualTime time = new ManualTime();
  private final ArrayDeque<String> script = new ArrayDeque<>();
  private final SdoClient client = new SdoClient(10, new Scripted(), Duration.ofMillis(500), time);

  private final class Scripted implements SdoClient.Port {
    @Override
    public void send(CanFrame request) {
      assertThat(">" + request).isEqualTo(script.poll());
    }

    @Override
    public CanFrame receive(long timeoutNanos) {
      if (!script.isEmpty() && script.peek().equals("pause") && timeoutNanos >= PAUSE.toNanos()) {
        script.poll();
        time.pause(PAUSE);
      }
      if (script.isEmpty() || !script.peek().startsWith("<")) {
        time.pause(Duration.ofNanos(timeoutNanos));
        return null;
      }
      byte[] bytes = HexFormat.of().parseHex(script.poll().substring(1));
      return CanFrame.of(0x58A, IntStream.range(0, bytes.length).map(i -> bytes[i]).toArray());
    }
  }

  private void expect(String... lines) {
    script.addAll(List.of(lines));
  }

  private String upload(Address address) throws DeviceException {
    return HexFormat.of().withUpperCase().formatHex(client.upload(address));
  }

  @AfterEach
  void scriptIsUsedUp() {
    assertThat(script).isEmpty();
  }

  @Test
  void writesTheManualsExample() throws Exception {
    expect(
        ">60A#23016000E8030000", "<6001600000000000", ">60A#2310100173617665", "<6010100100000000");
    client.download(Address.of(0x6001), new byte[] {(byte) 0xE8, 3, 0, 0});
    client.download(new Address(0x1010, 1), "save".getBytes(StandardCharsets.US_ASCII));
  }

  @ParameterizedTest
  @CsvSource({
    "4304600078563412, 78563412",
    "4B0460003412AAAA, 3412",
    "4F04600012AAAAAA, 12",
    "4204600078563412, 78563412",
    "4B0460003412, 3412"
  })
  void readsExpeditedRepliesOfEverySize(String reply, String data) throws Exception {
    expect(">60A#4004600000000000", "<" + reply);
    assertThat(upload(POSITION)).isEqualTo(data);
  }

  @Test
  void readsSegments() throws Exception {
    expect(">60A#4008600000000000", "<4108600008000000");
    expect(
        ">60A#6000000000000000", "<0001020304050607", ">60A#7000000000000000", "<1D08000000000000");
    assertThat(upload(Address.of(0x6008))).isEqualTo("0102030405060708");
  }

  @Test
  void writesSegments() throws Exception {
    expect(">60A#2109600008000000", "<6009600000000000");
    expect(
        ">60A#0001020304050607", "<2000000000000000", ">60A#1D08000000000000", "<3000000000000000");
    client.download(Address.of(0x6009), new byte[] {1, 2, 3, 4, 5, 6, 7, 8});
  }

  @Test
  void aRefusalCarriesItsCodeAndMeaningAndIsNotTriedAgain() {
    expect(">60A#4004600000000000", "<8004600000000206");
    assertThatThrownBy(() -> upload(POSITION))
        .hasMessage(
            "the device refused 6004 with abort code 0x06020000: the object does not exist");
  }

  @Test
  void aReplyJustAfterTheTimeOutIsNotTakenForTheNext() throws Exception {
    expect(">60A#4004600000000000", ">60A#8004600000000405", "pause", "<4304600011111111");
    expect(">60A#4004600000000000", "<4304600022222222");
    assertThat(upload(POSITION)).isEqualTo("22222222");
  }

  @Test
  void repliesAndAbortsForOtherObjectsArePassedOver() throws Exception {
    expect(
        ">60A#4004600000000000",
        "<4303600011111111",
        "<8003600000000206",
        "<43",
        "<4304600022222222");
    assertThat(upload(POSITION)).isEqualTo("22222222");
  }

  @Test
  void aWriteWithoutAnAnswerIsAbortedAndNeverRepeated() {
    expect(">60A#2F05200002000000", ">60A#8005200000000405");
    DeviceException failure =
        catchThrowableOfType(
            DeviceException.class, () -> client.download(Address.of(0x2005), new byte[] {2}));
    assertThat(failure.kind()).isEqualTo(Kind.OUTCOME_UNKNOWN);
  }

  @ParameterizedTest
  @CsvSource({
    "1001020304050607, 00000305", // the wrong toggle bit
    "0E00000000000000, 00000008", // empty, yet not the last
    "0101020304050607, 13000706", // the last, after 7 of 8 bytes
    "000102, 13000706" // a cut-off frame
  })
  void faultySegmentsAreAbortedAndGiveNoValue(String segment, String abortCode) {
    for (int attempt = 0; attempt < 2; attempt++) {
      expect(">60A#4008600000000000", "<4108600008000000", ">60A#6000000000000000", "<" + segment);
      expect(">60A#80086000" + abortCode);
    }
    assertThatThrownBy(() -> upload(Address.of(0x6008))).isInstanceOf(DeviceException.class);
  }

  @Test
  void anUploadOfGigabytesIsRefusedAtOnce() {
    for (int attempt = 0; attempt < 2; attempt++) {
      expect(">60A#4008100000000000", "<41081000FFFFFFFF", ">60A#8008100005000405");
    }
    assertThatThrownBy(() -> upload(Address.of(0x1008))).hasMessageContaining("4096 bytes");
  }
}
