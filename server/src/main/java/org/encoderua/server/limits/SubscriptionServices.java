package org.encoderua.server.limits;

import static org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.Unsigned.ubyte;
import static org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.Unsigned.uint;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.eclipse.milo.opcua.sdk.server.OpcUaServer;
import org.eclipse.milo.opcua.sdk.server.Session;
import org.eclipse.milo.opcua.sdk.server.items.MonitoredEventItem;
import org.eclipse.milo.opcua.sdk.server.servicesets.impl.DefaultSubscriptionServiceSet;
import org.eclipse.milo.opcua.sdk.server.subscriptions.PublishQueue;
import org.eclipse.milo.opcua.sdk.server.subscriptions.PublishQueue.PendingPublish;
import org.eclipse.milo.opcua.sdk.server.subscriptions.Subscription;
import org.eclipse.milo.opcua.stack.core.StatusCodes;
import org.eclipse.milo.opcua.stack.core.UaException;
import org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.UInteger;
import org.eclipse.milo.opcua.stack.core.types.structured.CreateSubscriptionRequest;
import org.eclipse.milo.opcua.stack.core.types.structured.CreateSubscriptionResponse;
import org.eclipse.milo.opcua.stack.core.types.structured.ModifySubscriptionRequest;
import org.eclipse.milo.opcua.stack.core.types.structured.ModifySubscriptionResponse;
import org.eclipse.milo.opcua.stack.core.types.structured.PublishRequest;
import org.eclipse.milo.opcua.stack.core.types.structured.PublishResponse;
import org.eclipse.milo.opcua.stack.core.types.structured.RequestHeader;
import org.eclipse.milo.opcua.stack.core.types.structured.TransferSubscriptionsRequest;
import org.eclipse.milo.opcua.stack.core.types.structured.TransferSubscriptionsResponse;
import org.eclipse.milo.opcua.stack.transport.server.ServiceRequestContext;

/** Milo's subscriptions, with bounds on their number and on what their publishing leaves behind. */
public final class SubscriptionServices extends DefaultSubscriptionServiceSet {
  /**
   * Keeps a response well below the 2 MiB that clients commonly accept. Milo lets it grow past
   * that, and its values are lost then.
   */
  private static final long MOST_NOTIFICATIONS = 10_000;

  /** The same for a subscription with events, which are far larger than values. */
  private static final long MOST_WITH_EVENTS = 1000;

  private final OpcUaServer server;
  private final Holdings holdings;
  private final Retransmissions retransmissions;

  public SubscriptionServices(OpcUaServer server, Budget budget, Holdings holdings) {
    super(server);
    this.server = server;
    this.holdings = holdings;
    retransmissions = new Retransmissions(budget.unacknowledgedBytes(), server.getSubscriptions());
  }

  @Override
  public CreateSubscriptionResponse onCreateSubscription(
      ServiceRequestContext context, CreateSubscriptionRequest request) throws UaException {
    Session session = server.getSessionManager().getSession(context, request.getRequestHeader());
    return holdings.change(
        () -> {
          if (!holdings.makeRoom(session, Amount.SUBSCRIPTION).covers(Amount.SUBSCRIPTION)) {
            throw new UaException(StatusCodes.Bad_TooManySubscriptions);
          }
          return super.onCreateSubscription(
              context,
              new CreateSubscriptionRequest(
                  request.getRequestHeader(),
                  request.getRequestedPublishingInterval(),
                  request.getRequestedLifetimeCount(),
                  request.getRequestedMaxKeepAliveCount(),
                  capped(request.getMaxNotificationsPerPublish()),
                  request.getPublishingEnabled(),
                  request.getPriority()));
        });
  }

  @Override
  public ModifySubscriptionResponse onModifySubscription(
      ServiceRequestContext context, ModifySubscriptionRequest request) throws UaException {
    ModifySubscriptionResponse response =
        super.onModifySubscription(
            context,
            new ModifySubscriptionRequest(
                request.getRequestHeader(),
                request.getSubscriptionId(),
                request.getRequestedPublishingInterval(),
                request.getRequestedLifetimeCount(),
                request.getRequestedMaxKeepAliveCount(),
                capped(request.getMaxNotificationsPerPublish()),
                request.getPriority()));
    Subscription subscription = server.getSubscriptions().get(request.getSubscriptionId());
    if (subscription != null
        && subscription.getMonitoredItems().values().stream()
            .anyMatch(MonitoredEventItem.class::isInstance)) {
      fitToEvents(subscription, request.getRequestHeader());
    }
    return response;
  }

  static void fitToEvents(Subscription subscription, RequestHeader cause) {
    if (subscription.getMaxNotificationsPerPublish() > MOST_WITH_EVENTS) {
      subscription.modifySubscription(
          new ModifySubscriptionRequest(
              cause,
              subscription.getId(),
              subscription.getPublishingInterval(),
              uint(subscription.getLifetimeCount()),
              uint(subscription.getMaxKeepAliveCount()),
              uint(MOST_WITH_EVENTS),
              ubyte(subscription.getPriority())));
    }
  }

  private static UInteger capped(UInteger asked) {
    return asked.longValue() == 0 || asked.longValue() > MOST_NOTIFICATIONS
        ? uint(MOST_NOTIFICATIONS)
        : asked;
  }

  /** So that a subscription is not deleted as an orphan while it is taken over. */
  @Override
  public TransferSubscriptionsResponse onTransferSubscriptions(
      ServiceRequestContext context, TransferSubscriptionsRequest request) throws UaException {
    return holdings.change(() -> super.onTransferSubscriptions(context, request));
  }

  @Override
  public CompletableFuture<PublishResponse> onPublish(
      ServiceRequestContext context, PublishRequest request) {
    PublishQueue queue;
    try {
      Session session = server.getSessionManager().getSession(context, request.getRequestHeader());
      queue = session.getSubscriptionManager().getPublishQueue();
    } catch (UaException e) {
      return CompletableFuture.failedFuture(e);
    }
    CompletableFuture<PublishResponse> response = super.onPublish(context, request);
    refuseSurplus(queue);
    return response.thenApply(
        made -> {
          if (!context.getChannel().isWritable()) {
            holdBack(queue);
          }
          return retransmissions.trim(made);
        });
  }

  /** OPC 10000-4, Publish: it is the oldest request that is refused. */
  private static void refuseSurplus(PublishQueue queue) {
    PendingPublish oldest;
    synchronized (queue) {
      oldest = queue.size() > Budget.PUBLISH_REQUESTS ? queue.poll() : null;
    }
    if (oldest != null) {
      oldest.responseFuture.completeExceptionally(
          new UaException(StatusCodes.Bad_TooManyPublishRequests));
    }
  }

  /**
   * Sets aside the requests of a client that does not take its responses. Its values then stay in
   * their queues, which are bounded and show a loss.
   */
  private static void holdBack(PublishQueue queue) {
    List<PendingPublish> aside = new ArrayList<>();
    for (PendingPublish each = queue.poll(); each != null; each = queue.poll()) {
      aside.add(each);
    }
    for (PendingPublish each : aside) {
      Connection.whenWritable(each.context.getChannel(), () -> queue.addRequest(each));
    }
  }
}
