package org.encoderua.server.security;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.security.cert.X509Certificate;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.encoderua.server.storage.AtomicFile;
import org.encoderua.server.storage.StorageException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A directory of certificates in DER or PEM. Users may also copy files in and out by hand. */
public final class CertificateFolder {
  private static final Logger LOG = LoggerFactory.getLogger(CertificateFolder.class);

  private final Path directory;
  private final Set<Path> unreadable = ConcurrentHashMap.newKeySet();

  CertificateFolder(Path directory) {
    this.directory = directory;
  }

  /** The files, oldest first. */
  List<Path> files() throws StorageException {
    try (Stream<Path> files = Files.list(directory)) {
      return files
          .filter(file -> Files.isRegularFile(file) && !file.toFile().getName().startsWith("."))
          .sorted(Comparator.comparingLong(file -> file.toFile().lastModified()))
          .toList();
    } catch (NoSuchFileException e) {
      return List.of();
    } catch (IOException e) {
      throw new StorageException("read", directory, e);
    }
  }

  public List<X509Certificate> certificates() throws StorageException {
    return files().stream().flatMap(file -> read(file).stream()).distinct().toList();
  }

  private List<X509Certificate> read(Path file) {
    try {
      return Certificates.read(file);
    } catch (StorageException e) {
      if (unreadable.add(file)) {
        LOG.warn("{}; it is ignored", e.getMessage());
      }
      return List.of();
    }
  }

  public void add(X509Certificate certificate) throws StorageException {
    Path file = directory.resolve(Certificates.thumbprint(certificate) + ".der");
    AtomicFile.write(file, Certificates.der(certificate));
  }

  /** Others that shared a file with it stay. */
  public void remove(X509Certificate certificate) throws StorageException {
    for (Path file : files()) {
      List<X509Certificate> held = read(file);
      if (held.contains(certificate)) {
        for (X509Certificate other : held) {
          if (!other.equals(certificate)) {
            add(other);
          }
        }
        delete(file);
      }
    }
  }

  /** Deletes the oldest files beyond a number. */
  void trim(int most) throws StorageException {
    List<Path> files = files();
    for (Path file : files.subList(0, Math.max(0, files.size() - most))) {
      delete(file);
    }
  }

  private static void delete(Path file) throws StorageException {
    try {
      Files.deleteIfExists(file);
    } catch (IOException e) {
      throw new StorageException("delete", file, e);
    }
  }
}
