package org.encoderua.server.faults;

import static org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.Unsigned.uint;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.eclipse.milo.opcua.sdk.client.subscriptions.OpcUaMonitoredItem;
import org.eclipse.milo.opcua.sdk.client.subscriptions.OpcUaSubscription;
import org.eclipse.milo.opcua.stack.core.AttributeId;
import org.eclipse.milo.opcua.stack.core.UaException;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;
import org.encoderua.server.rig.Client;
import org.encoderua.server.rig.TestServer;

/** The whole server on some segments, with a client that is subscribed to every position. */
final class Works implements AutoCloseable {
  final List<Segment> segments = new ArrayList<>();
  final TestServer server;

  Works(List<Route> routes, long seed, String keys, Path directory) throws Exception {
    for (Route route : routes) {
      segments.add(new Segment(route, 31 * seed + route.ordinal()));
    }
    String text = String.join("\n", TestServer.OPEN, keys, Segment.configuration(segments));
    server = new TestServer(text, directory, Segment.drivers(segments));
    OpcUaSubscription subscription = new OpcUaSubscription(server.connect().milo, 20);
    subscription.create();
    for (Segment segment : segments) {
      subscription.addMonitoredItem(position(segment.victim));
      subscription.addMonitoredItem(position(segment.neighbour));
    }
    subscription.synchronizeMonitoredItems();
  }

  private static OpcUaMonitoredItem position(Specimen specimen) {
    OpcUaMonitoredItem item =
        OpcUaMonitoredItem.newDataItem(Client.plant(specimen.name + ".Counts"));
    item.setSamplingInterval(0);
    item.setQueueSize(uint(1000));
    AtomicLong latest = new AtomicLong();
    item.setDataValueListener(
        (from, value) -> {
          // On a busy machine Milo can hand over two notification messages in the wrong order.
          long time = value.serverTime().getUtcTime();
          if (time < latest.getAndAccumulate(time, Math::max)) {
            return;
          }
          if (value.statusCode().isGood()) {
            specimen.oracle.glimpse(((Number) value.value().value()).longValue());
          } else {
            specimen.oracle.withhold(Client.name(value.statusCode()));
          }
        });
    return item;
  }

  /** A drill whose user is this client. */
  static Drill drill(Segment segment, Client client) {
    String name = segment.victim.name;
    return new Drill(
        segment,
        new Drill.Console() {
          @Override
          public Order.Answer give(Order order) {
            return order.giveTo(client, name);
          }

          @Override
          public void catchUp() {
            NodeId active = Client.plant(name + ".Alarms.Reference.ActiveState.Id");
            try {
              segment.victim.oracle.alarm(
                  Boolean.TRUE.equals(client.attribute(active, AttributeId.Value)));
            } catch (UaException e) {
              throw new AssertionError("the server has not answered a read", e);
            }
          }

          @Override
          public boolean isInStep() {
            return false;
          }
        });
  }

  @Override
  public void close() {
    server.close();
    segments.forEach(Segment::close);
  }
}
