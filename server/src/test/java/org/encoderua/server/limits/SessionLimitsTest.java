package org.encoderua.server.limits;

import static java.util.Collections.nCopies;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.Unsigned.uint;
import static org.encoderua.server.limits.Peer.outcome;
import static org.encoderua.server.rig.Eventually.eventually;

import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.eclipse.milo.opcua.sdk.client.DiscoveryClient;
import org.eclipse.milo.opcua.stack.core.AttributeId;
import org.eclipse.milo.opcua.stack.core.NodeIds;
import org.eclipse.milo.opcua.stack.core.UaException;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;
import org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.UInteger;
import org.eclipse.milo.opcua.stack.core.types.enumerated.MessageSecurityMode;
import org.eclipse.milo.opcua.stack.core.types.structured.EndpointDescription;
import org.eclipse.milo.opcua.stack.transport.client.tcp.OpcTcpClientTransport;
import org.eclipse.milo.opcua.stack.transport.client.tcp.OpcTcpClientTransportConfig;
import org.encoderua.server.rig.Client;
import org.encoderua.server.rig.ServerRig;
import org.junit.jupiter.api.Test;

class SessionLimitsTest extends ServerRig {
  private static final NodeId STATE = NodeIds.Server_ServerStatus_State;

  @Test
  void sessionsAreRefusedPastTheLimitButThoseNeverActivatedKeepNobodyOut() throws Exception {
    online("");
    assertThat(client.attribute(NodeIds.Server_ServerCapabilities_MaxSessions, AttributeId.Value))
        .isEqualTo(uint(150));
    List<Peer> idle = Stream.generate(() -> new Peer(client.milo, "urn:idle")).limit(149).toList();
    List<Peer> leaked = Stream.generate(() -> Peer.of(client, "urn:leaky")).limit(100).toList();
    assertThat(outcome(idle.get(0)::activate)).isEqualTo("Bad_SessionIdInvalid");
    assertThat(outcome(() -> Peer.of(client, "urn:leaky"))).isEqualTo("Bad_TooManySessions");

    for (int i = 0; i < 49; i++) {
      Peer.of(client, "urn:other");
    }
    assertThat(outcome(() -> Peer.of(client, "urn:late"))).isEqualTo("Bad_TooManySessions");
    assertThat(log.with("too many sessions")).hasSize(1);

    leaked.get(0).close(true);
    assertThat(server.connect().status("E.Counts")).isEqualTo("Good");
  }

  @Test
  void silentConnectionsMakeWayForAClientAndThoseWithASessionStay() throws Exception {
    online("");
    Peer early = Peer.of(client, "urn:early");
    List<Socket> silent = new ArrayList<>();
    try {
      // Milo's own deadline for a Hello is 10 s, so a slow machine needs more than one round.
      eventually(
          () -> {
            for (int i = 0; i < 310; i++) {
              silent.add(connect());
            }
            assertThat(log.with("too many connections")).hasSize(1);
          });
      assertThat(server.connect().status("E.Counts")).isEqualTo("Good");
      assertThat(outcome(() -> early.ask(early.reading(STATE, 1)))).isEqualTo("Good");
    } finally {
      for (Socket socket : silent) {
        socket.close();
      }
    }
  }

  private Socket connect() throws IOException {
    return new Socket(InetAddress.getLoopbackAddress(), URI.create(server.server.url()).getPort());
  }

  @Test
  void aRequestIsRefusedForItsOperationsOrItsSize() throws Exception {
    online("");
    Peer peer = Peer.of(client, "urn:peer");
    UInteger subscription = peer.subscribe(1000);
    assertThat(
            client.attribute(
                NodeIds.Server_ServerCapabilities_OperationLimits_MaxMonitoredItemsPerCall,
                AttributeId.Value))
        .isEqualTo(uint(10_000));
    assertThat(outcome(() -> peer.monitor(subscription, nCopies(10_001, Peer.item("E.Counts", 1)))))
        .isEqualTo("Bad_TooManyOperations");
    assertThat(outcome(() -> peer.ask(peer.reading(STATE, 10_001))))
        .isEqualTo("Bad_TooManyOperations");
    assertThat(outcome(() -> peer.ask(peer.reading(STATE, 10_000)))).isEqualTo("Good");
    assertThat(log.with("too many operations")).hasSize(1);

    assertThatThrownBy(
            () ->
                DiscoveryClient.getEndpoints(server.server.url())
                    .thenCompose(all -> oversized(all))
                    .join())
        .satisfies(
            e ->
                assertThat(UaException.extractStatusCode(e).map(Client::name))
                    .contains("Bad_RequestTooLarge"));
    assertThat(client.status("E.Counts")).isEqualTo("Good");
  }

  /** Discovery needs no session, and so gets only small messages. */
  private static CompletableFuture<?> oversized(List<EndpointDescription> endpoints) {
    EndpointDescription open =
        endpoints.stream()
            .filter(each -> each.getSecurityMode() == MessageSecurityMode.None)
            .findFirst()
            .orElseThrow();
    var discovery =
        new DiscoveryClient(
            open, new OpcTcpClientTransport(OpcTcpClientTransportConfig.newBuilder().build()));
    return discovery
        .connectAsync()
        .thenCompose(
            connected -> connected.getEndpoints("x".repeat(200_000), new String[0], new String[0]))
        .whenComplete((response, failure) -> discovery.disconnectAsync());
  }
}
