package org.encoderua.drivers.link.slcan;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.encoderua.drivers.link.CanFrame;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SlcanCodecTest {
  private final List<String> heard = new ArrayList<>();
  private final SlcanCodec codec =
      new SlcanCodec(
          new SlcanCodec.Listener() {
            @Override
            public void frame(CanFrame frame) {
              heard.add(frame.toString());
            }

            @Override
            public void accepted() {
              heard.add("ok");
            }

            @Override
            public void refused() {
              heard.add("refused");
            }

            @Override
            public void other(String line) {
              heard.add("garbage");
            }
          });

  private void decode(String text) {
    for (byte piece : text.getBytes(StandardCharsets.ISO_8859_1)) {
      codec.decode(new byte[] {piece});
    }
  }

  @Test
  void encodesDataAndRemoteFrames() {
    assertThat(SlcanCodec.encode(CanFrame.of(0, 1, 0xA))).asString().isEqualTo("t0002010A\r");
    assertThat(SlcanCodec.encode(CanFrame.of(0x80))).asString().isEqualTo("t0800\r");
    assertThat(SlcanCodec.encode(CanFrame.remoteRequest(0x70A, 1))).asString().isEqualTo("r70A1\r");
  }

  @Test
  void readsPiecesWithAnyLineEndBetweenAcknowledgements() {
    decode("t18a40a0b0c0d\r\nz\r\u0007t701105EA5F\nr7011\r\rT1234567820102\rt0810\r");
    assertThat(heard)
        .containsExactly("18A#0A0B0C0D", "ok", "refused", "701#05", "701#R1", "ok", "081#");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "t",
        "t181",
        "t18140A0B0C",
        "t18140A0B0C0D0",
        "t18140A0B0C0G",
        "t1819000000000000000000",
        "t181A00000000000000000000",
        "t8000",
        "t18140At18140A0B0C0D",
        "t-810",
        "xt1810",
        "V1013",
        "T12"
      })
  void aDamagedLineIsNeverAFrameAndDoesNotHarmTheNext(String line) {
    decode(line + "\rt1811FF\r");
    assertThat(heard).containsExactly("garbage", "181#FF");
  }

  @Test
  void anEndlessLineIsOnePieceOfGarbage() {
    decode("t1818" + "0".repeat(100_000) + "\r");
    assertThat(heard).containsExactly("garbage");
  }
}
