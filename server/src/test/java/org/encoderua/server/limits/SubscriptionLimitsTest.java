package org.encoderua.server.limits;

import static java.util.Collections.nCopies;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.Unsigned.ubyte;
import static org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.Unsigned.uint;
import static org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.Unsigned.ulong;
import static org.encoderua.server.limits.Peer.outcome;
import static org.encoderua.server.rig.Eventually.eventually;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.eclipse.milo.opcua.stack.core.AttributeId;
import org.eclipse.milo.opcua.stack.core.NodeIds;
import org.eclipse.milo.opcua.stack.core.types.builtin.ExtensionObject;
import org.eclipse.milo.opcua.stack.core.types.builtin.QualifiedName;
import org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.UInteger;
import org.eclipse.milo.opcua.stack.core.types.enumerated.MonitoringMode;
import org.eclipse.milo.opcua.stack.core.types.enumerated.TimestampsToReturn;
import org.eclipse.milo.opcua.stack.core.types.structured.CreateSubscriptionRequest;
import org.eclipse.milo.opcua.stack.core.types.structured.CreateSubscriptionResponse;
import org.eclipse.milo.opcua.stack.core.types.structured.DeleteSubscriptionsRequest;
import org.eclipse.milo.opcua.stack.core.types.structured.EventNotificationList;
import org.eclipse.milo.opcua.stack.core.types.structured.ModifyMonitoredItemsRequest;
import org.eclipse.milo.opcua.stack.core.types.structured.ModifyMonitoredItemsResponse;
import org.eclipse.milo.opcua.stack.core.types.structured.MonitoredItemCreateRequest;
import org.eclipse.milo.opcua.stack.core.types.structured.MonitoredItemCreateResult;
import org.eclipse.milo.opcua.stack.core.types.structured.MonitoredItemModifyRequest;
import org.eclipse.milo.opcua.stack.core.types.structured.MonitoringParameters;
import org.eclipse.milo.opcua.stack.core.types.structured.PublishResponse;
import org.eclipse.milo.opcua.stack.core.types.structured.ReadValueId;
import org.encoderua.server.rig.Client;
import org.encoderua.server.rig.Events;
import org.encoderua.server.rig.ServerRig;
import org.junit.jupiter.api.Test;

class SubscriptionLimitsTest extends ServerRig {
  private static final Budget BUDGET = new Budget(Runtime.getRuntime().maxMemory());
  private static final String TOO_MANY = "Bad_TooManyMonitoredItems";

  /** 64 items, on what changes. */
  private static List<MonitoredItemCreateRequest> plant(long queue) {
    return Stream.of("E.Counts", "E.Channel.Position", "E.Channel.Velocity", "E.DeviceHealth")
        .flatMap(path -> nCopies(16, Peer.item(path, queue)).stream())
        .toList();
  }

  private static List<Long> sizes(List<MonitoredItemCreateResult> results) {
    assertThat(statuses(results)).containsOnly("Good");
    return results.stream().map(each -> each.getRevisedQueueSize().longValue()).distinct().toList();
  }

  private static List<String> statuses(List<MonitoredItemCreateResult> results) {
    return results.stream().map(each -> Client.name(each.getStatusCode())).toList();
  }

  private static long longestQueues(Peer peer) {
    List<Long> sizes = sizes(peer.monitor(peer.subscribe(1000), plant(1_000_000)));
    assertThat(sizes).hasSize(1);
    return sizes.get(0);
  }

  private static long modify(
      Peer peer, UInteger subscription, List<MonitoredItemCreateResult> items, long queue) {
    var parameters = new MonitoringParameters(uint(1), 0.0, null, uint(queue), true);
    ModifyMonitoredItemsResponse response =
        peer.ask(
            new ModifyMonitoredItemsRequest(
                peer.header(),
                subscription,
                TimestampsToReturn.Both,
                items.stream()
                    .map(
                        each ->
                            new MonitoredItemModifyRequest(each.getMonitoredItemId(), parameters))
                    .toArray(MonitoredItemModifyRequest[]::new)));
    return response.getResults()[items.size() - 1].getRevisedQueueSize().longValue();
  }

  @Test
  void queuesAreRevisedToFitAndNoClientLosesWhatItHas() throws Exception {
    online("");
    Peer scada = Peer.of(client, "urn:scada");
    UInteger subscription = scada.subscribe(50);
    List<MonitoredItemCreateResult> items = scada.monitor(subscription, plant(2000));
    assertThat(sizes(items)).containsExactly(2000L);

    List<Peer> greedy = Stream.generate(() -> Peer.of(client, "urn:greedy")).limit(20).toList();
    List<Long> granted = greedy.stream().map(SubscriptionLimitsTest::longestQueues).toList();
    assertThat(granted).isSortedAccordingTo(Comparator.reverseOrder()).allMatch(size -> size > 2);
    assertThat(64 * 192 * (2000 + granted.stream().mapToLong(Long::longValue).sum()))
        .isLessThan(BUDGET.heap() / 4);
    assertThat(log.with("shorter than it asked")).hasSize(1);
    assertThat(modify(scada, subscription, items, 65_535)).isEqualTo(2000);

    greedy.forEach(peer -> peer.close(true));
    long alone = modify(scada, subscription, items, 65_535);
    assertThat(alone).isGreaterThan(granted.get(0));
    scada.unmonitor(subscription, items);
    assertThat(longestQueues(scada)).isEqualTo(alone);

    // A client that comes back gets what its lost session has left behind.
    scada.close(false);
    Peer stranger = Peer.of(client, "urn:stranger");
    assertThat(longestQueues(stranger)).isLessThan(alone);
    stranger.close(true);
    assertThat(longestQueues(Peer.of(client, "urn:scada"))).isEqualTo(alone);
  }

  @Test
  void subscriptionsAreRefusedPastTheLimitAndOrphansKeepNobodyOut() throws Exception {
    online("");
    Peer first = Peer.of(client, "urn:first");
    List<UInteger> ids = Stream.generate(() -> first.subscribe(60_000)).limit(100).toList();
    assertThat(outcome(() -> first.subscribe(60_000))).isEqualTo("Bad_TooManySubscriptions");
    first.ask(new DeleteSubscriptionsRequest(first.header(), new UInteger[] {ids.get(0)}));
    CreateSubscriptionResponse lasting =
        first.ask(
            new CreateSubscriptionRequest(
                first.header(), 60_000.0, UInteger.MAX, UInteger.MAX, uint(0), true, ubyte(0)));
    assertThat(lasting.getRevisedLifetimeCount()).isEqualTo(uint(60));

    for (int i = 0; log.with("deleted to make room").isEmpty(); i++) {
      assertThat(i).isLessThan(200);
      Peer passing = Peer.of(client, "urn:passing:" + i);
      List<CompletableFuture<?>> made = new ArrayList<>();
      for (int k = 0; k < (i < 16 ? 100 : 2); k++) {
        made.add(
            passing.send(
                new CreateSubscriptionRequest(
                    passing.header(), 60_000.0, uint(60), uint(20), uint(0), true, ubyte(0))));
      }
      assertThat(made.stream().map(each -> outcome(each::join)).filter("Good"::equals))
          .hasSizeGreaterThanOrEqualTo(2);
      passing.close(false);
    }
    assertThat(client.watch("E.Counts", 0, null).statuses()).contains("Good");
    assertThat(outcome(() -> first.unmonitor(ids.get(1), first.monitor(ids.get(1), plant(1)))))
        .isEqualTo("Good");
    assertThat(log.with("too many subscriptions")).hasSize(1);
  }

  @Test
  void itemsAreRefusedPastTheLimits() throws Exception {
    online("");
    Peer peer = Peer.of(client, "urn:peer");
    UInteger subscription = peer.subscribe(60_000);
    List<MonitoredItemCreateResult> same =
        peer.monitor(subscription, nCopies(16, Peer.item("E.Counts", 1)));
    UInteger second = peer.subscribe(60_000);
    assertThat(
            statuses(
                peer.monitor(
                    second,
                    List.of(
                        Peer.item("E.Counts", 1),
                        Peer.item("E.None", 1),
                        Peer.item("E.Model", 1)))))
        .containsExactly(TOO_MANY, "Bad_NodeIdUnknown", "Good");
    peer.unmonitor(subscription, same);
    assertThat(statuses(peer.monitor(second, List.of(Peer.item("E.Counts", 1)))))
        .containsOnly("Good");

    List<MonitoredItemCreateRequest> each =
        client.walk(Client.plant("E")).stream()
            .filter(found -> found.id().getNamespaceIndex().intValue() == 2)
            .map(
                found ->
                    new MonitoredItemCreateRequest(
                        // A long index range makes an item count as many, which keeps this short.
                        new ReadValueId(
                            found.id(),
                            AttributeId.BrowseName.uid(),
                            "0,".repeat(6400) + "0",
                            QualifiedName.NULL_VALUE),
                        MonitoringMode.Disabled,
                        new MonitoringParameters(uint(1), 0.0, null, uint(1), true)))
            .limit(100)
            .toList();
    List<String> all = new ArrayList<>();
    for (int i = 0; i < 16 && !all.contains(TOO_MANY); i++) {
      all.addAll(statuses(peer.monitor(subscription, each)));
    }
    assertThat(all).containsOnly("Good", TOO_MANY);
    long most =
        ((UInteger)
                client.attribute(
                    NodeIds.Server_ServerCapabilities_MaxMonitoredItems, AttributeId.Value))
            .longValue();
    assertThat(101.0 * all.indexOf(TOO_MANY)).isCloseTo(0.4 * most, within(110.0));
    assertThat(client.watch("E.Counts", 0, null).statuses()).contains("Good");
    assertThat(log.with("too many monitored items")).hasSize(1);
  }

  @Test
  void anEventQueueIsRevisedAndTellsOfItsOverflow() throws Exception {
    online("");
    Peer peer = Peer.of(client, "urn:peer");
    var filter = ExtensionObject.encode(client.milo.getStaticEncodingContext(), Events.filter());
    var greedy = Peer.item(NodeIds.Server, AttributeId.EventNotifier, 65_535, filter);
    assertThat(sizes(peer.monitor(peer.subscribe(60_000), nCopies(16, greedy))))
        .singleElement()
        .matches(size -> size < 65_535);
    assertThat(new Events(client, NodeIds.Server).item.getRevisedQueueSize())
        .contains(uint(10_000));

    UInteger subscription = peer.subscribe(10);
    var further = Peer.item(Client.plant("E"), AttributeId.EventNotifier, 65_535, filter);
    long size = sizes(peer.monitor(subscription, List.of(further))).get(0);
    assertThat(size).isLessThan(20);
    assertThat(
            server
                .server
                .space()
                .getNodeContext()
                .getServer()
                .getSubscriptions()
                .get(subscription)
                .getMaxNotificationsPerPublish())
        .isEqualTo(1000);
    for (int i = 0; i <= size; i++) {
      client.write("E.Counts", ulong(1));
    }
    var events =
        (EventNotificationList)
            client.decode(peer.publish().join().getNotificationMessage().getNotificationData()[0]);
    assertThat(Events.named(events.getEvents()[0].getEventFields()))
        .containsEntry("EventType", NodeIds.EventQueueOverflowEventType);
  }

  @Test
  void theOldestPublishRequestIsRefusedWhenTooManyWait() throws Exception {
    online("");
    Peer peer = Peer.of(client, "urn:peer");
    peer.subscribe(600_000);
    List<CompletableFuture<PublishResponse>> waiting =
        Stream.generate(peer::publish).limit(205).toList();
    eventually(() -> assertThat(waiting).filteredOn(CompletableFuture::isDone).hasSize(5));
    assertThat(waiting.stream().filter(CompletableFuture::isDone).map(each -> outcome(each::join)))
        .containsOnly("Bad_TooManyPublishRequests");
    assertThat(log.with("too many Publish")).hasSize(1);
    peer.close(false);
    assertThat(
            waiting.stream().map(each -> outcome(each::join)).filter("Bad_SessionClosed"::equals))
        .hasSize(200);
  }
}
