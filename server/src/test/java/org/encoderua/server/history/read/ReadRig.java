package org.encoderua.server.history.read;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.Unsigned.uint;

import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.eclipse.milo.opcua.stack.core.StatusCodes;
import org.eclipse.milo.opcua.stack.core.UaException;
import org.eclipse.milo.opcua.stack.core.encoding.DefaultEncodingContext;
import org.eclipse.milo.opcua.stack.core.encoding.EncodingContext;
import org.eclipse.milo.opcua.stack.core.types.UaStructuredType;
import org.eclipse.milo.opcua.stack.core.types.builtin.ByteString;
import org.eclipse.milo.opcua.stack.core.types.builtin.DataValue;
import org.eclipse.milo.opcua.stack.core.types.builtin.DateTime;
import org.eclipse.milo.opcua.stack.core.types.builtin.ExtensionObject;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;
import org.eclipse.milo.opcua.stack.core.types.builtin.QualifiedName;
import org.eclipse.milo.opcua.stack.core.types.builtin.StatusCode;
import org.eclipse.milo.opcua.stack.core.types.enumerated.TimestampsToReturn;
import org.eclipse.milo.opcua.stack.core.types.structured.AggregateConfiguration;
import org.eclipse.milo.opcua.stack.core.types.structured.EventFilter;
import org.eclipse.milo.opcua.stack.core.types.structured.HistoryData;
import org.eclipse.milo.opcua.stack.core.types.structured.HistoryReadRequest;
import org.eclipse.milo.opcua.stack.core.types.structured.HistoryReadResult;
import org.eclipse.milo.opcua.stack.core.types.structured.HistoryReadValueId;
import org.eclipse.milo.opcua.stack.core.types.structured.ReadAtTimeDetails;
import org.eclipse.milo.opcua.stack.core.types.structured.ReadProcessedDetails;
import org.eclipse.milo.opcua.stack.core.types.structured.ReadRawModifiedDetails;
import org.eclipse.milo.opcua.stack.core.types.structured.RequestHeader;
import org.encoderua.drivers.core.Timebase;
import org.encoderua.server.history.Point;
import org.encoderua.server.history.Scale;
import org.encoderua.server.history.Series;

/** HistoryReads over an archive in memory, on a clock that only reading the archive moves. */
abstract class ReadRig implements HistoryReads.Nodes {
  static final EncodingContext CONTEXT = DefaultEncodingContext.INSTANCE;
  static final NodeId NODE = new NodeId(2, "Hoist.Value");
  static final NodeId OTHER = new NodeId(2, "Saw.Value");
  static final String SESSION = "session";
  static final DateTime UNSPECIFIED = DateTime.MIN_VALUE;

  final ListArchive archive = new ListArchive();
  Series.Kind kind = Series.Kind.DOUBLE;
  AggregateConfiguration configuration = HistoryReads.DEFAULTS;
  TimestampsToReturn timestamps = TimestampsToReturn.Source;
  long timeoutMillis;
  long nanosPerRead;

  final HistoryReads reads =
      new HistoryReads(
          archive,
          this,
          CONTEXT,
          1000,
          new Timebase() {
            @Override
            public long nanos() {
              return archive.reads * nanosPerRead;
            }

            @Override
            public Instant now() {
              return Instant.EPOCH;
            }

            @Override
            public void pause(Duration duration) {
              throw new AssertionError("a read never waits");
            }
          });

  @Override
  public Series seriesOf(NodeId node) throws UaException {
    if (!node.equals(NODE) && !node.equals(OTHER)) {
      throw new UaException(StatusCodes.Bad_NodeIdUnknown);
    }
    return new Series((String) node.getIdentifier(), kind);
  }

  @Override
  public HistoryReads.EventQuery eventsOf(NodeId notifier, EventFilter filter) throws UaException {
    throw new UaException(StatusCodes.Bad_HistoryOperationUnsupported);
  }

  void given(String table) {
    given(Scale.NONE, table);
  }

  void given(Scale scale, String table) {
    Series series = new Series("Hoist.Value", kind);
    for (Table.Row row : Table.rows(table)) {
      BigDecimal value = row.value();
      long bits = value == null ? 0 : series.bitsOf(value);
      archive.points.add(new Point(row.time(), row.status(), bits, scale));
    }
  }

  /** The values 0, 1, 2 and so on, one a millisecond, made only as they are read. */
  void givenRamp(int size, long status) {
    archive.points =
        new AbstractList<>() {
          @Override
          public Point get(int index) {
            long time = Table.NOON + index * (Table.SECOND / 1000);
            long own = index == 0 || index == size - 1 ? 0 : status;
            return new Point(time, own, Double.doubleToLongBits(index), Scale.NONE);
          }

          @Override
          public int size() {
            return size;
          }
        };
  }

  static ReadRawModifiedDetails raw(double start, double end, int count, boolean bounds) {
    return new ReadRawModifiedDetails(false, Table.at(start), Table.at(end), uint(count), bounds);
  }

  static ReadAtTimeDetails atTimes(boolean simple, double... seconds) {
    return new ReadAtTimeDetails(
        Arrays.stream(seconds).mapToObj(Table::at).toArray(DateTime[]::new), simple);
  }

  ReadProcessedDetails processed(Aggregate aggregate, double start, double end, double seconds) {
    return new ReadProcessedDetails(
        Table.at(start),
        Table.at(end),
        seconds * 1000,
        new NodeId[] {aggregate.id()},
        configuration);
  }

  static HistoryReadValueId item(NodeId node, ByteString continuation) {
    return new HistoryReadValueId(node, "", QualifiedName.NULL_VALUE, continuation);
  }

  static HistoryReadValueId[] items(int count) {
    return Collections.nCopies(count, item(NODE, ByteString.NULL_VALUE))
        .toArray(HistoryReadValueId[]::new);
  }

  HistoryReadRequest request(
      ExtensionObject details, boolean release, HistoryReadValueId... items) {
    ExtensionObject none = ExtensionObject.of(ByteString.NULL_VALUE, NodeId.NULL_VALUE);
    RequestHeader header =
        new RequestHeader(
            NodeId.NULL_VALUE, UNSPECIFIED, uint(1), uint(0), null, uint(timeoutMillis), none);
    return new HistoryReadRequest(header, details, timestamps, release, items);
  }

  List<HistoryReadResult> read(
      Object session, UaStructuredType details, HistoryReadValueId... items) throws UaException {
    return reads.read(session, request(ExtensionObject.encode(CONTEXT, details), false, items));
  }

  HistoryReadResult page(UaStructuredType details, ByteString continuation) throws UaException {
    return read(SESSION, details, item(NODE, continuation)).get(0);
  }

  HistoryReadResult first(UaStructuredType details) throws UaException {
    return page(details, ByteString.NULL_VALUE);
  }

  List<HistoryReadResult> pages(UaStructuredType details) throws UaException {
    List<HistoryReadResult> pages = new ArrayList<>();
    HistoryReadResult page = first(details);
    pages.add(page);
    while (page.getContinuationPoint().isNotNull()) {
      page = page(details, page.getContinuationPoint());
      pages.add(page);
      assertThat(pages.size()).isLessThan(10_000);
    }
    return pages;
  }

  List<DataValue> all(UaStructuredType details) throws UaException {
    return pages(details).stream().flatMap(page -> values(page).stream()).toList();
  }

  void expect(UaStructuredType details, String table) throws UaException {
    Table.expect(all(details), table);
  }

  static List<DataValue> values(HistoryReadResult result) {
    assertThat(result.getStatusCode().isGood()).as("%s", result.getStatusCode()).isTrue();
    HistoryData data = (HistoryData) result.getHistoryData().decode(CONTEXT);
    return List.of(requireNonNull(data.getDataValues()));
  }

  static void expectStatus(HistoryReadResult result, long status) {
    assertThat(result.getStatusCode()).isEqualTo(new StatusCode(status));
  }
}
