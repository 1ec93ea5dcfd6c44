package org.encoderua.server.history.read;

import static org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.Unsigned.ubyte;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.milo.opcua.sdk.server.OpcUaServer;
import org.eclipse.milo.opcua.stack.core.StatusCodes;
import org.eclipse.milo.opcua.stack.core.UaException;
import org.eclipse.milo.opcua.stack.core.encoding.EncodingContext;
import org.eclipse.milo.opcua.stack.core.types.builtin.ByteString;
import org.eclipse.milo.opcua.stack.core.types.builtin.ExtensionObject;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;
import org.eclipse.milo.opcua.stack.core.types.builtin.StatusCode;
import org.eclipse.milo.opcua.stack.core.types.builtin.Variant;
import org.eclipse.milo.opcua.stack.core.types.structured.AggregateConfiguration;
import org.eclipse.milo.opcua.stack.core.types.structured.EventFilter;
import org.eclipse.milo.opcua.stack.core.types.structured.HistoryReadRequest;
import org.eclipse.milo.opcua.stack.core.types.structured.HistoryReadResult;
import org.eclipse.milo.opcua.stack.core.types.structured.HistoryReadValueId;
import org.encoderua.drivers.core.Timebase;
import org.encoderua.server.events.Event;
import org.encoderua.server.history.Archive;
import org.encoderua.server.history.Series;
import org.encoderua.server.history.read.ContinuationPoints.Paused;
import org.encoderua.server.history.read.ContinuationPoints.Visit;
import org.encoderua.server.storage.StorageException;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The service HistoryRead: OPC 10000-4, 5.11.3. Any thread may call it. */
public final class HistoryReads {
  private static final Logger LOG = LoggerFactory.getLogger(HistoryReads.class);

  /** The defaults of AggregateConfiguration, for a variable's "HA Configuration". */
  public static final AggregateConfiguration DEFAULTS =
      new AggregateConfiguration(
          true,
          Rules.DEFAULT.uncertainIsBad(),
          ubyte(Rules.DEFAULT.percentBad()),
          ubyte(Rules.DEFAULT.percentGood()),
          Rules.DEFAULT.slopedExtrapolation());

  /** What the address space knows. */
  public interface Nodes {
    /** The series of a variable. Throws Bad_NodeIdUnknown, or Bad_HistoryOperationUnsupported. */
    Series seriesOf(NodeId node) throws UaException;

    /**
     * The events of a notifier, as the filter selects them. Throws likewise, or
     * Bad_EventFilterInvalid.
     */
    EventQuery eventsOf(NodeId notifier, EventFilter filter) throws UaException;
  }

  /**
   * A notifier's events under a filter.
   *
   * @param encoder for {@link Archive#events}
   * @param fields the selected fields, or empty for an event that does not pass
   */
  public record EventQuery(Optional<String> encoder, Function<Event, Optional<Variant[]>> fields) {}

  private final Archive archive;
  private final Nodes nodes;
  private final EncodingContext context;
  private final Timebase time;
  private final ContinuationPoints continuations;
  private volatile @Nullable String lastFailure;

  /** All sessions together get so many continuation points. */
  public HistoryReads(
      Archive archive, Nodes nodes, EncodingContext context, int mostContinuations, Timebase time) {
    continuations = new ContinuationPoints(mostContinuations);
    this.archive = archive;
    this.nodes = nodes;
    this.context = context;
    this.time = time;
  }

  /** Sets what Server.ServerCapabilities says to what really works, or to no history at all. */
  public static void announce(OpcUaServer server, boolean enabled) {
    Capabilities.announce(server, enabled);
  }

  /**
   * One result a node. The caller has checked the role.
   *
   * @param session any key that owns the continuation points
   * @throws UaException for a fault of the whole request
   */
  public List<HistoryReadResult> read(Object session, HistoryReadRequest request)
      throws UaException {
    HistoryReadValueId[] items = request.getNodesToRead();
    if (items == null || items.length == 0) {
      throw new UaException(StatusCodes.Bad_NothingToDo);
    }
    if (items.length > Limits.NODES_PER_REQUEST) {
      throw new UaException(StatusCodes.Bad_TooManyOperations);
    }
    Visit visit = continuations.visit(session);
    if (request.getReleaseContinuationPoints()) {
      return Stream.of(items).map(item -> release(visit, item)).toList();
    }
    Details details = new Details(archive, nodes, context, request);
    long timeout = request.getRequestHeader().getTimeoutHint().longValue();
    Allowance allowance = new Allowance(time, timeout, items.length);
    HistoryReadResult[] results = new HistoryReadResult[items.length];
    for (int index : continuedFirst(items)) {
      try {
        results[index] = readNode(visit, details, items, index, allowance);
      } catch (UaException e) {
        results[index] = withoutData(e.getStatusCode().value());
      } catch (StorageException e) {
        report(e);
        results[index] = withoutData(StatusCodes.Bad_DataUnavailable);
      }
    }
    return List.of(results);
  }

  public void sessionClosed(Object session) {
    continuations.close(session);
  }

  /**
   * So that a new read never takes the continuation point of one that this request goes on with.
   */
  private static List<Integer> continuedFirst(HistoryReadValueId[] items) {
    return IntStream.range(0, items.length)
        .boxed()
        .sorted(Comparator.comparing(index -> !isContinued(items[index])))
        .toList();
  }

  private static boolean isContinued(HistoryReadValueId item) {
    ByteString id = item.getContinuationPoint();
    return id != null && id.length() > 0;
  }

  private HistoryReadResult readNode(
      Visit visit, Details details, HistoryReadValueId[] items, int index, Allowance allowance)
      throws UaException, StorageException {
    HistoryReadValueId item = items[index];
    Paused read =
        isContinued(item)
            ? visit
                .take(item.getContinuationPoint())
                .filter(paused -> paused.node().equals(item.getNodeId()))
                .filter(paused -> paused.details().equals(details.kind()))
                .orElseThrow(() -> new UaException(StatusCodes.Bad_ContinuationPointInvalid))
            : new Paused(item.getNodeId(), details.kind(), details.begin(items, index));
    ExtensionObject page = ExtensionObject.encode(context, read.pages().next(allowance));
    StatusCode status = read.pages().status();
    if (!read.pages().hasMore()) {
      return new HistoryReadResult(status, ByteString.NULL_VALUE, page);
    }
    ByteString id =
        isContinued(item)
            ? visit.renew(read)
            : visit
                .issue(read)
                .orElseThrow(() -> new UaException(StatusCodes.Bad_NoContinuationPoints));
    return new HistoryReadResult(status, id, page);
  }

  /** OPC 10000-11, 6.3. */
  private static HistoryReadResult release(Visit visit, HistoryReadValueId item) {
    boolean known = isContinued(item) && visit.take(item.getContinuationPoint()).isPresent();
    return withoutData(known ? Value.GOOD : StatusCodes.Bad_ContinuationPointInvalid);
  }

  private static HistoryReadResult withoutData(long status) {
    return new HistoryReadResult(
        new StatusCode(status),
        ByteString.NULL_VALUE,
        ExtensionObject.of(ByteString.NULL_VALUE, NodeId.NULL_VALUE));
  }

  /** A client that polls would fill the log with one fault. */
  private void report(StorageException failure) {
    if (!Objects.equals(failure.getMessage(), lastFailure)) {
      lastFailure = failure.getMessage();
      LOG.warn("A client could not read the history: {}", failure.getMessage());
    }
  }
}
