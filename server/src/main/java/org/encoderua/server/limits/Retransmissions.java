package org.encoderua.server.limits;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.eclipse.milo.opcua.sdk.server.Session;
import org.eclipse.milo.opcua.sdk.server.subscriptions.Subscription;
import org.eclipse.milo.opcua.stack.core.types.builtin.ByteString;
import org.eclipse.milo.opcua.stack.core.types.builtin.ExtensionObject;
import org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.UInteger;
import org.eclipse.milo.opcua.stack.core.types.structured.NotificationMessage;
import org.eclipse.milo.opcua.stack.core.types.structured.PublishResponse;

/**
 * Bounds the messages that are kept for Republish by their size. Milo keeps 1024 for each
 * subscription, however large they are.
 */
final class Retransmissions {
  /** These are a fraction of the queues that they came from. */
  private static final int ALWAYS_KEPT = 2;

  private static final int OVERHEAD_BYTES = 256;

  private static final class Kept {
    final NavigableMap<UInteger, Integer> sizes = new TreeMap<>();
    long bytes;
  }

  private final Quota quota;
  private final Map<UInteger, Subscription> subscriptions;
  private final Map<UInteger, Kept> kept = new HashMap<>();

  Retransmissions(Quota quota, Map<UInteger, Subscription> subscriptions) {
    this.quota = quota;
    this.subscriptions = subscriptions;
  }

  /** Drops the oldest messages that have no room, and takes them off the response's list. */
  PublishResponse trim(PublishResponse response) {
    Subscription subscription = subscriptions.get(response.getSubscriptionId());
    UInteger[] available = response.getAvailableSequenceNumbers();
    if (subscription == null || available == null) {
      return response;
    }
    Set<UInteger> dropped = record(subscription, response.getNotificationMessage(), available);
    dropped.forEach(subscription::acknowledge);
    return new PublishResponse(
        response.getResponseHeader(),
        response.getSubscriptionId(),
        Stream.of(available).filter(each -> !dropped.contains(each)).toArray(UInteger[]::new),
        response.getMoreNotifications(),
        response.getNotificationMessage(),
        response.getResults(),
        response.getDiagnosticInfos());
  }

  /** Takes no lock of Milo's, since the caller may hold one. */
  private synchronized Set<UInteger> record(
      Subscription subscription, NotificationMessage message, UInteger[] available) {
    if (!kept.containsKey(subscription.getId())) {
      kept.keySet().retainAll(subscriptions.keySet());
    }
    Kept own = kept.computeIfAbsent(subscription.getId(), id -> new Kept());
    own.sizes.put(message.getSequenceNumber(), sizeOf(message));
    own.sizes.keySet().retainAll(new HashSet<>(Arrays.asList(available)));
    own.bytes = own.sizes.values().stream().mapToLong(Integer::longValue).sum();
    Set<UInteger> dropped = new HashSet<>();
    if (own.sizes.size() > ALWAYS_KEPT) {
      long room = roomOf(subscription);
      while (own.sizes.size() > ALWAYS_KEPT && own.bytes > room) {
        Map.Entry<UInteger, Integer> oldest = own.sizes.pollFirstEntry();
        own.bytes -= oldest.getValue();
        dropped.add(oldest.getKey());
      }
    }
    return dropped;
  }

  private long roomOf(Subscription subscription) {
    Session session = subscription.getSession();
    long siblings = 0;
    long others = 0;
    for (Subscription each : subscriptions.values()) {
      Kept its = kept.get(each.getId());
      long bytes = its == null || each.equals(subscription) ? 0 : its.bytes;
      if (each.getSession().equals(session)) {
        siblings += bytes;
      } else {
        others += bytes;
      }
    }
    return quota.room(siblings, others);
  }

  private static int sizeOf(NotificationMessage message) {
    return OVERHEAD_BYTES
        + Stream.of(
                Objects.requireNonNullElse(message.getNotificationData(), new ExtensionObject[0]))
            .mapToInt(data -> data.getBody() instanceof ByteString body ? body.length() : 0)
            .sum();
  }
}
