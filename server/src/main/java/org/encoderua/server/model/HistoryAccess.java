package org.encoderua.server.model;

import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.eclipse.milo.opcua.sdk.server.OpcUaServer;
import org.eclipse.milo.opcua.sdk.server.Session;
import org.eclipse.milo.opcua.sdk.server.SessionListener;
import org.eclipse.milo.opcua.sdk.server.nodes.UaNode;
import org.eclipse.milo.opcua.sdk.server.nodes.UaObjectNode;
import org.eclipse.milo.opcua.stack.core.StatusCodes;
import org.eclipse.milo.opcua.stack.core.UaException;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;
import org.eclipse.milo.opcua.stack.core.types.structured.EventFilter;
import org.eclipse.milo.opcua.stack.core.types.structured.HistoryReadRequest;
import org.eclipse.milo.opcua.stack.core.types.structured.HistoryReadResult;
import org.encoderua.drivers.core.Timebase;
import org.encoderua.server.events.Selection;
import org.encoderua.server.events.Source;
import org.encoderua.server.history.History;
import org.encoderua.server.history.Series;
import org.encoderua.server.history.read.HistoryReads;
import org.encoderua.server.limits.Budget;
import org.encoderua.server.limits.Turns;
import org.encoderua.server.security.Role;
import org.encoderua.server.security.Users;
import org.encoderua.server.space.HistoryService;

/** Lets those who may read the plant read its history. */
@Singleton
public final class HistoryAccess implements HistoryService, HistoryReads.Nodes {
  /** Two reads that use up their time. */
  private static final Duration LONGEST_WAIT = Duration.ofSeconds(4);

  private final OpcUaServer server;
  private final Turns turns;
  private final Historian historian;
  private final Users users;
  private final Optional<HistoryReads> reads;

  @Inject
  HistoryAccess(
      OpcUaServer server,
      Optional<History> history,
      Historian historian,
      Users users,
      Budget budget,
      Timebase time) {
    this.server = server;
    this.historian = historian;
    this.users = users;
    turns = new Turns(budget.historyReads(), LONGEST_WAIT);
    reads =
        history.map(
            kept ->
                new HistoryReads(
                    kept,
                    this,
                    server.getStaticEncodingContext(),
                    budget.historyContinuations(),
                    time));
    HistoryReads.announce(server, history.isPresent());
    server
        .getSessionManager()
        .addSessionListener(
            new SessionListener() {
              @Override
              public void onSessionClosed(Session session) {
                reads.ifPresent(open -> open.sessionClosed(session));
              }
            });
  }

  @Override
  public List<HistoryReadResult> read(Session session, HistoryReadRequest request)
      throws UaException {
    if (!users.roleOf(session).includes(Role.OBSERVER)) {
      throw new UaException(StatusCodes.Bad_UserAccessDenied);
    }
    HistoryReads open =
        reads.orElseThrow(() -> new UaException(StatusCodes.Bad_HistoryOperationUnsupported));
    return request.getReleaseContinuationPoints()
        ? open.read(session, request)
        : turns.take(session, () -> open.read(session, request));
  }

  @Override
  public Series seriesOf(NodeId node) throws UaException {
    require(node);
    return historian
        .seriesOf(node)
        .orElseThrow(() -> new UaException(StatusCodes.Bad_HistoryOperationUnsupported));
  }

  @Override
  public HistoryReads.EventQuery eventsOf(NodeId notifier, EventFilter filter) throws UaException {
    if (!(require(notifier) instanceof UaObjectNode object)
        || object.getEventNotifier().intValue() == 0) {
      throw new UaException(StatusCodes.Bad_HistoryOperationUnsupported);
    }
    Selection selection = new Selection(server, notifier, filter);
    if (!selection.isValid()) {
      throw new UaException(StatusCodes.Bad_EventFilterInvalid);
    }
    Optional<String> encoder =
        Optional.of(Source.at(notifier).encoder()).filter(name -> !name.isEmpty());
    return new HistoryReads.EventQuery(encoder, selection::apply);
  }

  private UaNode require(NodeId node) throws UaException {
    return server
        .getAddressSpaceManager()
        .getManagedNode(node)
        .orElseThrow(() -> new UaException(StatusCodes.Bad_NodeIdUnknown));
  }
}
