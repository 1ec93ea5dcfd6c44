package org.encoderua.server.alarms;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.encoderua.server.rig.Client.plant;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.encoderua.server.rig.Events;
import org.encoderua.server.rig.ServerRig;
import org.encoderua.server.storage.FileMemory;
import org.encoderua.server.types.LogEntry;
import org.encoderua.server.types.PnencDiagnosis;
import org.junit.jupiter.api.Test;

/** A server that starts from a file which it has not written itself. */
class HostileMemoryTest extends ServerRig {
  private static final String TIME = "2026-01-01T00%3A00%3A00Z";

  private Path remember(String key, String... rows) throws IOException {
    Path file = Files.createDirectories(directory.resolve("data/encoders")).resolve("E.properties");
    return Files.writeString(
        file, "format=1\n" + key + "=" + String.join("\\n", rows).replace(" T", " " + TIME));
  }

  @Test
  void theLogbooksNumbersWrapAround() throws Exception {
    remember("logbook", "1 4294967295 true 1 Old T T T");
    online("");
    Events events = new Events(client, plant("E"));
    node.setPositionFault(true);
    events.await("EventType", PnencDiagnosis.LOGBOOK_EVENT_TYPE);
    LogEntry.register(client.milo.getStaticDataTypeManager());
    assertThat((Object[]) client.call("E.Channel.Logbook.GetActiveDiagnosis").get(1))
        .extracting(entry -> ((LogEntry) entry).number())
        .containsExactly(1L);
  }

  @Test
  void rowsWithImpossibleTimesOrFlagsArePassedOver() throws Exception {
    String row = "Old 01 text 700 true T true T false T c T ann";
    remember(
        "alarms",
        row.replace("700 true", "700 trze"),
        row.replace("c T", "c %2B1000000000-12-31T23%3A59%3A59Z"));
    online("");
    assertThat(log.with("a stored line of its alarms is damaged")).hasSize(2);
  }

  @Test
  void anAlarmsNameCannotDisplaceOtherNodes() throws Exception {
    String state = " 01 text 700 true T true T false T c T ann";
    remember("alarms", "Old" + state, "Old" + state, state, "Old.Severity" + state, "A.B" + state);
    online("");
    assertThat(log.with("a stored line of its alarms is damaged")).hasSize(4);
  }

  @Test
  void aHugeFileIsRefused() throws Exception {
    try (RandomAccessFile sparse = new RandomAccessFile(remember("a", "").toFile(), "rw")) {
      sparse.setLength((16 << 20) + 1);
    }
    assertThatThrownBy(() -> FileMemory.open(directory.resolve("data"), List.of("E")))
        .hasMessageContaining("larger than 16384 KiB");
  }
}
