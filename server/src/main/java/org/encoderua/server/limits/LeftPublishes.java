package org.encoderua.server.limits;

import org.eclipse.milo.opcua.sdk.server.Session;
import org.eclipse.milo.opcua.sdk.server.SessionListener;
import org.eclipse.milo.opcua.sdk.server.subscriptions.PublishQueue;
import org.eclipse.milo.opcua.sdk.server.subscriptions.PublishQueue.PendingPublish;
import org.eclipse.milo.opcua.stack.core.StatusCodes;
import org.eclipse.milo.opcua.stack.core.UaException;

/**
 * Answers the Publish requests of a session that ends and keeps its subscriptions. Milo does not,
 * and they would count against their connection for good.
 */
public final class LeftPublishes implements SessionListener {
  @Override
  public void onSessionClosed(Session session) {
    PublishQueue queue = session.getSubscriptionManager().getPublishQueue();
    for (PendingPublish each = queue.poll(); each != null; each = queue.poll()) {
      each.responseFuture.completeExceptionally(new UaException(StatusCodes.Bad_SessionClosed));
    }
  }
}
