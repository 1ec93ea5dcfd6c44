package org.encoderua.server.events;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableMap;
import java.util.Map;
import org.eclipse.milo.opcua.stack.core.NodeIds;
import org.eclipse.milo.opcua.stack.core.types.builtin.DateTime;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;
import org.eclipse.milo.opcua.stack.core.types.builtin.Variant;

/**
 * Something that has happened, as the fields of an OPC UA event.
 *
 * @param encoder the name of the encoder that it concerns; empty if it concerns the server
 * @param fields by their browse path, as "Severity", "ActiveState/Id" or, outside namespace 0,
 *     "5:EventCode". A condition's own NodeId is "ConditionId". Every event has EventId, EventType,
 *     SourceNode, SourceName, Time, ReceiveTime, Message and Severity. A structure is an
 *     ExtensionObject with a binary body
 */
public record Event(String encoder, Map<String, Variant> fields) {
  public static final String CONDITION_ID = "ConditionId";

  public Event {
    fields = ImmutableMap.copyOf(fields);
  }

  /** The null variant for a field that it does not have. */
  public Variant field(String path) {
    return fields.getOrDefault(path, Variant.NULL_VALUE);
  }

  public NodeId type() {
    return field("EventType").value() instanceof NodeId type ? type : NodeIds.BaseEventType;
  }

  public DateTime time() {
    return (DateTime) requireNonNull(field("Time").value());
  }
}
