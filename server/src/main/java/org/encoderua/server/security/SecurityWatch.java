package org.encoderua.server.security;

import static java.util.Objects.requireNonNull;

import jakarta.inject.Inject;
import java.security.cert.X509Certificate;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.eclipse.milo.opcua.sdk.server.OpcUaServer;
import org.eclipse.milo.opcua.sdk.server.Session;
import org.eclipse.milo.opcua.stack.core.UaException;
import org.eclipse.milo.opcua.stack.core.security.CertificateValidator;
import org.eclipse.milo.opcua.stack.core.security.MemoryCertificateQuarantine;
import org.eclipse.milo.shaded.com.google.common.util.concurrent.Uninterruptibles;
import org.encoderua.server.storage.StorageException;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Makes changes to accounts and certificates take hold on a running server. */
public final class SecurityWatch {
  private static final Logger LOG = LoggerFactory.getLogger(SecurityWatch.class);

  private final OpcUaServer server;
  private final Accounts accounts;
  private final Users users;
  private final CertificateStore store;
  private final ServerCertificates certificates;
  private final FileChanges trustFiles;
  private final FileChanges ownFiles;
  private final CountDownLatch stopped = new CountDownLatch(1);
  private final Thread thread = new Thread(this::run, "security");
  private CertificateStore.@Nullable Trust lastTrust;
  private Set<Session> judged = Set.of();
  private String lastComplaint = "";

  @Inject
  SecurityWatch(
      OpcUaServer server,
      Accounts accounts,
      Users users,
      CertificateStore store,
      ServerCertificates certificates) {
    this.server = server;
    this.accounts = accounts;
    this.users = users;
    this.store = store;
    this.certificates = certificates;
    trustFiles = new FileChanges(store.trusted(), store.issuers(), store.revocations());
    ownFiles =
        new FileChanges(
            new CertificateFolder(requireNonNull(store.own().publicFile().getParent())));
  }

  public void start() {
    thread.setDaemon(true);
    thread.start();
  }

  public void stop() {
    stopped.countDown();
  }

  private void run() {
    while (!Uninterruptibles.awaitUninterruptibly(stopped, 1, TimeUnit.SECONDS)) {
      try {
        look();
      } catch (RuntimeException e) {
        LOG.error("accounts and certificates were not followed", e);
      }
    }
  }

  private void look() {
    accounts.reload();
    for (Session session : server.getSessionManager().getAllSessions()) {
      if (session.getIdentity() != null && users.roleOf(session) == Role.NONE) {
        end(session, "the account was removed, or its password changed");
      }
    }
    try {
      followTrust();
      if (ownFiles.any()) {
        followOwnCertificate();
        ownFiles.markRead();
      }
      lastComplaint = "";
    } catch (StorageException e) {
      if (!lastComplaint.equals(e.getMessage())) {
        lastComplaint = String.valueOf(e.getMessage());
        LOG.warn("{}", lastComplaint);
      }
    }
  }

  private void followTrust() throws StorageException {
    // In this order, so that no session is judged by a list that is older than the session.
    List<Session> sessions = server.getSessionManager().getAllSessions();
    if (!trustFiles.any() && judged.containsAll(sessions)) {
      judged = Set.copyOf(sessions);
      return;
    }
    CertificateStore.Trust trust = store.readTrust();
    trustFiles.markRead();
    Set<Session> settled = trust.equals(lastTrust) ? judged : Set.of();
    lastTrust = trust;
    judged = Set.copyOf(sessions);
    CertificateValidator validator =
        ClientTrust.validator(trust, new MemoryCertificateQuarantine());
    for (Session session : sessions) {
      List<X509Certificate> chain = session.getSecurityConfiguration().getClientCertificateChain();
      try {
        if (chain != null && !settled.contains(session)) {
          validator.validateCertificateChain(chain, null, null);
        }
      } catch (UaException e) {
        end(session, "its client is no longer trusted");
      }
    }
  }

  private void followOwnCertificate() throws StorageException {
    Credentials current = certificates.current();
    Credentials onDisk = store.own().read().orElse(current);
    if (!onDisk.applicationUri().equals(current.applicationUri())) {
      throw new StorageException("the new certificate has another URI; restart to use it");
    }
    if (!onDisk.chain().equals(current.chain())) {
      certificates.replace(onDisk);
      server.resetEndpointDescriptionCache();
      LOG.info("now using the certificate {}", Certificates.thumbprint(onDisk.certificate()));
    }
  }

  private static void end(Session session, String why) {
    LOG.info("ending a session of {}: {}", Users.nameOf(session), why);
    session.getServer().getSessionManager().killSession(session.getSessionId(), true);
  }
}
