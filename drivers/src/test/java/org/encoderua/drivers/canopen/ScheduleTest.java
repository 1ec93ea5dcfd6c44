package org.encoderua.drivers.canopen;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;
import org.encoderua.drivers.link.CanFrame;
import org.junit.jupiter.api.Test;

class ScheduleTest {
  private static final long MS = 1_000_000;
  private static final CanFrame SYNC = CanFrame.of(0x80);

  private final Schedule schedule = new Schedule();

  private List<Long> sendTimes(LongStream millis) {
    List<Long> times = new ArrayList<>();
    millis.forEach(now -> schedule.run(now * MS, frame -> times.add(now)));
    return times;
  }

  @Test
  void oneSyncServesAllWhoAskUntilTheLastLetsGo() {
    schedule.add("a", SYNC, Duration.ofMillis(10), 0);
    schedule.add("b", SYNC, Duration.ofMillis(20), 0);
    assertThat(sendTimes(LongStream.range(0, 25))).containsExactly(0L, 10L, 20L);
    schedule.remove("a");
    assertThat(sendTimes(LongStream.range(25, 75))).containsExactly(30L, 50L, 70L);
    schedule.remove("b");
    assertThat(sendTimes(LongStream.range(75, 200))).isEmpty();
  }

  @Test
  void aPauseOfOursCausesNoBurst() {
    schedule.add("a", SYNC, Duration.ofMillis(10), 0);
    assertThat(sendTimes(LongStream.of(0, 95, 96, 97, 105))).containsExactly(0L, 95L, 105L);
  }
}
