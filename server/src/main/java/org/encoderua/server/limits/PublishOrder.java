package org.encoderua.server.limits;

import com.google.common.cache.CacheBuilder;
import java.util.Comparator;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.eclipse.milo.opcua.stack.core.types.builtin.ExtensionObject;
import org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.UInteger;
import org.eclipse.milo.opcua.stack.core.types.structured.NotificationMessage;
import org.eclipse.milo.opcua.stack.core.types.structured.PublishResponse;

/**
 * Sends each subscription's messages in the order of their numbers. Milo numbers them in order, but
 * hands them over on any thread. A client that took the older one last would show its values as the
 * present ones, and for a standing shaft no newer would follow. For one connection's event loop.
 */
final class PublishOrder {
  /** An earlier message may have gone to another connection, and never come here. */
  private static final long PATIENCE_MILLIS = 500;

  private record Held(long number, boolean keepAlive, Runnable send) {}

  /** A keep-alive has the number of the message that will follow it. */
  private static final Comparator<Held> ORDER =
      Comparator.comparingLong(Held::number).thenComparing(held -> !held.keepAlive());

  private static final class Line {
    private final Queue<Held> held = new PriorityQueue<>(ORDER);
    private long next = 1;

    void sendUpTo(long number) {
      while (!held.isEmpty() && held.element().number() <= Math.max(number, next)) {
        Held first = held.remove();
        next = Math.max(next, first.number() + (first.keepAlive() ? 0 : 1));
        first.send().run();
      }
    }
  }

  private final ScheduledExecutorService loop;
  private final Map<UInteger, Line> lines =
      CacheBuilder.newBuilder()
          .concurrencyLevel(1)
          .maximumSize(2L * Budget.SUBSCRIPTIONS_PER_SESSION)
          .<UInteger, Line>build()
          .asMap();

  PublishOrder(ScheduledExecutorService loop) {
    this.loop = loop;
  }

  @SuppressWarnings("FutureReturnValueIgnored") // The task does nothing once the message has gone.
  void pass(PublishResponse response, Runnable send) {
    NotificationMessage message = response.getNotificationMessage();
    long number = message.getSequenceNumber().longValue();
    ExtensionObject[] data = message.getNotificationData();
    Line line = lines.computeIfAbsent(response.getSubscriptionId(), id -> new Line());
    line.held.add(new Held(number, data == null || data.length == 0, send));
    line.sendUpTo(0);
    if (!line.held.isEmpty()) {
      loop.schedule(() -> line.sendUpTo(number), PATIENCE_MILLIS, TimeUnit.MILLISECONDS);
    }
  }
}
