package org.encoderua.server.faults;

import static org.assertj.core.api.Assertions.assertThat;
import static org.encoderua.server.rig.Eventually.eventually;

import java.time.Duration;
import java.util.concurrent.atomic.AtomicInteger;
import org.encoderua.server.faults.Order.Answer;
import org.encoderua.simulator.canopen.Ac58Node;
import org.junit.jupiter.api.Test;

/** The oracle finds each kind of wrong, in what an imagined driver tells of a simulated node. */
class OracleTest {
  private static final long UNSET = 821_248;
  private static final int RESOLUTION = 8192;

  private final Ac58Node node = new Ac58Node(1);
  private final AtomicInteger presets = new AtomicInteger();
  private final Oracle oracle =
      new Oracle(
          "E",
          () ->
              Truth.of(index -> node.peek(index, 0), index -> index == 0x6003 ? presets.get() : 0),
          Duration.ofMillis(500),
          true,
          () -> 0);

  private void show(long counts) {
    oracle.look();
    oracle.show(counts, (double) counts / RESOLUTION);
  }

  private void preset(int times, Answer answer) {
    oracle.begin(Order.preset(5));
    for (int i = 0; i < times; i++) {
      node.poke(0x6003, 0, 5);
      presets.incrementAndGet();
    }
    oracle.end(answer);
    oracle.audit();
  }

  private void assertFound(String text) {
    assertThat(oracle.violations()).singleElement().asString().contains(text);
  }

  @Test
  void aCountThatNeverWas() {
    show(UNSET + 1);
    assertFound("a wrong or stale value is Good");
  }

  @Test
  void aTrueCountUnderAnotherScaling() {
    oracle.show(UNSET, UNSET / 1024.0);
    assertFound("a wrong or stale value is Good");
  }

  @Test
  void anOlderCountAfterANewerOne() {
    node.setShaft(1);
    show(RESOLUTION);
    assertThat(oracle.violations()).isEmpty();
    show(UNSET);
    assertFound("a wrong or stale value is Good");
  }

  @Test
  void aCountThatStaysGoodAfterTheShaftHasMoved() {
    show(UNSET);
    node.setShaft(1);
    eventually(
        () -> {
          oracle.look();
          assertFound("a stale value stays Good");
        });
  }

  @Test
  void aPresetThatRunsTwice() {
    preset(2, Answer.done(true, false));
    assertFound("PRESET ran 2 times");
  }

  @Test
  void aPresetThatRunsAlthoughItIsRefused() {
    preset(1, Answer.failed(false, "no communication"));
    assertFound("PRESET ran 1 times, where 0");
  }

  @Test
  void aPresetThatIsGoodButHasNotRun() {
    preset(0, Answer.done(true, false));
    assertFound("Good, but not done");
  }

  @Test
  void aPresetThatIsLostWithoutTheAlarm() {
    preset(1, Answer.done(true, false));
    show(5);
    node.setPowered(false);
    node.setPowered(true);
    oracle.alarm(true);
    show(UNSET);
    assertThat(oracle.violations()).isEmpty();
    oracle.alarm(false);
    show(UNSET);
    assertFound("a reference is lost silently");
  }
}
