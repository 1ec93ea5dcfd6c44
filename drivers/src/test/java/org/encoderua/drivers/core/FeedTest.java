package org.encoderua.drivers.core;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class FeedTest {
  private final List<Update> seen = new ArrayList<>();
  private final Consumer<Update> consumer = seen::add;
  private final Feed feed = new Feed(2);

  private static Update sample(int second) {
    return new Update.Sample(Instant.ofEpochSecond(second), List.of());
  }

  @Test
  void droppedSamplesLeaveOneGapAndNoChangeOfStateIsLost() throws Exception {
    Update outage = new Update.Outage(Instant.ofEpochSecond(5), Quality.NO_COMMUNICATION);
    List<Boolean> kept =
        Stream.of(sample(1), sample(2), sample(3), sample(4), outage)
            .map(update -> feed.offer(consumer, update))
            .toList();
    feed.take(Duration.ZERO).forEach(Runnable::run);

    assertThat(kept).containsExactly(true, true, false, false, true);
    assertThat(seen)
        .containsExactly(sample(1), sample(2), new Update.Gap(Instant.ofEpochSecond(3)), outage);
  }

  @Test
  void eachOverflowHasItsOwnGap() throws Exception {
    for (int round = 0; round < 2; round++) {
      IntStream.range(0, 4).forEach(second -> feed.offer(consumer, sample(second)));
      feed.take(Duration.ZERO).forEach(Runnable::run);
    }
    assertThat(seen).filteredOn(Update.Gap.class::isInstance).hasSize(2);
  }

  @Test
  void samplesComeInBulkButNeverPastAnotherUpdateOrATask() throws Exception {
    List<Object> calls = new ArrayList<>();
    Feed.Bulk bulk =
        new Feed.Bulk() {
          @Override
          public void accept(Update update) {
            calls.add(update);
          }

          @Override
          public void acceptAll(List<Update.Sample> samples) {
            calls.add(samples);
          }
        };
    Update outage = new Update.Outage(Instant.EPOCH, Quality.NO_COMMUNICATION);
    Feed wide = new Feed(10);
    wide.offer(bulk, sample(1));
    wide.offer(consumer, sample(1));
    wide.offer(bulk, sample(2));
    wide.offer(bulk, outage);
    wide.offer(bulk, sample(3));
    wide.then(() -> calls.add("task"));
    wide.offer(bulk, sample(4));

    // Only samples wait for company.
    wide.take(Duration.ofDays(1)).forEach(Runnable::run);

    assertThat(calls)
        .containsExactly(
            List.of(sample(1), sample(2)), outage, List.of(sample(3)), "task", List.of(sample(4)));
    assertThat(seen).containsExactly(sample(1));
  }
}
