package org.encoderua.server.history.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.encoderua.hostile.Seeds.hex;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.eclipse.milo.opcua.stack.core.NodeIds;
import org.eclipse.milo.opcua.stack.core.types.builtin.Variant;
import org.encoderua.server.events.Event;
import org.encoderua.server.history.Scale;
import org.encoderua.server.history.Series;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Rows whose checksum holds, but which no writer has made. */
class HostileRowsTest {
  private static byte[] numbers(long... numbers) {
    BitWriter out = new BitWriter();
    Arrays.stream(numbers).forEach(out::number);
    return Checksum.append(out.toBytes());
  }

  @ParameterizedTest
  @ValueSource(longs = {-1, 5000, Integer.MAX_VALUE - 8, Long.MAX_VALUE})
  void aBlockWithAWildCountIsDamaged(long count) {
    assertThat(Block.read(numbers(count, 1, 1), Block.ALL)).isNull();
  }

  @Test
  void cutsBeyondThePointsAreDamage() {
    Points points = new Points();
    points.add(1, 0, 2, Scale.NONE);
    Map<Series, Block.Strand> strands =
        Map.of(
            new Series("E.Counts", Series.Kind.UINT64),
            new Block.Strand(1, points, List.of(new Block.Cut(1, 2))));
    assertThat(Block.read(Block.write(strands, Block.times(strands)), 1)).isNull();
  }

  @Test
  void anEventWithoutTimeOrTypeIsKeptWithItsRowsTimeAndTheBaseType() {
    Variant text = new Variant("text");
    for (Map<String, Variant> fields :
        List.of(Map.of("Message", text), Map.of("Time", text, "EventType", text))) {
      Event event = StoredEvent.of(new Event("E", fields), 77).decode();

      assertThat(event.time().getUtcTime()).isEqualTo(77);
      assertThat(event.type()).isEqualTo(NodeIds.BaseEventType);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"01000000 00000080", "01000000 ffffffff 00", "7f000000 01000000 41 00"})
  void anEventWithWildLengthsIsDamaged(String row) {
    assertThat(new StoredEvent(0, "E", Checksum.append(hex(row))).decode()).isNull();
  }
}
