package org.encoderua.server.limits;

import static org.assertj.core.api.Assertions.assertThat;
import static org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.Unsigned.uint;
import static org.encoderua.server.limits.Peer.outcome;

import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.milo.opcua.stack.core.AttributeId;
import org.eclipse.milo.opcua.stack.core.NodeIds;
import org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.UInteger;
import org.eclipse.milo.opcua.stack.core.types.structured.MonitoredItemCreateResult;
import org.eclipse.milo.opcua.stack.core.types.structured.PublishResponse;
import org.eclipse.milo.opcua.stack.core.types.structured.RepublishRequest;
import org.encoderua.server.rig.ServerRig;
import org.junit.jupiter.api.Test;

class RetransmissionsTest extends ServerRig {
  @Test
  void theOldestUnacknowledgedMessagesGoWhenTheyTakeTooMuch() throws Exception {
    online("");
    Peer peer = Peer.of(client, "urn:forgetful");
    UInteger id = peer.subscribe(10);
    var namespaces = Peer.item(NodeIds.Server_NamespaceArray, AttributeId.Value, 1, null);
    Retransmissions small =
        new Retransmissions(
            new Quota(5000), server.server.space().getNodeContext().getServer().getSubscriptions());
    PublishResponse last = null;
    for (int i = 0; i < 8; i++) {
      List<MonitoredItemCreateResult> item = peer.monitor(id, List.of(namespaces));
      do {
        last = small.trim(peer.publish().join());
      } while (peer.valuesIn(last).isEmpty());
      peer.unmonitor(id, item);
    }
    // Of the 2000 bytes that one session may have, each takes about 450.
    assertThat(last.getAvailableSequenceNumbers())
        .containsExactly(uint(5), uint(6), uint(7), uint(8));
    assertThat(
            IntStream.of(4, 5)
                .mapToObj(
                    number ->
                        outcome(
                            () -> peer.ask(new RepublishRequest(peer.header(), id, uint(number))))))
        .containsExactly("Bad_MessageNotAvailable", "Good");
  }
}
