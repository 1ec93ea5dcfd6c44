package org.encoderua.server.client;

import static org.assertj.core.api.Assertions.assertThat;
import static org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.Unsigned.ushort;
import static org.encoderua.hostile.Seeds.text;

import java.io.IOException;
import java.time.Instant;
import java.util.List;
import org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.ULong;
import org.encoderua.hostile.Target;
import org.encoderua.server.config.ConfigException;

/** What is accepted has the types of the device's entries, and is the same once it is rewritten. */
class BackupFuzzTest extends Target {
  private static final Backup PRESENT =
      new Backup(
          "Hoist",
          new Backup.Device("Hengstler", "AC58", "", "8192", "4096", "007"),
          List.of(
              new Backup.Entry("2001", -500, "Offset"),
              new Backup.Entry("2100.0A", "Hall \"3\"", "Place"),
              new Backup.Entry("2101", true, "Flag"),
              new Backup.Entry("6000", ushort(4), "Mode"),
              new Backup.Entry("P65007", ULong.MAX, "Range"),
              new Backup.Entry("P60000", 1500.5f, "Reference")));

  @Override
  protected List<byte[]> seeds() {
    return List.of(text(BackupFile.write(PRESENT, Instant.EPOCH)));
  }

  @Override
  protected boolean run(byte[] input) throws Exception {
    Backup backup;
    try {
      backup = read(input);
    } catch (ConfigException e) {
      assertPrintable(e.getMessage());
      return false;
    }
    for (Backup.Entry entry : backup.entries()) {
      assertThat(PRESENT.entries())
          .anyMatch(
              own ->
                  own.id().equals(entry.id())
                      && own.value().getClass() == entry.value().getClass());
    }
    assertThat(read(text(BackupFile.write(backup, Instant.EPOCH)))).isEqualTo(backup);
    return true;
  }

  private Backup read(byte[] bytes) throws IOException, ConfigException {
    BackupFile file = BackupFile.read(file("backup.yaml", bytes));
    return new Backup(PRESENT.encoder(), file.device(), file.entriesFor(PRESENT));
  }
}
