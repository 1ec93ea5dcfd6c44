package org.encoderua.server.history.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.milo.opcua.stack.core.NodeIds;
import org.eclipse.milo.opcua.stack.core.types.builtin.ByteString;
import org.eclipse.milo.opcua.stack.core.types.builtin.DateTime;
import org.eclipse.milo.opcua.stack.core.types.builtin.LocalizedText;
import org.eclipse.milo.opcua.stack.core.types.builtin.Variant;
import org.encoderua.hostile.Target;
import org.encoderua.server.events.Event;

/** Each input gets a true checksum, or none would reach the decoder. */
class HistoryEventFuzzTest extends Target {
  @Override
  protected List<byte[]> seeds() {
    Map<String, Variant> fields = new LinkedHashMap<>();
    fields.put("EventType", new Variant(NodeIds.AlarmConditionType));
    fields.put("Time", new Variant(new DateTime(Instant.EPOCH)));
    fields.put("Message", new Variant(LocalizedText.english("Süd")));
    fields.put("EventId", new Variant(ByteString.of(new byte[4])));
    fields.put(
        "InputArguments",
        new Variant(new Variant[] {new Variant(5), new Variant(new String[] {"a"})}));
    byte[] data = StoredEvent.of(new Event("E", fields), 0).data;
    return List.of(Arrays.copyOf(data, data.length - Integer.BYTES));
  }

  @Override
  protected boolean run(byte[] input) {
    Event event = new StoredEvent(0, "E", Checksum.append(input)).decode();
    if (event != null) {
      assertThat(StoredEvent.of(event, 0).decode())
          .extracting(again -> again.fields().keySet())
          .isEqualTo(event.fields().keySet());
    }
    return event != null;
  }
}
