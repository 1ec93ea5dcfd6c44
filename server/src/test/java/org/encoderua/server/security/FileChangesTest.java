package org.encoderua.server.security;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FileChangesTest {
  @TempDir Path directory;

  private static boolean look(FileChanges changes) throws Exception {
    boolean any = changes.any();
    changes.markRead();
    return any;
  }

  @Test
  void filesAreReadAgainOnlyWhenChangedOrTooYoungToTell() throws Exception {
    FileChanges changes = new FileChanges(new CertificateFolder(directory));
    FileTime old = FileTime.from(Instant.now().minusSeconds(3600));
    Path file = Files.setLastModifiedTime(Files.writeString(directory.resolve("a.pem"), "a"), old);
    assertThat(List.of(changes.any(), look(changes), look(changes)))
        .containsExactly(true, true, false);
    Files.setLastModifiedTime(Files.writeString(file, "ab"), old);
    assertThat(List.of(look(changes), look(changes))).containsExactly(true, false);
    Files.setLastModifiedTime(file, FileTime.from(Instant.now().plusMillis(2900)));
    assertThat(List.of(look(changes), look(changes))).containsExactly(true, true);
    Files.delete(file);
    assertThat(List.of(look(changes), look(changes))).containsExactly(true, false);
  }
}
