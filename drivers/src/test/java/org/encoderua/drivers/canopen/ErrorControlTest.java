package org.encoderua.drivers.canopen;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import org.junit.jupiter.api.Test;

class ErrorControlTest {
  private static final long MS = 1_000_000;

  private final ErrorControl guarded = new ErrorControl(true, Duration.ofMillis(800), 0);
  private final ErrorControl heartbeat = new ErrorControl(false, Duration.ofMillis(800), 0);

  @Test
  void silenceCountsFromTheLastReport() {
    assertThat(heartbeat.report(0x05, 200 * MS)).isEmpty();
    assertThat(heartbeat.check(1000 * MS)).isEmpty();
    assertThat(heartbeat.check(1001 * MS)).get().asString().contains("no heartbeat");
  }

  @Test
  void aDeviceThatNeverAnswersGuardingIsNotJudgedByIt() {
    assertThat(guarded.check(60_000 * MS)).isEmpty();
  }

  @Test
  void aLostFrameMayRepeatTheToggleButAStuckOneIsAFault() {
    for (int state : new int[] {0x05, 0x05, 0x85, 0x85, 0x85}) {
      assertThat(guarded.report(state, MS)).isEmpty();
      assertThat(heartbeat.report(0x05, MS)).isEmpty();
    }
    assertThat(guarded.report(0x85, MS)).get().asString().contains("toggle");
  }

  @Test
  void preOperationalIsAFaultExceptJustAfterTheStartCommand() {
    assertThat(heartbeat.report(0x7F, MS)).isEmpty();
    assertThat(heartbeat.report(0x05, 2 * MS)).isEmpty();
    assertThat(heartbeat.report(0x7F, 3 * MS)).get().asString().contains("left the operational");
    assertThat(guarded.report(0x7F, 500 * MS)).get().asString().contains("does not enter");
  }
}
