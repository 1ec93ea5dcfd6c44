package org.encoderua.server.security;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.KeyPair;
import java.security.PublicKey;
import java.security.cert.X509Certificate;
import java.time.Duration;
import java.time.Instant;
import java.util.Date;
import java.util.List;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.bouncycastle.asn1.x500.X500Name;
import org.bouncycastle.asn1.x509.BasicConstraints;
import org.bouncycastle.asn1.x509.CRLReason;
import org.bouncycastle.asn1.x509.ExtendedKeyUsage;
import org.bouncycastle.asn1.x509.Extension;
import org.bouncycastle.asn1.x509.KeyPurposeId;
import org.bouncycastle.asn1.x509.KeyUsage;
import org.bouncycastle.cert.X509v2CRLBuilder;
import org.bouncycastle.cert.jcajce.JcaX509CertificateConverter;
import org.bouncycastle.cert.jcajce.JcaX509v3CertificateBuilder;
import org.bouncycastle.operator.ContentSigner;
import org.bouncycastle.operator.jcajce.JcaContentSignerBuilder;
import org.eclipse.milo.opcua.stack.core.UaException;
import org.eclipse.milo.opcua.stack.core.util.SelfSignedCertificateGenerator;
import org.encoderua.server.rig.Log;
import org.encoderua.server.storage.AtomicFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Clients whose certificates come from a plant's own authority. */
class AuthorityTest {
  private static final X500Name AUTHORITY = new X500Name("CN=Plant");
  private static final Date YESTERDAY = Date.from(Instant.now().minus(Duration.ofDays(1)));
  private static final Date TOMORROW = Date.from(Instant.now().plus(Duration.ofDays(1)));

  @TempDir Path directory;
  private KeyPair authority;

  private ContentSigner signer() throws Exception {
    return new JcaContentSignerBuilder("SHA256withRSA").build(authority.getPrivate());
  }

  private X509Certificate issue(X500Name subject, PublicKey key, BigInteger serial)
      throws Exception {
    boolean isAuthority = subject.equals(AUTHORITY);
    int usage =
        isAuthority
            ? KeyUsage.keyCertSign | KeyUsage.cRLSign
            : KeyUsage.digitalSignature
                | KeyUsage.nonRepudiation
                | KeyUsage.keyEncipherment
                | KeyUsage.dataEncipherment;
    return new JcaX509CertificateConverter()
        .getCertificate(
            new JcaX509v3CertificateBuilder(AUTHORITY, serial, YESTERDAY, TOMORROW, subject, key)
                .addExtension(Extension.basicConstraints, true, new BasicConstraints(isAuthority))
                .addExtension(Extension.keyUsage, true, new KeyUsage(usage))
                .addExtension(
                    Extension.extendedKeyUsage,
                    false,
                    new ExtendedKeyUsage(KeyPurposeId.id_kp_clientAuth))
                .build(signer()));
  }

  private void revoke(BigInteger serial) throws Exception {
    X509v2CRLBuilder list = new X509v2CRLBuilder(AUTHORITY, YESTERDAY).setNextUpdate(TOMORROW);
    list.addCRLEntry(serial, YESTERDAY, CRLReason.keyCompromise);
    AtomicFile.write(directory.resolve("crl/plant.crl"), list.build(signer()).getEncoded());
  }

  @Test
  void areTrustedWithTheAuthorityAndItsListUntilRevoked() throws Exception {
    authority = SelfSignedCertificateGenerator.generateRsaKeyPair(2048);
    PublicKey clientKey = SelfSignedCertificateGenerator.generateRsaKeyPair(2048).getPublic();
    List<X509Certificate> client =
        List.of(issue(new X500Name("CN=scada"), clientKey, BigInteger.TWO));
    CertificateStore store = CertificateStore.open(directory);
    store.trusted().add(issue(AUTHORITY, authority.getPublic(), BigInteger.ONE));
    ClientTrust trust = new ClientTrust(store, arguments -> arguments);
    ThrowingCallable connect = () -> trust.validateCertificateChain(client, null, null);

    try (Log log = new Log()) {
      assertThatThrownBy(connect).isInstanceOf(UaException.class);
      assertThat(log.with("revocation list into the crl folder")).hasSize(1);
      revoke(BigInteger.TEN);
      trust.validateCertificateChain(client, null, null);
      revoke(BigInteger.TWO);
      assertThatThrownBy(connect).isInstanceOf(UaException.class);
      assertThat(log.with("it is revoked")).hasSize(1);
      Files.writeString(directory.resolve("crl/plant.crl"), "damaged");
      assertThatThrownBy(connect).hasMessageContaining("unreadable");
    }
  }
}
