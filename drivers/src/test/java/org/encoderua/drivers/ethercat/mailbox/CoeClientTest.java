package org.encoderua.drivers.ethercat.mailbox;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.encoderua.drivers.core.CommandQueue;
import org.encoderua.drivers.core.DeviceException;
import org.encoderua.drivers.core.DeviceException.Kind;
import org.encoderua.drivers.core.ManualTime;
import org.encoderua.drivers.sdo.Address;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Tables of the bodies that go to a slave and come from it. */
class CoeClientTest implements Conversation {
  private static final Address NAME = Address.of(0x1008);

  private final Deque<String> replies = new ArrayDeque<>();
  private final List<String> requests = new ArrayList<>();
  private final CoeClient client = new CoeClient(this);

  private void slaveSends(String... bodies) {
    Stream.of(bodies).map(body -> body.replace(" ", "")).forEach(replies::add);
  }

  private void assertSent(String... bodies) {
    assertThat(requests).isEqualTo(Stream.of(bodies).map(body -> body.replace(" ", "")).toList());
  }

  @Test
  void anUploadGoesOnInSegmentsWithAToggle() throws DeviceException {
    slaveSends(
        "0030 41 081000 0f000000 414243",
        "0030 00 44454647484950 5152",
        "0030 00 44454647484950 5152",
        "0030 19 535455 00000000");

    assertThat(client.upload(NAME)).asString().isEqualTo("ABCDEFGHIPQRSTU");
    assertSent("0020 40 081000 00000000", "0020 60 00000000000000", "0020 70 00000000000000");
  }

  @Test
  void aDownloadFillsTheMailboxAndPadsItsLastSegment() throws DeviceException {
    slaveSends("0030 60 081000 00000000", "0030 20 00000000000000", "0030 30 00000000000000");

    client.download(NAME, "ABCDEFGHIJKLMNOPQ".getBytes(StandardCharsets.US_ASCII));

    assertSent(
        "0020 21 081000 11000000 41424344",
        "0020 00 45464748494a4b4c4d4e4f",
        "0020 1b 5051 0000000000");
  }

  /** KickCAT's slaves do all of this. */
  @Test
  void repliesMayKeepTheRequestsLowBitsAndBeginWithoutData() throws DeviceException {
    slaveSends(
        "0030 6b 081000 00000000",
        "0030 41 081000 03000000",
        "0030 09 414243 00000000",
        "0020 8b 081000 02000106");

    client.download(NAME, new byte[2]);
    assertThat(client.upload(NAME)).asString().isEqualTo("ABC");
    assertThatThrownBy(() -> client.download(NAME, new byte[2]))
        .hasMessageContaining("0x06010002: the object is read-only");
  }

  @Test
  void aReplyAboutAnotherEntryIsPassedOver() throws DeviceException {
    slaveSends("0030 4f 091000 01000000", "0020 80 091000 00000206", "0030 4f 081000 02ffffff");

    assertThat(client.upload(NAME)).containsExactly(2);
  }

  @ParameterizedTest
  @CsvSource({
    "0030 80 081000 03000106, , subindex 0 must be 0",
    "0030 41 081000 ffffff7f, , more than an entry can have",
    "0030 41 081000 09000000, 0030 01 41424344454647, and sent another number",
    "0030 41 081000 02000000, 0030 00 41424344454647, and sent another number",
    "0030 41 081000 09000000, 0030 0e 00000000000000, and sent another number",
    "0030 41 0810, , no reply to a read of 1008"
  })
  void aRefusedOrMalformedUploadFails(String first, String second, String message) {
    slaveSends(first, Objects.requireNonNullElse(second, ""));

    assertThatThrownBy(() -> client.upload(NAME)).hasMessageContaining(message);
  }

  @Test
  void aWriteWithoutReplyIsNotRepeated() {
    DeviceException failure =
        catchThrowableOfType(DeviceException.class, () -> client.download(NAME, new byte[1]));

    assertThat(failure.kind()).isEqualTo(Kind.OUTCOME_UNKNOWN);
    assertThat(requests).hasSize(1);
  }

  @Test
  void anObjectListWithAMissingFragmentIsAskedForAgain() throws DeviceException {
    slaveSends("0080 82 00 0200 0100 0010", "0080 02 00 0000 0460", "");
    slaveSends("0080 82 00 0200 0100 0010", "0080 82 00 0100 1810", "0080 02 00 0000 0460");

    assertThat(new SdoInformation(this).objects()).containsExactly(0x1000, 0x1018, 0x6004);
    assertSent("0080 01 00 0000 0100", "0080 01 00 0000 0100");
  }

  /** As KickCAT's slaves answer for a gap in a record. */
  @Test
  void anErrorOfSdoInformationWithoutItsCodeIsARefusal() {
    slaveSends("0080 07 00 0000");

    assertThatThrownBy(() -> new SdoInformation(this).entry(new Address(0x1C32, 0x13)))
        .hasMessageContaining("refused 1C32.13");
  }

  @Test
  void aNameFromADeviceStaysOnOneLine() throws DeviceException {
    slaveSends("0080 04 00 0000 0021 0600 00 07 410a1b42 00ff");

    assertThat(new SdoInformation(this).object(0x2100).name()).isEqualTo("A  B");
  }

  @Test
  void aFileWhoseEndIsNotConfirmedHasAnUnknownOutcome() {
    slaveSends("0400 00000000");

    assertThatThrownBy(
            () -> new FoeClient(this, new ManualTime()).write("a", 7, new byte[] {9}, n -> {}))
        .hasMessageContaining("the whole file is sent, but its end is not confirmed");
    assertSent("0200 07000000 61", "0300 01000000 09");
  }

  @Override
  public int room() {
    return 14;
  }

  @Override
  public Optional<byte[]> ask(
      Message request, boolean changesDevice, Predicate<byte[]> isReply, Duration patience) {
    requests.add(HexFormat.of().formatHex(request.body()));
    return next(request.protocol(), isReply, patience);
  }

  /** An empty line of the table stands for a time-out. */
  @Override
  public Optional<byte[]> next(int protocol, Predicate<byte[]> isReply, Duration patience) {
    for (String hex = replies.poll(); hex != null && !hex.isEmpty(); hex = replies.poll()) {
      if (isReply.test(HexFormat.of().parseHex(hex))) {
        return Optional.of(HexFormat.of().parseHex(hex));
      }
    }
    return Optional.empty();
  }

  @Override
  public <T> T undisturbed(CommandQueue.Work<T> work) throws DeviceException {
    return work.run();
  }
}
