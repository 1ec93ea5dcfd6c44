package org.encoderua.server.security;

import java.security.KeyPair;
import java.security.cert.X509Certificate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.milo.opcua.stack.core.security.CertificateGroup;
import org.eclipse.milo.opcua.stack.core.security.CertificateManager;
import org.eclipse.milo.opcua.stack.core.security.CertificateQuarantine;
import org.eclipse.milo.opcua.stack.core.security.CertificateValidator;
import org.eclipse.milo.opcua.stack.core.security.DefaultApplicationGroup;
import org.eclipse.milo.opcua.stack.core.security.MemoryCertificateQuarantine;
import org.eclipse.milo.opcua.stack.core.security.MemoryCertificateStore;
import org.eclipse.milo.opcua.stack.core.security.MemoryTrustListManager;
import org.eclipse.milo.opcua.stack.core.security.RsaSha256CertificateFactory;
import org.eclipse.milo.opcua.stack.core.types.builtin.ByteString;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;
import org.eclipse.milo.opcua.stack.core.util.DigestUtil;
import org.jspecify.annotations.Nullable;

/**
 * Gives Milo the server's credentials. Those that a renewal has replaced stay known while the
 * server runs, so that open channels can go on.
 */
public final class ServerCertificates implements CertificateManager {
  private final Map<ByteString, Credentials> known = new ConcurrentHashMap<>();
  private final CertificateGroup group;
  private volatile Credentials current;

  public ServerCertificates(Credentials first, CertificateValidator clients) {
    current = first;
    known.put(thumbprint(first), first);
    // Milo takes only the validator from the group; what else it holds is for GDS push.
    group =
        new DefaultApplicationGroup(
            new MemoryTrustListManager(), new MemoryCertificateStore(), new NoFactory(), clients);
  }

  public Credentials current() {
    return current;
  }

  void replace(Credentials next) {
    known.put(thumbprint(next), next);
    current = next;
  }

  private static ByteString thumbprint(Credentials credentials) {
    return ByteString.of(DigestUtil.sha1(Certificates.der(credentials.certificate())));
  }

  private Optional<Credentials> find(@Nullable ByteString thumbprint) {
    return Optional.ofNullable(thumbprint).map(known::get);
  }

  @Override
  public Optional<KeyPair> getKeyPair(ByteString thumbprint) {
    return find(thumbprint).map(Credentials::keyPair);
  }

  @Override
  public Optional<X509Certificate> getCertificate(ByteString thumbprint) {
    return find(thumbprint).map(Credentials::certificate);
  }

  @Override
  public Optional<X509Certificate[]> getCertificateChain(ByteString thumbprint) {
    return find(thumbprint).map(found -> found.chain().toArray(X509Certificate[]::new));
  }

  @Override
  public Optional<CertificateGroup> getCertificateGroup(ByteString thumbprint) {
    return find(thumbprint).map(found -> group);
  }

  @Override
  public Optional<CertificateGroup> getCertificateGroup(NodeId groupId) {
    return Optional.of(group).filter(only -> only.getCertificateGroupId().equals(groupId));
  }

  @Override
  public List<CertificateGroup> getCertificateGroups() {
    return List.of(group);
  }

  @Override
  public CertificateQuarantine getCertificateQuarantine() {
    return new MemoryCertificateQuarantine();
  }

  private final class NoFactory extends RsaSha256CertificateFactory {
    @Override
    protected KeyPair createRsaSha256KeyPair() {
      return current.keyPair();
    }

    @Override
    protected X509Certificate[] createRsaSha256CertificateChain(KeyPair keys) {
      return current.chain().toArray(X509Certificate[]::new);
    }
  }
}
