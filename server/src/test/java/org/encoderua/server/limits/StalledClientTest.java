package org.encoderua.server.limits;

import static org.assertj.core.api.Assertions.assertThat;
import static org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.Unsigned.ulong;
import static org.encoderua.server.rig.Eventually.eventually;

import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.milo.opcua.sdk.server.OpcUaServer;
import org.eclipse.milo.opcua.sdk.server.subscriptions.PublishQueue;
import org.eclipse.milo.opcua.sdk.server.subscriptions.Subscription;
import org.eclipse.milo.opcua.stack.core.NodeIds;
import org.eclipse.milo.opcua.stack.core.types.builtin.DataValue;
import org.eclipse.milo.opcua.stack.core.types.builtin.StatusCode;
import org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.UInteger;
import org.eclipse.milo.opcua.stack.core.types.structured.CallMethodRequest;
import org.eclipse.milo.opcua.stack.core.types.structured.CallRequest;
import org.eclipse.milo.opcua.stack.core.types.structured.PublishResponse;
import org.encoderua.drivers.core.Timebase;
import org.encoderua.drivers.link.CanFrame;
import org.encoderua.server.rig.Client;
import org.encoderua.server.rig.ServerRig;
import org.encoderua.simulator.canopen.Ac58Node;
import org.junit.jupiter.api.Test;

class StalledClientTest extends ServerRig {
  private static final String LOCK = "E.Channel.Lock.";
  private static final String PRESET = "601#230360";

  @Test
  void aClientThatStopsReadingLosesOnlyItsOwnValuesAndIsToldSo() throws Exception {
    serve("name: E, node-id: 1, transmission: change, timeout: 60s");
    client.await("E.Counts", "Good");
    Peer healthy = Peer.of(client, "urn:healthy");
    healthy.monitor(healthy.subscribe(20), List.of(Peer.item("E.Counts", 1000)));
    List<CompletableFuture<PublishResponse>> taken =
        Stream.generate(healthy::publish).limit(200).toList();
    eventually(() -> assertThat(delivered(healthy, taken)).hasSize(1));
    try (Relay relay = new Relay(server)) {
      Peer stalled = Peer.of(relay.client, "urn:stalled");
      UInteger id = stalled.subscribe(20);
      stalled.monitor(id, List.of(Peer.item("E.Counts", 100)));
      List<CompletableFuture<PublishResponse>> responses =
          Stream.generate(stalled::publish).limit(150).toList();
      Subscription served = milo().getSubscriptions().get(id);
      PublishQueue queued = served.getSubscriptionManager().getPublishQueue();
      eventually(() -> assertThat(queued.size()).isEqualTo(149));

      relay.stall();
      // More than the kernel buffers.
      List<CompletableFuture<?>> reads =
          Stream.<CompletableFuture<?>>generate(
                  () -> stalled.send(stalled.reading(NodeIds.Server_NamespaceArray, 4000)))
              .limit(12)
              .toList();
      int count = 0;
      while (queued.isNotEmpty()) {
        send(count++);
        Timebase.SYSTEM.pause(Duration.ofMillis(200));
      }
      assertThat(served.getNextSequenceNumber().intValue())
          .as("publishing has stopped")
          .isLessThan(149);
      int total = count + 500;
      IntStream.range(count, total).forEach(this::send);
      eventually(() -> assertThat(delivered(healthy, taken)).hasSize(total + 1));
      assertThat(delivered(healthy, taken).stream().skip(1).map(value -> value.value().value()))
          .isEqualTo(IntStream.range(0, total).mapToObj(each -> ulong(each)).toList());
      assertThat(delivered(healthy, taken))
          .allMatch(value -> value.statusCode().equals(StatusCode.GOOD));

      relay.resume();
      reads.forEach(CompletableFuture::join);
      eventually(
          () ->
              assertThat(delivered(stalled, responses))
                  .anyMatch(
                      value ->
                          ulong(total - 1).equals(value.value().value())
                              && value.statusCode().isOverflowSet()));
    }
  }

  /** By sequence number, since Milo's client can take two responses in the wrong order. */
  private static List<DataValue> delivered(
      Peer peer, List<CompletableFuture<PublishResponse>> responses) {
    return responses.stream()
        .filter(CompletableFuture::isDone)
        .map(CompletableFuture::join)
        .sorted(Comparator.comparing(each -> each.getNotificationMessage().getSequenceNumber()))
        .flatMap(each -> peer.valuesIn(each).stream())
        .toList();
  }

  private void send(int count) {
    wire.bus.inject(new CanFrame(0x181, false, 8, count));
  }

  @Test
  void aClientThatVanishesInACommandRunsItOnceAndItsLockEndsWithItsSession() throws Exception {
    wire.add(new Ac58Node(2));
    serve("name: E, node-id: 1, timeout: 3s", "name: F, node-id: 2, timeout: 3s");
    client.await("E.Counts", "Good");
    client.await("F.Counts", "Good");
    try (Relay relay = new Relay(server)) {
      Peer gone = Peer.of(relay.client, "urn:gone");
      gone.ask(call(gone, Client.request(LOCK + "InitLock", "test")));
      node.delayNextReply(0x6003, 0, Duration.ofMillis(200));
      wire.forget();
      gone.send(call(gone, Client.request("E.Preset", ulong(77))));
      eventually(() -> assertThat(wire.frames(PRESET)).isNotEmpty());
      relay.cut();
      eventually(() -> assertThat(client.value("E.Counts")).isEqualTo(ulong(77)));
      assertThat(client.call("E.Store")).as("it may come back").containsExactly("Bad_Locked");
      assertThat(client.call("F.Preset", ulong(5))).containsExactly("Good", false);
      // As its time-out does, which is 5 s at the least.
      milo().getSessionManager().killSession(gone.id, false);
    }
    eventually(() -> assertThat(client.value(LOCK + "Locked")).isEqualTo(false));
    assertThat(wire.frames(PRESET)).hasSize(1);
    eventually(() -> assertThat(client.call("E.Preset", ulong(9))).containsExactly("Good", false));
  }

  private OpcUaServer milo() {
    return server.server.space().getNodeContext().getServer();
  }

  private static CallRequest call(Peer peer, CallMethodRequest method) {
    return new CallRequest(peer.header(), new CallMethodRequest[] {method});
  }
}
