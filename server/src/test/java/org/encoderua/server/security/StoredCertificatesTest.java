package org.encoderua.server.security;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.cert.X509Certificate;
import java.util.Base64;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Directories of format 1. Their keys are made here, so that none is published. */
class StoredCertificatesTest {
  private static final Credentials OWN = Credentials.selfSigned("urn:own", List.of("gw1"));
  private static final X509Certificate OTHER =
      Credentials.selfSigned("urn:other", List.of("pc1")).certificate();

  @TempDir Path directory;

  private Path write(String name, byte[] content) throws IOException {
    Files.createDirectories(directory.resolve(name).getParent());
    return Files.write(directory.resolve(name), content);
  }

  private Path write(String name, String content) throws IOException {
    return write(name, content.getBytes(StandardCharsets.US_ASCII));
  }

  private static String ownPem() throws Exception {
    return pem("PRIVATE KEY", OWN.key().getEncoded())
        + pem("CERTIFICATE", OWN.certificate().getEncoded());
  }

  private static String pem(String label, byte[] der) {
    String text = Base64.getMimeEncoder(64, new byte[] {'\n'}).encodeToString(der);
    return "-----BEGIN " + label + "-----\n" + text + "\n-----END " + label + "-----\n";
  }

  @Test
  void aServerKeepsItsKeyAndWhomItTrusts() throws Exception {
    write("format", "encoder-ua-certs 1\n");
    write("own/server.pem", ownPem());
    for (String folder : List.of("trusted", "issuers", "rejected")) {
      write(folder + "/0A1B.der", OTHER.getEncoded());
    }

    CertificateStore store = CertificateStore.open(directory);

    assertThat(store.own().readOrCreate(List.of("gw2"))).isEqualTo(OWN);
    assertThat(store.readTrust().trusted()).containsExactly(OTHER);
    assertThat(store.readTrust().issuers()).containsExactly(OTHER);
    assertThat(store.rejected().certificates()).containsExactly(OTHER);
    write("crl/0A1B.crl", "damaged");
    assertThatThrownBy(store::readTrust).hasMessageContaining("no revocation list");
  }

  @Test
  void soDoesAClient() throws Exception {
    write("format", "encoder-ua-client 1\n");
    write("client.pem", ownPem());
    write("servers/gw1.example-4840/0A1B.der", OTHER.getEncoded());

    ClientStore store = ClientStore.open(directory);

    assertThat(store.own()).isEqualTo(OWN);
    assertThat(store.trustedAt(URI.create("opc.tcp://GW1.example:4840")).certificates())
        .containsExactly(OTHER);
  }

  @Test
  void aClientsDirectoryOfANewerFormatIsLeftAlone() throws Exception {
    Path format = write("format", "encoder-ua-client 2");

    assertThatThrownBy(() -> ClientStore.open(directory)).hasMessageContaining("newer encoder-ua");
    assertThat(format).hasContent("encoder-ua-client 2");
    assertThat(directory.resolve("client.pem")).doesNotExist();
  }
}
