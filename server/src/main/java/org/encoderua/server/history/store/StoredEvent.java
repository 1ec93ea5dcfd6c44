package org.encoderua.server.history.store;

import io.netty.buffer.ByteBuf;
import io.netty.buffer.ByteBufUtil;
import io.netty.buffer.Unpooled;
import java.util.LinkedHashMap;
import java.util.Map;
import org.eclipse.milo.opcua.stack.core.StatusCodes;
import org.eclipse.milo.opcua.stack.core.encoding.DefaultEncodingContext;
import org.eclipse.milo.opcua.stack.core.encoding.binary.OpcUaBinaryDecoder;
import org.eclipse.milo.opcua.stack.core.encoding.binary.OpcUaBinaryEncoder;
import org.eclipse.milo.opcua.stack.core.types.builtin.DateTime;
import org.eclipse.milo.opcua.stack.core.types.builtin.StatusCode;
import org.eclipse.milo.opcua.stack.core.types.builtin.Variant;
import org.encoderua.server.events.Event;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** An event in OPC UA's binary encoding: the number of fields, then each one's path and Variant. */
final class StoredEvent {
  private static final Logger LOG = LoggerFactory.getLogger(StoredEvent.class);

  /** About what a row and its two index entries take besides. */
  static final int OVERHEAD = 100;

  final long time;
  final String encoder;
  final byte[] data;

  StoredEvent(long time, String encoder, byte[] data) {
    this.time = time;
    this.encoder = encoder;
    this.data = data;
  }

  /** The time is for an event that lacks its own. */
  static StoredEvent of(Event event, long now) {
    ByteBuf buffer = Unpooled.buffer();
    OpcUaBinaryEncoder out =
        new OpcUaBinaryEncoder(DefaultEncodingContext.INSTANCE).setBuffer(buffer);
    out.encodeInt32(event.fields().size());
    event
        .fields()
        .forEach(
            (path, value) -> {
              out.encodeString(path);
              int start = buffer.writerIndex();
              try {
                out.encodeVariant(value);
              } catch (RuntimeException e) {
                LOG.debug("cannot encode the field {}", path, e);
                buffer.writerIndex(start);
                out.encodeVariant(new Variant(new StatusCode(StatusCodes.Bad_EncodingError)));
              }
            });
    long time = event.field("Time").value() instanceof DateTime own ? own.getUtcTime() : now;
    return new StoredEvent(time, event.encoder(), Checksum.append(ByteBufUtil.getBytes(buffer)));
  }

  int size() {
    return data.length + OVERHEAD;
  }

  /** Null if it is damaged. */
  @Nullable Event decode() {
    if (!Checksum.holds(data)) {
      return null;
    }
    OpcUaBinaryDecoder in =
        new OpcUaBinaryDecoder(DefaultEncodingContext.INSTANCE)
            .setBuffer(Unpooled.wrappedBuffer(data));
    Map<String, Variant> fields = new LinkedHashMap<>();
    try {
      for (int left = in.decodeInt32(); left > 0; left--) {
        fields.put(in.decodeString(), in.decodeVariant());
      }
      if (!(fields.getOrDefault("Time", Variant.NULL_VALUE).value() instanceof DateTime)) {
        fields.put("Time", new Variant(new DateTime(time)));
      }
      return new Event(encoder, fields);
    } catch (RuntimeException e) {
      // Milo's decoder passes on whatever its buffer or an array throws.
      LOG.debug("cannot decode an event", e);
      return null;
    }
  }
}
