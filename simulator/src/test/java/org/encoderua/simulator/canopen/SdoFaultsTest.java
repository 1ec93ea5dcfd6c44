package org.encoderua.simulator.canopen;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import java.time.Duration;
import org.junit.jupiter.api.Test;

class SdoFaultsTest {
  private static final String PRESET = "> 60A#23 0360 00 07000000";
  private static final String CONFIRMED = "< 58A#60 0360 00 00000000";

  private final Bench bench = Bench.ac58();
  private final SimulatedNode node = bench.node;

  @Test
  void aRefusedWriteChangesNothingUntilTheRefusalEnds() {
    node.refuseWrites(0x6003, 0, 0x0800_0022);
    bench.play(PRESET + "< 58A#80 0360 00 22000008");
    assertThat(bench.position()).isEqualTo(821_248);
    node.refuseWrites(0x6003, 0, 0);
    bench.play(PRESET + CONFIRMED);
  }

  @Test
  void anIgnoredWriteIsConfirmedButNotApplied() {
    node.ignoreWrites(0x6003, 0);
    bench.play(PRESET + CONFIRMED);
    assertThat(bench.position()).isEqualTo(821_248);
    node.heedWrites(0x6003, 0);
    bench.play(PRESET + CONFIRMED);
    assertThat(bench.position()).isEqualTo(7);
  }

  @Test
  void aWriteWhoseReplyIsLostIsApplied() {
    node.loseNextWriteReply(0x6003, 0);
    bench.play("> 60A#40 0360 00 00000000  < 58A#43 0360 00 00000000" + PRESET + "+ 1000");
    assertThat(bench.position()).isEqualTo(7);
    bench.play(PRESET + CONFIRMED);
  }

  @Test
  void aLateReplyOutlastsAnAbortAndPrecedesTheNextReply() {
    node.delayNextReply(0x6502, 0, Duration.ofMillis(600));
    bench.play(
        """
        > 60A#40 0265 00 00000000  + 500
        > 60A#80 0265 00 00000405
        > 60A#40 0165 00 00000000
        > 70A#R1  < 70A#7F  + 99
        + 1  < 58A#4B 0265 00 00100000  < 58A#43 0165 00 00200000
        > 60A#40 0265 00 00000000  < 58A#4B 0265 00 00100000
        """);
  }

  @Test
  void pokeAndPeekObeyTheDevicesRules() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> node.poke(0x6001, 0, 8193))
        .withMessageContaining("0x06090031");
    assertThatIllegalArgumentException().isThrownBy(() -> node.poke(0x6200, 0, 0x10000));
    assertThatIllegalArgumentException().isThrownBy(() -> node.peek(0x1017, 0));
    node.setPowered(false);
    assertThatIllegalStateException().isThrownBy(() -> node.poke(0x6200, 0, 1));
  }
}
