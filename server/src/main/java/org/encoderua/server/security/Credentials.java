package org.encoderua.server.security;

import com.google.common.net.InetAddresses;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.KeyPair;
import java.security.KeyStore;
import java.security.PrivateKey;
import java.security.cert.X509Certificate;
import java.security.interfaces.RSAPrivateKey;
import java.security.interfaces.RSAPublicKey;
import java.security.spec.PKCS8EncodedKeySpec;
import java.time.Period;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.bouncycastle.asn1.ASN1Primitive;
import org.bouncycastle.asn1.DERNull;
import org.bouncycastle.asn1.pkcs.PKCSObjectIdentifiers;
import org.bouncycastle.asn1.pkcs.PrivateKeyInfo;
import org.bouncycastle.asn1.x509.AlgorithmIdentifier;
import org.eclipse.milo.opcua.stack.core.util.CertificateUtil;
import org.eclipse.milo.opcua.stack.core.util.SelfSignedCertificateBuilder;
import org.eclipse.milo.opcua.stack.core.util.SelfSignedCertificateGenerator;
import org.encoderua.server.storage.StorageException;
import org.encoderua.server.storage.UserText;

/** The server's private key, with its certificate and those of its issuers. */
public record Credentials(PrivateKey key, List<X509Certificate> chain) {
  private static final int LEAST_BITS = 2048;
  private static final int MOST_BITS = 4096;
  private static final Period VALIDITY = Period.ofYears(10);

  public X509Certificate certificate() {
    return chain.get(0);
  }

  public String applicationUri() {
    return CertificateUtil.getSanUri(certificate()).orElse("");
  }

  /** The host names and addresses that the certificate is for. */
  public List<String> hosts() {
    List<String> hosts = new ArrayList<>(CertificateUtil.getSanDnsNames(certificate()));
    CertificateUtil.getSanIpAddresses(certificate()).stream()
        .map(HostNames::plain)
        .forEach(hosts::add);
    return hosts;
  }

  KeyPair keyPair() {
    return new KeyPair(certificate().getPublicKey(), key);
  }

  static Credentials selfSigned(String applicationUri, Collection<String> hosts) {
    try {
      KeyPair keys = SelfSignedCertificateGenerator.generateRsaKeyPair(LEAST_BITS);
      SelfSignedCertificateBuilder builder =
          new SelfSignedCertificateBuilder(keys)
              .setCommonName("encoder-ua")
              .setOrganization(HostNames.machine())
              .setApplicationUri(applicationUri)
              .setValidityPeriod(VALIDITY);
      for (String host : hosts) {
        if (InetAddresses.isInetAddress(host)) {
          builder.addIpAddress(host);
        } else {
          builder.addDnsName(host);
        }
      }
      return new Credentials(keys.getPrivate(), List.of(builder.build()));
    } catch (Exception e) {
      throw new IllegalStateException("cannot make a certificate", e);
    }
  }

  /** Reads certificates in DER or PEM, and an unencrypted RSA key in PEM. */
  public static Credentials readPem(Path certificates, Path keyFile) throws StorageException {
    List<X509Certificate> chain = Certificates.read(certificates);
    String text = UserText.read(keyFile, Certificates.MOST_BYTES);
    try {
      List<byte[]> keys = new ArrayList<>(Pem.blocks(text, "PRIVATE KEY"));
      for (byte[] bare : Pem.blocks(text, "RSA PRIVATE KEY")) {
        var rsa = new AlgorithmIdentifier(PKCSObjectIdentifiers.rsaEncryption, DERNull.INSTANCE);
        keys.add(new PrivateKeyInfo(rsa, ASN1Primitive.fromByteArray(bare)).getEncoded());
      }
      if (keys.isEmpty()) {
        throw new StorageException(keyFile + " holds no unencrypted private key in PEM form");
      }
      PrivateKey key =
          KeyFactory.getInstance("RSA").generatePrivate(new PKCS8EncodedKeySpec(keys.get(0)));
      return checked(new Credentials(key, chain), certificates);
    } catch (GeneralSecurityException | IOException | IllegalArgumentException e) {
      throw new StorageException(keyFile + " holds no usable RSA key");
    }
  }

  public static Credentials readPkcs12(Path file, String password) throws StorageException {
    byte[] bytes = UserText.readBytes(file, Certificates.MOST_BYTES);
    try {
      KeyStore store = KeyStore.getInstance("PKCS12");
      store.load(new ByteArrayInputStream(bytes), password.toCharArray());
      for (String alias : Collections.list(store.aliases())) {
        if (store.getKey(alias, password.toCharArray()) instanceof PrivateKey key) {
          var chain = Stream.of(store.getCertificateChain(alias)).map(X509Certificate.class::cast);
          return checked(new Credentials(key, chain.toList()), file);
        }
      }
      throw new StorageException(file + " holds no private key");
    } catch (GeneralSecurityException | IOException e) {
      throw new StorageException(file + " is no PKCS #12 file, or its password is wrong");
    }
  }

  private static Credentials checked(Credentials read, Path file) throws StorageException {
    if (!(read.certificate().getPublicKey() instanceof RSAPublicKey published)
        || !(read.key() instanceof RSAPrivateKey secret)
        || published.getModulus().bitLength() < LEAST_BITS
        || published.getModulus().bitLength() > MOST_BITS) {
      throw new StorageException(file + ": the security policies need RSA with 2048 to 4096 bits");
    }
    if (!published.getModulus().equals(secret.getModulus())) {
      throw new StorageException(file + ": the private key is not that of the first certificate");
    }
    if (read.applicationUri().isEmpty()) {
      throw new StorageException(file + ": OPC UA needs a URI among its subject alternative names");
    }
    return read;
  }

  byte[] toPem() {
    StringBuilder text = new StringBuilder(Pem.block("PRIVATE KEY", key.getEncoded()));
    chain.forEach(each -> text.append(Pem.block("CERTIFICATE", Certificates.der(each))));
    return text.toString().getBytes(StandardCharsets.US_ASCII);
  }
}
