package org.encoderua.server.limits;

import com.google.inject.Provider;
import io.netty.channel.Channel;
import io.netty.util.AttributeKey;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.eclipse.milo.opcua.sdk.server.OpcUaServer;
import org.eclipse.milo.opcua.sdk.server.Session;
import org.eclipse.milo.opcua.stack.core.StatusCodes;
import org.eclipse.milo.opcua.stack.core.UaException;
import org.eclipse.milo.opcua.stack.core.types.UaRequestMessageType;
import org.eclipse.milo.opcua.stack.core.types.UaResponseMessageType;
import org.eclipse.milo.opcua.stack.core.types.structured.CreateSessionRequest;
import org.eclipse.milo.opcua.stack.transport.server.OpcServerTransport;
import org.eclipse.milo.opcua.stack.transport.server.ServerApplicationContext;
import org.eclipse.milo.opcua.stack.transport.server.ServiceRequestContext;
import org.eclipse.milo.opcua.stack.transport.server.tcp.OpcTcpServerTransport;
import org.eclipse.milo.opcua.stack.transport.server.tcp.OpcTcpServerTransportConfig;
import org.encoderua.drivers.core.Timebase;
import org.jspecify.annotations.Nullable;

/** Stands between the network and Milo's services, and decides what gets through. */
@Singleton
public final class Gate {
  private static final AttributeKey<Requests> REQUESTS =
      AttributeKey.valueOf(Requests.class.getName());

  /** The faults of a whole request that tell of a limit, whoever keeps it. */
  private static final Map<Long, String> REFUSALS =
      Map.of(
          StatusCodes.Bad_TooManySessions, "too many sessions; further ones are refused",
          StatusCodes.Bad_TooManySubscriptions, "too many subscriptions; further ones are refused",
          StatusCodes.Bad_TooManyOperations, "too many operations in one request; it was refused",
          StatusCodes.Bad_TooManyPublishRequests,
              "too many Publish requests; the oldest is refused",
          StatusCodes.Bad_ServerTooBusy, "too many history reads at once; one was refused");

  private final Provider<OpcUaServer> server;
  private final LimitLog log;
  private final Timebase time;
  private final Connections connections;
  private final Requests.Load load;

  /** The server needs this. */
  @Inject
  Gate(Provider<OpcUaServer> server, Budget budget, LimitLog log, Timebase time) {
    this.server = server;
    this.log = log;
    this.time = time;
    connections =
        new Connections(
            budget, id -> activated().anyMatch(session -> session.getSecureChannelId() == id), log);
    load = new Requests.Load(budget.requestBytes());
  }

  /** Milo's TCP transport, with all that comes from it led through here. */
  public OpcServerTransport transport() {
    OpcTcpServerTransportConfig config =
        OpcTcpServerTransportConfig.newBuilder()
            .setChannelPipelineCustomizer(pipeline -> admit(pipeline.channel()))
            .build();
    return new OpcTcpServerTransport(config) {
      @Override
      public synchronized void bind(ServerApplicationContext milo, InetSocketAddress address)
          throws Exception {
        super.bind(new GatedApplication(milo, Gate.this), address);
      }
    };
  }

  private void admit(Channel channel) {
    channel.attr(REQUESTS).set(new Requests(channel, connections, load, time));
    connections.admit(channel);
  }

  /** On the connection's event loop. */
  CompletableFuture<UaResponseMessageType> pass(
      ServiceRequestContext context, UaRequestMessageType request, ServerApplicationContext milo) {
    Channel channel = context.getChannel();
    Connection connection = channel.pipeline().get(Connection.class);
    if (connection == null) {
      return CompletableFuture.failedFuture(new UaException(StatusCodes.Bad_ConnectionClosed));
    }
    int size = connection.arrived(context.getSecureChannel().getChannelId());
    return channel
        .attr(REQUESTS)
        .get()
        .take(
            request,
            size,
            () -> serve(context, request, milo).whenComplete((ok, fault) -> note(channel, fault)));
  }

  private CompletableFuture<UaResponseMessageType> serve(
      ServiceRequestContext context, UaRequestMessageType request, ServerApplicationContext milo) {
    if (Operations.in(request) > Budget.OPERATIONS) {
      return CompletableFuture.failedFuture(new UaException(StatusCodes.Bad_TooManyOperations));
    }
    if (request instanceof CreateSessionRequest create
        && sessionsOf(context.clientAddress(), create) >= Budget.SESSIONS_PER_CLIENT) {
      return CompletableFuture.failedFuture(new UaException(StatusCodes.Bad_TooManySessions));
    }
    return milo.handleServiceRequest(context, request);
  }

  private long sessionsOf(InetAddress address, CreateSessionRequest request) {
    String uri = request.getClientDescription().getApplicationUri();
    return activated()
        .filter(session -> address.equals(session.getClientAddress()))
        .filter(session -> Objects.equals(uri, session.getClientDescription().getApplicationUri()))
        .count();
  }

  /** Milo closes the oldest of the others when it needs room. */
  private Stream<Session> activated() {
    return server.get().getSessionManager().getAllSessions().stream()
        .filter(session -> session.getIdentity() != null);
  }

  private void note(Channel channel, @Nullable Throwable fault) {
    Optional.ofNullable(fault)
        .flatMap(UaException::extractStatusCode)
        .map(status -> REFUSALS.get(status.value()))
        .ifPresent(what -> log.note(channel, what));
  }
}
