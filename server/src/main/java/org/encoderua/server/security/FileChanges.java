package org.encoderua.server.security;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.encoderua.server.storage.StorageException;
import org.jspecify.annotations.Nullable;

/** Tells from their times and sizes whether the files in some folders need to be read again. */
final class FileChanges {
  /** Some file systems count in steps of 2 s, within which a second change would not show. */
  private static final Duration SETTLING = Duration.ofSeconds(3);

  private record Stamp(FileTime modified, long size, @Nullable Object identity) {}

  private final List<CertificateFolder> folders;
  private Map<Path, Stamp> seen = Map.of();
  private @Nullable Map<Path, Stamp> read;

  FileChanges(CertificateFolder... folders) {
    this.folders = List.of(folders);
  }

  /** True until {@link #markRead} follows it. */
  boolean any() throws StorageException {
    seen = new HashMap<>();
    for (CertificateFolder folder : folders) {
      for (Path file : folder.files()) {
        try {
          BasicFileAttributes it = Files.readAttributes(file, BasicFileAttributes.class);
          seen.put(file, new Stamp(it.lastModifiedTime(), it.size(), it.fileKey()));
        } catch (IOException e) {
          // It has just gone, or cannot be read. Whoever reads the folder finds out which.
          read = null;
        }
      }
    }
    return !seen.equals(read);
  }

  void markRead() {
    Instant now = Instant.now();
    boolean settled =
        seen.values().stream()
            .map(stamp -> Duration.between(stamp.modified().toInstant(), now).abs())
            .allMatch(age -> age.compareTo(SETTLING) > 0);
    read = settled ? seen : null;
  }
}
