package org.encoderua.server.security;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.encoderua.hostile.Seeds.text;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Deque;
import java.util.List;
import net.jqwik.api.PropertyDefaults;
import org.bouncycastle.asn1.pkcs.PrivateKeyInfo;
import org.encoderua.hostile.Script;
import org.encoderua.hostile.Target;
import org.encoderua.server.storage.StorageException;

/** One file with a key and a certificate, as each of the three readers takes it. */
@PropertyDefaults(tries = 60)
class PemFuzzTest extends Target {
  private static final Credentials OWN =
      Credentials.selfSigned("urn:test", List.of("localhost", "127.0.0.1"));

  /** The label of the key, the key and the certificate; or a whole file. */
  @Override
  protected List<byte[]> seeds() throws IOException {
    byte[] key = OWN.key().getEncoded();
    byte[] bare = PrivateKeyInfo.getInstance(key).parsePrivateKey().toASN1Primitive().getEncoded();
    byte[] certificate = Certificates.der(OWN.certificate());
    return List.of(
        OWN.toPem(),
        Script.join(List.of(text("PRIVATE KEY"), key, certificate)),
        Script.join(List.of(text("RSA PRIVATE KEY"), bare, certificate)));
  }

  @Override
  protected boolean run(byte[] input) throws IOException {
    Deque<byte[]> parts = Script.split(input);
    Path file =
        file(
            "own.pem",
            parts.size() != 3
                ? input
                : text(
                    Pem.block(new String(parts.remove(), UTF_8), parts.remove())
                        + Pem.block("CERTIFICATE", parts.remove())));
    boolean accepted = true;
    try {
      new KeyFiles(file, file).read();
    } catch (StorageException e) {
      assertPrintable(e.getMessage());
      accepted = false;
    }
    try {
      Certificates.read(file).forEach(each -> assertPrintable(Certificates.describe(each)));
      Credentials read = Credentials.readPem(file, file);
      assertThat(read.hosts()).doesNotContainNull();
      assertThat(Pem.blocks(new String(read.toPem(), UTF_8), "CERTIFICATE"))
          .hasSameSizeAs(read.chain());
    } catch (StorageException e) {
      assertPrintable(e.getMessage());
      accepted = false;
    }
    return accepted;
  }
}
