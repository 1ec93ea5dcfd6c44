package org.encoderua.server.limits;

import static org.assertj.core.api.Assertions.assertThat;
import static org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.Unsigned.uint;

import io.netty.channel.embedded.EmbeddedChannel;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.eclipse.milo.opcua.stack.core.types.builtin.DateTime;
import org.eclipse.milo.opcua.stack.core.types.builtin.ExtensionObject;
import org.eclipse.milo.opcua.stack.core.types.structured.NotificationMessage;
import org.eclipse.milo.opcua.stack.core.types.structured.PublishRequest;
import org.eclipse.milo.opcua.stack.core.types.structured.PublishResponse;
import org.eclipse.milo.opcua.stack.core.types.structured.RequestHeader;
import org.encoderua.server.rig.StillTime;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PublishOrderTest {
  private final StillTime time = new StillTime();
  private final Budget budget = new Budget(256 << 20);
  private final EmbeddedChannel channel = new EmbeddedChannel();
  private final Requests requests =
      new Requests(
          channel,
          new Connections(budget, id -> true, new LimitLog(time)),
          new Requests.Load(budget.requestBytes()),
          time);
  private final List<String> sent = new ArrayList<>();

  /**
   * Each is a subscription's letter and a number, and has a question mark if it is a keep-alive.
   */
  private void handOver(String messages) {
    channel.freezeTime();
    for (String name : messages.split(" ")) {
      var message =
          new NotificationMessage(
              uint(Long.parseLong(name.replaceAll("\\D", ""))),
              DateTime.now(),
              new ExtensionObject[name.endsWith("?") ? 0 : 1]);
      var response =
          new PublishResponse(null, uint(name.charAt(0)), null, false, message, null, null);
      var header = new RequestHeader(null, DateTime.now(), uint(1), uint(0), null, uint(0), null);
      requests
          .take(
              new PublishRequest(header, null),
              100,
              () -> CompletableFuture.completedFuture(response))
          .thenRun(() -> sent.add(name));
      channel.runPendingTasks();
    }
  }

  @ParameterizedTest
  @CsvSource({
    "a1 a2 a3, a1 a2 a3",
    "a2 a1, a1 a2",
    "a1 a4 a3 b1 a2 a5, a1 b1 a2 a3 a4 a5",
    "a1? a1? a1 a2? a2, a1? a1? a1 a2? a2",
    "a2 a2? a1, a1 a2? a2",
    "a1 a2 a2? a3, a1 a2 a2? a3"
  })
  void aSubscriptionsMessagesLeaveInOrder(String handedOver, String expected) {
    handOver(handedOver);

    assertThat(String.join(" ", sent)).isEqualTo(expected);
  }

  @Test
  void aSubscriptionFromAnotherConnectionWaitsOnce() {
    handOver("a71 a70");
    assertThat(sent).isEmpty();

    channel.advanceTimeBy(500, TimeUnit.MILLISECONDS);
    channel.runPendingTasks();
    handOver("a72 a69 a73");

    assertThat(sent).containsExactly("a70", "a71", "a72", "a69", "a73");
  }
}
