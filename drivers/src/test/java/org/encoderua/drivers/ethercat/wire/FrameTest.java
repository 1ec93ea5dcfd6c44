package org.encoderua.drivers.ethercat.wire;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class FrameTest {
  /** A broadcast read of register 0, as SOEM sends it. */
  private static final String BRD = "ffffffffffff 010101010101 88a4 0e10 07 05 0000 0000 0200 0000";

  private static byte[] bytes(String hex) {
    return HexFormat.of().parseHex(hex.replace(" ", ""));
  }

  @Test
  void aShortFrameIsPaddedToEthernetsLeast() {
    byte[] buffer = new byte[60];
    Arrays.fill(buffer, (byte) -1);

    int length = new Frame(0x0101_0101_0101L, 5, List.of(Datagram.readAll(0, 2))).write(buffer);

    assertThat(length).isEqualTo(60);
    assertThat(buffer).isEqualTo(Arrays.copyOf(bytes(BRD), 60));
  }

  @Test
  void everyFrameThatIsCutOffIsRejected() {
    byte[] whole = bytes(BRD + "1100 0200");

    assertThat(Frame.read(whole, whole.length).orElseThrow().datagrams().get(0).workingCounter())
        .isEqualTo(2);
    assertThat(IntStream.range(0, whole.length)).allMatch(n -> Frame.read(whole, n).isEmpty());
  }

  @Test
  void aFrameIsFilledToItsLastByteBeforeAnotherBegins() {
    List<Datagram> datagrams =
        Stream.of(1000, 474, 1, 1486).map(size -> Datagram.readLogical(0, size)).toList();

    List<List<Datagram>> frames = Frame.pack(datagrams, Datagram::size, Frame.ROOM);

    assertThat(frames).extracting(List::size).containsExactly(2, 1, 1);
    assertThat(new Frame(1, 1, frames.get(0)).write(new byte[1518])).isEqualTo(1514);
  }
}
