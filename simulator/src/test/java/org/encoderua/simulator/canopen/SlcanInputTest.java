package org.encoderua.simulator.canopen;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class SlcanInputTest {
  private static final String TWO_FRAMES = "t0002010A\rt0002010B\r";

  private final SlcanInput plain = new SlcanInput(Set.of());
  private final SlcanInput truncating = new SlcanInput(Set.of(SlcanQuirk.TRUNCATES_BURSTS));

  @Test
  void linesMayComeInPiecesOrTogether() {
    assertThat(feed(plain, "S", 0)).isEmpty();
    assertThat(feed(plain, "6\r\n" + TWO_FRAMES, 0))
        .containsExactly("S6", "t0002010A", "t0002010B");
  }

  @Test
  void anEndlessLineTakesBoundedRoom() {
    assertThat(feed(plain, "t".repeat(10_000) + "\rO\r", 0)).containsExactly("t".repeat(32), "O");
  }

  @Test
  void aBurstLosesTheEndsOfItsLaterLines() {
    assertThat(feed(truncating, TWO_FRAMES + "C\r", 300)).containsExactly("t0002010A", "t000", "?");
  }

  @Test
  void linesThatMayHaveBeenSpacedAreLeftWhole() {
    assertThat(feed(truncating, TWO_FRAMES, 500)).containsExactly("t0002010A", "t0002010B");
    assertThat(feed(truncating, "\rt0800\r", 1)).containsExactly("", "t0800");
  }

  private static List<String> feed(SlcanInput input, String text, long withinMicros) {
    return input.accept(text.getBytes(StandardCharsets.US_ASCII), 0, withinMicros * 1000);
  }
}
