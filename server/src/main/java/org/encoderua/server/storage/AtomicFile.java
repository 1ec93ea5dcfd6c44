package org.encoderua.server.storage;

import static java.util.Objects.requireNonNull;

import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFilePermissions;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Replaces files so that a crash or a full disk leaves either the old content or the new. */
public final class AtomicFile {
  private static final Logger LOG = LoggerFactory.getLogger(AtomicFile.class);

  private AtomicFile() {}

  /** Writes a file that only its owner can read. */
  public static void writePrivate(Path file, byte[] content) throws StorageException {
    write(file, content, "rw-------");
  }

  public static void write(Path file, byte[] content) throws StorageException {
    write(file, content, "rw-r--r--");
  }

  private static void write(Path file, byte[] content, String mode) throws StorageException {
    Path directory = requireNonNull(file.toAbsolutePath().getParent());
    try {
      createDirectories(directory);
      // A temporary file is private from its first moment.
      Path draft = Files.createTempFile(directory, ".", ".tmp");
      try {
        // Not a channel, which the interrupt that stops a thread would close.
        try (FileOutputStream out = new FileOutputStream(draft.toFile())) {
          out.write(content);
          out.getFD().sync();
        }
        if (draft.getFileSystem().supportedFileAttributeViews().contains("posix")) {
          Files.setPosixFilePermissions(draft, PosixFilePermissions.fromString(mode));
          giveToOwnerOfDirectory(draft);
        }
        Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
      } finally {
        Files.deleteIfExists(draft);
      }
    } catch (IOException e) {
      throw new StorageException("write", file, e);
    }
  }

  /** Makes a directory with its parents, each for the owner of the one above. */
  public static void createDirectories(Path directory) throws IOException {
    Path parent = directory.toAbsolutePath().getParent();
    if (parent != null && !Files.isDirectory(directory)) {
      createDirectories(parent);
      giveToOwnerOfDirectory(Files.createDirectories(directory));
    }
  }

  /** What root writes for a server that runs as another user must stay that user's. */
  public static void giveToOwnerOfDirectory(Path file) {
    try {
      Files.setOwner(file, Files.getOwner(requireNonNull(file.toAbsolutePath().getParent())));
    } catch (IOException e) {
      LOG.debug("{} keeps its owner", file, e);
    }
  }
}
