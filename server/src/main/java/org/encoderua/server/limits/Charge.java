package org.encoderua.server.limits;

import com.google.common.base.Strings;
import java.util.stream.Stream;
import org.eclipse.milo.opcua.stack.core.AttributeId;
import org.eclipse.milo.opcua.stack.core.types.builtin.ByteString;
import org.eclipse.milo.opcua.stack.core.types.builtin.ExtensionObject;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;
import org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.UInteger;
import org.eclipse.milo.opcua.stack.core.types.structured.MonitoringParameters;
import org.eclipse.milo.opcua.stack.core.types.structured.ReadValueId;

/**
 * What one monitored item costs.
 *
 * @param weight how many plain items it counts as
 * @param slotBytes what one place in its queue takes once it is filled
 */
record Charge(Target target, int weight, int slotBytes, int queueSize) {
  /** A queue of one loses values without the Overflow bit, so none is cut below this. */
  static final int SHORTEST_QUEUE = 2;

  /** A number, with its status and two times. */
  private static final int VALUE_BYTES = 192;

  /** The contents of an event are shared by all queues that hold it. */
  private static final int EVENT_BYTES = 400;

  /** Every event passes through the filter of every event item. */
  private static final int EVENT_ITEM_WEIGHT = 8;

  /** So many bytes of a filter take as much as an item, once they are decoded. */
  private static final int BYTES_PER_WEIGHT = 128;

  /** What an item monitors. */
  record Target(NodeId node, UInteger attribute) {
    boolean isEvents() {
      return AttributeId.EventNotifier.isEqual(attribute);
    }
  }

  static Charge of(ReadValueId id, MonitoringParameters asked) {
    Target target = new Target(id.getNodeId(), id.getAttributeId());
    ExtensionObject filter = asked.getFilter();
    int filterBytes = filter != null && filter.getBody() instanceof ByteString b ? b.length() : 0;
    int sent = filterBytes + Strings.nullToEmpty(id.getIndexRange()).length();
    int weight = (target.isEvents() ? EVENT_ITEM_WEIGHT : 1) + sent / BYTES_PER_WEIGHT;
    // A selected field takes at least 14 bytes of the filter, and 4 of each queued event.
    int slotBytes = target.isEvents() ? EVENT_BYTES + filterBytes / 3 : VALUE_BYTES;
    int size = (int) Math.min(asked.getQueueSize().longValue(), Budget.QUEUE_SIZE);
    return new Charge(target, weight, slotBytes, Math.max(1, size));
  }

  Charge cutTo(int longest) {
    return queueSize <= longest ? this : new Charge(target, weight, slotBytes, longest);
  }

  /** The shortest queue is part of the weight. */
  Amount amount() {
    long bytes = (long) slotBytes * Math.max(0, queueSize - SHORTEST_QUEUE);
    return target.isEvents() ? new Amount(0, weight, 0, bytes) : new Amount(0, weight, bytes, 0);
  }

  static Amount sum(Stream<Charge> charges) {
    return charges.map(Charge::amount).reduce(Amount.NONE, Amount::plus);
  }
}
