package org.encoderua.server.limits;

import static java.util.Collections.nCopies;
import static org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.Unsigned.ubyte;
import static org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.Unsigned.uint;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.eclipse.milo.opcua.sdk.client.OpcUaClient;
import org.eclipse.milo.opcua.stack.core.AttributeId;
import org.eclipse.milo.opcua.stack.core.UaException;
import org.eclipse.milo.opcua.stack.core.types.UaRequestMessageType;
import org.eclipse.milo.opcua.stack.core.types.UaResponseMessageType;
import org.eclipse.milo.opcua.stack.core.types.builtin.ByteString;
import org.eclipse.milo.opcua.stack.core.types.builtin.DataValue;
import org.eclipse.milo.opcua.stack.core.types.builtin.DateTime;
import org.eclipse.milo.opcua.stack.core.types.builtin.ExtensionObject;
import org.eclipse.milo.opcua.stack.core.types.builtin.LocalizedText;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;
import org.eclipse.milo.opcua.stack.core.types.builtin.QualifiedName;
import org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.UInteger;
import org.eclipse.milo.opcua.stack.core.types.enumerated.ApplicationType;
import org.eclipse.milo.opcua.stack.core.types.enumerated.MonitoringMode;
import org.eclipse.milo.opcua.stack.core.types.enumerated.TimestampsToReturn;
import org.eclipse.milo.opcua.stack.core.types.structured.ActivateSessionRequest;
import org.eclipse.milo.opcua.stack.core.types.structured.ApplicationDescription;
import org.eclipse.milo.opcua.stack.core.types.structured.CloseSessionRequest;
import org.eclipse.milo.opcua.stack.core.types.structured.CreateMonitoredItemsRequest;
import org.eclipse.milo.opcua.stack.core.types.structured.CreateMonitoredItemsResponse;
import org.eclipse.milo.opcua.stack.core.types.structured.CreateSessionRequest;
import org.eclipse.milo.opcua.stack.core.types.structured.CreateSessionResponse;
import org.eclipse.milo.opcua.stack.core.types.structured.CreateSubscriptionRequest;
import org.eclipse.milo.opcua.stack.core.types.structured.CreateSubscriptionResponse;
import org.eclipse.milo.opcua.stack.core.types.structured.DataChangeNotification;
import org.eclipse.milo.opcua.stack.core.types.structured.DeleteMonitoredItemsRequest;
import org.eclipse.milo.opcua.stack.core.types.structured.MonitoredItemCreateRequest;
import org.eclipse.milo.opcua.stack.core.types.structured.MonitoredItemCreateResult;
import org.eclipse.milo.opcua.stack.core.types.structured.MonitoredItemNotification;
import org.eclipse.milo.opcua.stack.core.types.structured.MonitoringParameters;
import org.eclipse.milo.opcua.stack.core.types.structured.PublishRequest;
import org.eclipse.milo.opcua.stack.core.types.structured.PublishResponse;
import org.eclipse.milo.opcua.stack.core.types.structured.ReadRequest;
import org.eclipse.milo.opcua.stack.core.types.structured.ReadValueId;
import org.eclipse.milo.opcua.stack.core.types.structured.RequestHeader;
import org.eclipse.milo.opcua.stack.core.types.structured.SignatureData;
import org.encoderua.server.rig.Client;

/** A further session on a client's connection, which sends only what a test tells it to. */
final class Peer {
  final NodeId id;

  private final OpcUaClient milo;
  private final AtomicInteger handles = new AtomicInteger();
  private NodeId token = NodeId.NULL_VALUE;

  /** Creates the session without activating it. */
  Peer(OpcUaClient milo, String application) {
    this.milo = milo;
    var description =
        new ApplicationDescription(
            application, null, LocalizedText.NULL_VALUE, ApplicationType.Client, null, null, null);
    CreateSessionResponse made =
        ask(
            new CreateSessionRequest(
                header(),
                description,
                null,
                milo.getConfig().getEndpoint().getEndpointUrl(),
                "test",
                ByteString.NULL_VALUE,
                ByteString.NULL_VALUE,
                120_000.0,
                uint(0)));
    id = made.getSessionId();
    token = made.getAuthenticationToken();
  }

  static Peer of(Client client, String application) {
    return new Peer(client.milo, application).activate();
  }

  Peer activate() {
    var none = new SignatureData(null, ByteString.NULL_VALUE);
    ask(new ActivateSessionRequest(header(), none, null, null, null, none));
    return this;
  }

  RequestHeader header() {
    return new RequestHeader(
        token, DateTime.now(), uint(handles.incrementAndGet()), uint(0), null, uint(60_000), null);
  }

  CompletableFuture<UaResponseMessageType> send(UaRequestMessageType request) {
    return milo.getTransport().sendRequestMessage(request);
  }

  @SuppressWarnings("unchecked")
  <T> T ask(UaRequestMessageType request) {
    return (T) send(request).join();
  }

  /** The status of a whole request. */
  static String outcome(Runnable request) {
    try {
      request.run();
      return "Good";
    } catch (CompletionException e) {
      return Client.name(UaException.extractStatusCode(e).orElseThrow(() -> e));
    }
  }

  void close(boolean deleteSubscriptions) {
    ask(new CloseSessionRequest(header(), deleteSubscriptions));
  }

  /** It asks to live for ever, and sends next to no keep-alives. */
  UInteger subscribe(double interval) {
    CreateSubscriptionResponse made =
        ask(
            new CreateSubscriptionRequest(
                header(), interval, UInteger.MAX, uint(100_000), uint(0), true, ubyte(0)));
    return made.getSubscriptionId();
  }

  static MonitoredItemCreateRequest item(
      NodeId node, AttributeId attribute, long queue, ExtensionObject filter) {
    return new MonitoredItemCreateRequest(
        new ReadValueId(node, attribute.uid(), null, QualifiedName.NULL_VALUE),
        MonitoringMode.Reporting,
        new MonitoringParameters(uint(1), 0.0, filter, uint(queue), true));
  }

  static MonitoredItemCreateRequest item(String path, long queue) {
    return item(Client.plant(path), AttributeId.Value, queue, null);
  }

  List<MonitoredItemCreateResult> monitor(
      UInteger subscription, List<MonitoredItemCreateRequest> items) {
    CreateMonitoredItemsResponse made =
        ask(
            new CreateMonitoredItemsRequest(
                header(),
                subscription,
                TimestampsToReturn.Both,
                items.toArray(MonitoredItemCreateRequest[]::new)));
    return List.of(made.getResults());
  }

  void unmonitor(UInteger subscription, List<MonitoredItemCreateResult> items) {
    ask(
        new DeleteMonitoredItemsRequest(
            header(),
            subscription,
            items.stream()
                .map(MonitoredItemCreateResult::getMonitoredItemId)
                .toArray(UInteger[]::new)));
  }

  /** Acknowledges nothing. */
  CompletableFuture<PublishResponse> publish() {
    return send(new PublishRequest(header(), null)).thenApply(PublishResponse.class::cast);
  }

  ReadRequest reading(NodeId node, int times) {
    var value = new ReadValueId(node, AttributeId.Value.uid(), null, QualifiedName.NULL_VALUE);
    return new ReadRequest(
        header(),
        0.0,
        TimestampsToReturn.Neither,
        nCopies(times, value).toArray(ReadValueId[]::new));
  }

  List<DataValue> valuesIn(PublishResponse response) {
    return Stream.of(response.getNotificationMessage().getNotificationData())
        .map(data -> (DataChangeNotification) data.decode(milo.getStaticEncodingContext()))
        .flatMap(change -> Stream.of(change.getMonitoredItems()))
        .map(MonitoredItemNotification::getValue)
        .toList();
  }
}
