package org.encoderua.server.limits;

import static org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.Unsigned.uint;

import com.google.common.primitives.Longs;
import java.time.Duration;
import org.eclipse.milo.opcua.sdk.server.OpcUaServer;
import org.eclipse.milo.opcua.sdk.server.OpcUaServerConfigLimits;
import org.eclipse.milo.opcua.sdk.server.nodes.UaVariableNode;
import org.eclipse.milo.opcua.stack.core.NodeIds;
import org.eclipse.milo.opcua.stack.core.channel.EncodingLimits;
import org.eclipse.milo.opcua.stack.core.types.builtin.DataValue;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;
import org.eclipse.milo.opcua.stack.core.types.builtin.Variant;
import org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.UInteger;

/** The limits for a heap of so many bytes. Milo publishes those that it has names for. */
public record Budget(long heap) implements OpcUaServerConfigLimits {
  /** Fifty clients can restart twice before their old sessions have timed out. */
  static final int SESSIONS = 150;

  static final int SESSIONS_PER_CLIENT = 100;
  static final int CONNECTIONS = 2 * SESSIONS;
  static final int SUBSCRIPTIONS_PER_SESSION = 100;
  static final int PUBLISH_REQUESTS = 2 * SUBSCRIPTIONS_PER_SESSION;
  static final int OPERATIONS = 10_000;

  /** Each costs time for every sample, on the one thread that feeds all clients. */
  static final int ITEMS_PER_TARGET = 16;

  /** Milo's own bound. */
  static final int QUEUE_SIZE = 65_535;

  static final int MESSAGE_BYTES = EncodingLimits.DEFAULT_MAX_MESSAGE_SIZE;
  static final int MESSAGE_BYTES_WITHOUT_SESSION = 128 << 10;

  Quota subscriptions() {
    return new Quota(10 * SESSIONS);
  }

  /** An item with the shortest queue takes about 1 KiB. */
  Quota items() {
    return new Quota(Math.min(heap / 8 / 1024, 250_000));
  }

  Quota valueBytes() {
    return new Quota(heap / 4);
  }

  Quota eventBytes() {
    return new Quota(heap / 16);
  }

  Quota unacknowledgedBytes() {
    return new Quota(heap / 16);
  }

  /** As sent. Decoded, and with its response, a request takes some 16 times as much. */
  Quota requestBytes() {
    return new Quota(heap / 8 / 16);
  }

  /** These lie outside the heap, where Java allows as much again. */
  long bufferBytes() {
    return heap / 4;
  }

  /** A full response takes some 8 MiB while it is made. */
  public int historyReads() {
    return (int) Longs.constrainToRange(heap >> 27, 2, 8);
  }

  /** One of a series at 1 kHz holds some 0.5 MiB of decoded points. */
  public int historyContinuations() {
    return (int) Longs.constrainToRange(heap >> 22, 100, 1000);
  }

  /** Adds what Milo does not publish. */
  public void announce(OpcUaServer server) {
    NodeId id = NodeIds.Server_ServerCapabilities_MaxMonitoredItemsQueueSize;
    ((UaVariableNode) server.getAddressSpaceManager().getManagedNode(id).orElseThrow())
        .setValue(new DataValue(new Variant(uint(QUEUE_SIZE))));
  }

  @Override
  public UInteger getMaxSessions() {
    return uint(SESSIONS);
  }

  @Override
  public UInteger getMaxSubscriptions() {
    return uint(subscriptions().total());
  }

  @Override
  public UInteger getMaxSubscriptionsPerSession() {
    return uint(SUBSCRIPTIONS_PER_SESSION);
  }

  @Override
  public UInteger getMaxMonitoredItems() {
    return uint(items().total());
  }

  @Override
  public UInteger getMaxMonitoredItemsPerCall() {
    return uint(OPERATIONS);
  }

  @Override
  public Double getMaxSubscriptionLifetime() {
    return (double) Duration.ofHours(1).toMillis();
  }

  /** Milo stretches any lifetime to three keep-alive intervals, which this bounds. */
  @Override
  public Double getMaxPublishingInterval() {
    return getMaxSubscriptionLifetime() / 3;
  }
}
