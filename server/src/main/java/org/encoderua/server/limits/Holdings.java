package org.encoderua.server.limits;

import static org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.Unsigned.uint;

import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Predicate;
import org.eclipse.milo.opcua.sdk.server.Session;
import org.eclipse.milo.opcua.sdk.server.subscriptions.Subscription;
import org.eclipse.milo.opcua.sdk.server.subscriptions.SubscriptionManager;
import org.eclipse.milo.opcua.stack.core.UaException;
import org.eclipse.milo.opcua.stack.core.types.builtin.DateTime;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;
import org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.UInteger;
import org.eclipse.milo.opcua.stack.core.types.structured.DeleteSubscriptionsRequest;
import org.eclipse.milo.opcua.stack.core.types.structured.RequestHeader;

/**
 * What all subscriptions hold, and so what room a session has. An orphan, a subscription that has
 * outlived its session, counts too, until it expires or must make room.
 */
@Singleton
public final class Holdings {
  /** A service that changes what is held. */
  interface Change<T> {
    T make() throws UaException;
  }

  private final Budget budget;
  private final LimitLog log;
  private final Lock lock = new ReentrantLock(true);
  private final Map<UInteger, Account> accounts = new HashMap<>();

  @Inject
  Holdings(Budget budget, LimitLog log) {
    this.budget = budget;
    this.log = log;
  }

  /** All other methods are for use within this one. */
  <T> T change(Change<T> change) throws UaException {
    lock.lock();
    try {
      return change.make();
    } finally {
      lock.unlock();
    }
  }

  Account of(Subscription subscription) {
    return accounts.computeIfAbsent(subscription.getId(), id -> new Account());
  }

  /**
   * The session's room, after orphans have made way for what it wants: those of the same client for
   * all of it, and those of others only for what every session is sure of.
   */
  Amount makeRoom(Session session, Amount wanted) {
    Map<UInteger, Subscription> all = session.getServer().getSubscriptions();
    while (true) {
      accounts.keySet().retainAll(all.keySet());
      Amount own = Amount.NONE;
      Amount others = Amount.NONE;
      for (Subscription each : all.values()) {
        if (each.getSession().equals(session)) {
          own = own.plus(of(each).amount());
        } else {
          others = others.plus(of(each).amount());
        }
      }
      Amount room = Amount.room(budget, own, others);
      if (room.covers(wanted)) {
        return room;
      }
      boolean hasItsDue = room.covers(wanted.atMost(Amount.of(budget, Quota::sure).minus(own)));
      Optional<Subscription> orphan =
          oldestOrphan(all, former -> isSameClient(former, session))
              .or(() -> oldestOrphan(all, former -> !hasItsDue));
      if (orphan.isEmpty()) {
        return room;
      }
      delete(orphan.get());
    }
  }

  private static Optional<Subscription> oldestOrphan(
      Map<UInteger, Subscription> all, Predicate<Session> whose) {
    return all.values().stream()
        .filter(
            each ->
                each.getSession().getSubscriptionManager().getSubscription(each.getId()) == null)
        .filter(each -> whose.test(each.getSession()))
        .min(Comparator.comparing(Subscription::getId));
  }

  private static boolean isSameClient(Session one, Session other) {
    return Objects.equals(one.getClientAddress(), other.getClientAddress())
        && Objects.equals(one.getClientUserId(), other.getClientUserId())
        && Objects.equals(
            one.getClientDescription().getApplicationUri(),
            other.getClientDescription().getApplicationUri());
  }

  /** Milo deletes a subscription only through a session, so its former one gets it back first. */
  private void delete(Subscription orphan) {
    log.note(orphan.getSession(), "a subscription without a session was deleted to make room");
    SubscriptionManager former = orphan.getSubscriptionManager();
    RequestHeader header =
        new RequestHeader(NodeId.NULL_VALUE, DateTime.now(), uint(0), uint(0), null, uint(0), null);
    former.addSubscription(orphan);
    former
        .deleteSubscriptions(
            new DeleteSubscriptionsRequest(header, new UInteger[] {orphan.getId()}))
        .join();
  }
}
