package org.encoderua.server.security;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.encoderua.server.storage.AtomicFile;
import org.encoderua.server.storage.StorageException;

/** The server's certificate on disk. Key and certificate share a file, so they change as one. */
public final class OwnCertificate {
  private final Path directory;
  private final Path file;

  OwnCertificate(Path directory) {
    this.directory = directory;
    file = directory.resolve("server.pem");
  }

  /** The copy without the key, to hand to clients. */
  public Path publicFile() {
    return directory.resolve("server.der");
  }

  public Optional<Credentials> read() throws StorageException {
    return Files.notExists(file) ? Optional.empty() : Optional.of(Credentials.readPem(file, file));
  }

  /** A certificate that exists is never replaced unasked, since clients have trusted it. */
  public Credentials readOrCreate(List<String> hosts) throws StorageException {
    Optional<Credentials> present = read();
    return present.isPresent() ? present.get() : renew(hosts);
  }

  /** Makes a new key and certificate, for the same application and at least the same hosts. */
  public Credentials renew(List<String> hosts) throws StorageException {
    Optional<Credentials> old = read();
    Set<String> names = new LinkedHashSet<>(hosts);
    old.ifPresent(credentials -> names.addAll(credentials.hosts()));
    String uri =
        old.map(Credentials::applicationUri).orElse("urn:" + HostNames.machine() + ":encoder-ua");
    Credentials made = Credentials.selfSigned(uri, names);
    install(made);
    return made;
  }

  /** Puts credentials in place, and keeps the old ones beside them. */
  public void install(Credentials credentials) throws StorageException {
    if (credentials.certificate().getNotAfter().toInstant().isBefore(Instant.now())) {
      throw new StorageException("the certificate has expired; have a new one issued");
    }
    Optional<Credentials> old = read();
    if (old.isPresent()) {
      if (!old.get().applicationUri().equals(credentials.applicationUri())) {
        throw new StorageException(
            "clients know this server as %s, but the certificate is for %s; have it issued for the"
                    .formatted(old.get().applicationUri(), credentials.applicationUri())
                + " former, or stop the server, move "
                + file
                + " away and import again");
      }
      String thumbprint = Certificates.thumbprint(old.get().certificate());
      AtomicFile.writePrivate(
          directory.resolve("previous-" + thumbprint + ".pem"), old.get().toPem());
    }
    AtomicFile.writePrivate(file, credentials.toPem());
    AtomicFile.write(publicFile(), Certificates.der(credentials.certificate()));
  }
}
