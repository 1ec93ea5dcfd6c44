package org.encoderua.server.alarms;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.encoderua.hostile.Seeds.text;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.milo.opcua.stack.core.types.builtin.DateTime;
import org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.UInteger;
import org.encoderua.drivers.core.Memory;
import org.encoderua.hostile.Target;
import org.encoderua.server.storage.VolatileMemory;
import org.encoderua.server.types.LogEntry;

/** Stored alarms and logbook entries. What is read can be sent to a client, and stored again. */
class AlarmStateFuzzTest extends Target {
  @Override
  protected List<byte[]> seeds() {
    return List.of(
        text(
            """
            Position+error 700 true T true T false T f%C3%BCr+Ann T ann
            1 4294967294 true 4096 Emergency+0x1000 T T T
            """
                .replace(" T", " 2026-01-01T08%3A00%3A00.5Z")));
  }

  @Override
  protected boolean run(byte[] input) {
    Memory memory = new VolatileMemory();
    memory.remember("E", "rows", new String(input, UTF_8));
    Notes notes = new Notes(memory);
    List<AlarmState> states = new ArrayList<>();
    List<LogEntry> entries = new ArrayList<>();
    notes.read("E", "rows", fields -> states.add(AlarmState.read(fields)));
    notes.read("E", "rows", fields -> entries.add(Logbook.read(fields)));
    for (AlarmState state : states) {
      assertThat(state.severity()).isBetween(1, 1000);
      assertThat(AlarmState.read(state.fields().stream().map(Object::toString).iterator()))
          .isEqualTo(state);
      assertSendable(
          state.enabled().since(),
          state.active().since(),
          state.acknowledged().since(),
          state.commented());
    }
    for (LogEntry entry : entries) {
      assertThat(entry.situation()).isBetween(0, 255);
      assertThat(entry.number()).isBetween(0L, UInteger.MAX_VALUE);
      assertSendable(entry.coming(), entry.going(), entry.acknowledged());
    }
    return !states.isEmpty() && !entries.isEmpty();
  }

  private static void assertSendable(Instant... times) {
    for (Instant time : times) {
      assertThat(new DateTime(time).getUtcTime() / 10_000_000)
          .isEqualTo(ChronoUnit.SECONDS.between(Instant.parse("1601-01-01T00:00:00Z"), time));
    }
  }
}
