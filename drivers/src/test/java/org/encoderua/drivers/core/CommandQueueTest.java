package org.encoderua.drivers.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.encoderua.drivers.core.DeviceException.Kind;
import org.junit.jupiter.api.Test;

class CommandQueueTest {
  private final CommandQueue queue = new CommandQueue();

  @Test
  void workThatWaitedWhenTheDeviceWentAwayNeverRuns() throws Exception {
    queue.open();
    CompletableFuture<Integer> waiting = queue.read(() -> 1);
    queue.shut(new DeviceException(Kind.NO_COMMUNICATION, "gone"));
    assertThatThrownBy(() -> queue.command(() -> 2)).hasMessage("gone");
    queue.open();

    assertThat(waiting).isCompletedExceptionally();
    assertThat(queue.next(Duration.ZERO)).isNull();
  }

  @Test
  void readsAreBounded() {
    queue.open();
    long refused =
        IntStream.range(0, 1030)
            .mapToObj(i -> queue.read(() -> i))
            .filter(CompletableFuture::isCompletedExceptionally)
            .count();
    assertThat(refused).isEqualTo(6);
  }
}
