package org.encoderua.simulator.canopen;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.encoderua.drivers.link.CanFrame;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SlcanChannelTest {
  private static final CanFrame BOOT_UP = CanFrame.of(0x70A, 0);

  private final List<String> pieces = new ArrayList<>();
  private final List<String> onBus = new ArrayList<>();

  @ParameterizedTest
  @CsvSource({
    "S6 O C, CR CR CR",
    "O, BEL",
    "C, BEL",
    "S9, BEL",
    "S6 O S4 O, CR CR BEL BEL",
    "t0000, BEL",
    "V, V1013CR",
    "X, BEL",
    "S6 L t0000, CR CR BEL",
    "S6 O T000001230, CR CR ZCR",
    "S6 O t000201 t8000 t0009 r70A100, CR CR BEL BEL BEL BEL"
  })
  void answersAsLawicelDoes(String commands, String answers) {
    SlcanChannel channel = channel();
    List.of(commands.split(" ")).forEach(channel::fromHost);
    assertThat(String.join(" ", pieces).replace("\r", "CR").replace("\007", "BEL"))
        .isEqualTo(answers);
    assertThat(onBus).isEmpty();
  }

  @Test
  void framesPassOnlyWhileOpen() {
    SlcanChannel channel = opened();
    List.of("t0002010a", "r70A1", "t0800").forEach(channel::fromHost);
    channel.fromBus(CanFrame.of(0x08A, 0x00, 0xFF), 0);
    channel.fromBus(CanFrame.remoteRequest(0x701, 1), 0);
    channel.fromHost("C");
    channel.fromBus(BOOT_UP, 0);
    assertThat(onBus).containsExactly("000#010A", "70A#R1", "080#");
    assertThat(pieces).containsExactly("z\r", "z\r", "z\r", "t08A200FF\r", "r7011\r", "\r");
  }

  @Test
  void noFramePassesAtTheWrongBitRate() {
    assertThat(channel().bitrate()).isZero();
    SlcanChannel channel = opened();
    assertThat(channel.bitrate()).isEqualTo(800_000);
    channel.setBusBitrate(500_000);
    channel.fromHost("t0800");
    channel.fromBus(BOOT_UP, 0);
    assertThat(onBus).isEmpty();
    channel.setBusBitrate(800_000);
    channel.fromHost("t0800");
    assertThat(onBus).containsExactly("080#");
    assertThat(pieces).containsExactly("z\r", "z\r");
  }

  @Test
  void canableAnswersOnlyTheVersion() {
    SlcanChannel channel = channel(SlcanQuirk.CANABLE);
    List.of("C", "", "S7", "O", "t0800", "X", "V").forEach(channel::fromHost);
    assertThat(pieces).containsExactly("4c6e4ac github.com/normaldotcom/canable-fw.git\r");
    assertThat(channel.bitrate()).isEqualTo(750_000);
    assertThat(onBus).containsExactly("080#");
  }

  @Test
  void fragmentsAreCutAtChangingPlaces() {
    SlcanChannel channel = opened(SlcanQuirk.FRAGMENTS);
    channel.fromBus(BOOT_UP, 0);
    channel.fromBus(BOOT_UP, 0);
    assertThat(pieces).containsExactly("t", "70A100\r", "t7", "0A100\r");
  }

  @Test
  void crlfEndsEveryLine() {
    SlcanChannel channel = opened(SlcanQuirk.CRLF);
    channel.fromBus(BOOT_UP, 0);
    channel.fromHost("C");
    assertThat(pieces).containsExactly("t70A100\r\n", "\r\n");
  }

  @Test
  void noiseStandsBetweenFrames() {
    SlcanChannel channel = opened(SlcanQuirk.NOISE);
    channel.fromBus(BOOT_UP, 0);
    channel.fromBus(BOOT_UP, 0);
    assertThat(pieces).containsExactly("CAN ready\r", "t70A100\r", "t18\r", "t70A100\r");
  }

  @Test
  void timestampsWrapAfterAMinute() {
    SlcanChannel channel = opened(SlcanQuirk.TIMESTAMPS);
    channel.fromBus(BOOT_UP, 59_999_000_000L);
    channel.fromBus(BOOT_UP, 60_001_000_000L);
    assertThat(pieces).containsExactly("t70A100EA5F\r", "t70A1000001\r");
  }

  private SlcanChannel channel(SlcanQuirk... quirks) {
    return new SlcanChannel(Set.of(quirks), pieces::addAll, frame -> onBus.add(frame.toString()));
  }

  private SlcanChannel opened(SlcanQuirk... quirks) {
    SlcanChannel channel = channel(quirks);
    channel.fromHost("S7");
    channel.fromHost("O");
    pieces.clear();
    return channel;
  }
}
