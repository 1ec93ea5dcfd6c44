package org.encoderua.server.storage;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** A file cannot be read or written, or holds something unusable. The message is for the user. */
public final class StorageException extends Exception {
  public StorageException(String message) {
    super(message);
  }

  /**
   * Puts the cause in words, since Java's own message is often no more than the path.
   *
   * @param action "read" or "write"
   */
  public StorageException(String action, Path path, IOException cause) {
    super("cannot " + action + " " + path + ": " + explain(cause), cause);
  }

  private static String explain(IOException cause) {
    if (cause instanceof NoSuchFileException) {
      return "no such file; check the path";
    }
    if (cause instanceof AccessDeniedException) {
      return "permission denied; check its owner and mode, and those of its directory";
    }
    if (cause instanceof FileAlreadyExistsException exists) {
      return exists.getFile() + " is not a directory";
    }
    if (cause instanceof FileSystemException other && other.getReason() != null) {
      return other.getReason();
    }
    return String.valueOf(cause.getMessage());
  }
}
