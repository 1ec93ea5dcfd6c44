package org.encoderua.server.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.cert.X509Certificate;
import java.util.HashSet;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.encoderua.server.config.Config;
import org.encoderua.server.config.ConfigException;
import org.encoderua.server.security.CertificateFolder;
import org.encoderua.server.security.CertificateStore;
import org.encoderua.server.security.Certificates;
import org.encoderua.server.security.Credentials;
import org.encoderua.server.security.HostNames;
import org.encoderua.server.security.OwnCertificate;
import org.encoderua.server.storage.StorageException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "cert",
    description = "Manages certificates. A running server follows within seconds.")
final class CertCommand extends Subcommand {
  private static final int SHORTEST_PREFIX = 8;

  @Command(description = "Lists the server's certificate, and the trusted and rejected clients.")
  void list(@Mixin Location location) throws ConfigException, StorageException {
    CertificateStore store = store(location);
    Optional<Credentials> own = store.own().read();
    own.ifPresent(this::showOwn);
    store.trusted().certificates().forEach(each -> show("trusted", each));
    store.issuers().certificates().forEach(each -> show("issuer", each));
    store.rejected().certificates().forEach(each -> show("rejected", each));
    if (own.isEmpty()) {
      warn("the server has no certificate yet; it makes one when it first starts");
    }
  }

  @Command(description = "Trusts a client, or an authority and thereby all of its clients.")
  void trust(
      @Parameters(
              paramLabel = "THUMBPRINT|FILE",
              description = "A rejected client's thumbprint, or a file in DER or PEM.")
          String which,
      @Mixin Location location)
      throws ConfigException, StorageException {
    CertificateStore store = store(location);
    X509Certificate certificate =
        isThumbprint(which) && !Files.exists(Path.of(which))
            ? find(which, store.rejected(), store.trusted())
            : Certificates.read(Path.of(which)).get(0);
    store.trusted().add(certificate);
    store.rejected().remove(certificate);
    show("trusted", certificate);
  }

  @Command(description = "Removes a certificate, and ends the sessions that rested on it.")
  void remove(@Parameters(paramLabel = "THUMBPRINT") String thumbprint, @Mixin Location location)
      throws ConfigException, StorageException {
    if (!isThumbprint(thumbprint)) {
      throw badUsage("give a thumbprint from `cert list`, or at least its first 8 digits");
    }
    CertificateStore store = store(location);
    X509Certificate certificate =
        find(thumbprint, store.trusted(), store.issuers(), store.rejected());
    store.trusted().remove(certificate);
    store.issuers().remove(certificate);
    store.rejected().remove(certificate);
    show("removed", certificate);
  }

  @Command(description = "Makes a new key and self-signed certificate. Clients must trust it anew.")
  void renew(@Mixin Location location) throws ConfigException, StorageException {
    Config.ServerOptions server = location.resolve(this);
    OwnCertificate own = CertificateStore.open(server.certsDir()).own();
    showOwn(own.renew(HostNames.forCertificate(server.bind(), server.hostnames())));
    print("clients can be given " + own.publicFile());
  }

  @Command(name = "import", description = "Installs a certificate that was issued for the server.")
  void install(
      @Parameters(
              paramLabel = "FILE",
              description = "DER or PEM; or .p12 or .pfx, whose password is asked for.")
          Path file,
      @Option(names = "--key", paramLabel = "FILE", description = "The key in PEM, if it is apart.")
          @Nullable Path key,
      @Mixin Location location)
      throws ConfigException, StorageException, IOException {
    OwnCertificate own = store(location).own();
    Credentials credentials =
        file.toString().matches("(?i).*\\.(p12|pfx)")
            ? Credentials.readPkcs12(file, readPassword(false))
            : Credentials.readPem(file, key == null ? file : key);
    own.install(credentials);
    showOwn(credentials);
  }

  private CertificateStore store(Location location) throws ConfigException, StorageException {
    return CertificateStore.open(location.resolve(this).certsDir());
  }

  private static boolean isThumbprint(String text) {
    return digits(text).matches("[0-9a-f]{" + SHORTEST_PREFIX + ",40}");
  }

  /** Tools show thumbprints in either case, and with colons or spaces. */
  private static String digits(String thumbprint) {
    return thumbprint.replaceAll("[: ]", "").toLowerCase(Locale.ROOT);
  }

  private static X509Certificate find(String thumbprint, CertificateFolder... folders)
      throws StorageException {
    Set<X509Certificate> found = new HashSet<>();
    for (CertificateFolder folder : folders) {
      found.addAll(folder.certificates());
    }
    found.removeIf(each -> !Certificates.thumbprint(each).startsWith(digits(thumbprint)));
    if (found.size() != 1) {
      throw new StorageException(
          (found.isEmpty() ? "no" : "more than one")
              + " client certificate begins with "
              + thumbprint
              + "; see `cert list`, with the same --config or --dir as the server");
    }
    return found.iterator().next();
  }

  private void showOwn(Credentials own) {
    show("own", own.certificate());
    print("         for " + String.join(", ", own.hosts()));
  }

  private void show(String state, X509Certificate certificate) {
    print(
        "%-8s %s %s"
            .formatted(
                state, Certificates.thumbprint(certificate), Certificates.describe(certificate)));
  }
}
