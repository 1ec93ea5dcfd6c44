package org.encoderua.server.security;

import java.security.cert.X509Certificate;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.eclipse.milo.opcua.stack.core.StatusCodes;
import org.eclipse.milo.opcua.stack.core.UaException;
import org.eclipse.milo.opcua.stack.core.security.CertificateQuarantine;
import org.eclipse.milo.opcua.stack.core.security.CertificateValidator;
import org.eclipse.milo.opcua.stack.core.security.DefaultServerCertificateValidator;
import org.eclipse.milo.opcua.stack.core.security.MemoryCertificateQuarantine;
import org.eclipse.milo.opcua.stack.core.security.MemoryTrustListManager;
import org.eclipse.milo.opcua.stack.core.security.TrustListManager;
import org.eclipse.milo.opcua.stack.core.util.validation.ValidationCheck;
import org.encoderua.server.storage.StorageException;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Decides on clients' certificates by what is on disk at that moment, and quarantines strangers.
 */
public final class ClientTrust implements CertificateValidator {
  private static final Logger LOG = LoggerFactory.getLogger(ClientTrust.class);
  private static final int MOST_REJECTED = 100;
  private static final Set<ValidationCheck> CHECKS =
      Set.of(ValidationCheck.APPLICATION_URI, ValidationCheck.VALIDITY, ValidationCheck.REVOCATION);

  private final CertificateStore store;
  private final UnaryOperator<String> command;
  private final Set<String> told = new HashSet<>();

  /**
   * Judges by a store.
   *
   * @param command makes a whole command line for this server out of its arguments
   */
  public ClientTrust(CertificateStore store, UnaryOperator<String> command) {
    this.store = store;
    this.command = command;
  }

  @Override
  public void validateCertificateChain(
      List<X509Certificate> chain, @Nullable String applicationUri, String @Nullable [] hosts)
      throws UaException {
    MemoryCertificateQuarantine unknown = new MemoryCertificateQuarantine();
    try {
      validator(store.readTrust(), unknown).validateCertificateChain(chain, applicationUri, hosts);
    } catch (StorageException e) {
      tellOnce("no client can connect: " + e.getMessage());
      throw new UaException(StatusCodes.Bad_SecurityChecksFailed, "the trust list is unreadable");
    } catch (UaException e) {
      explain(chain.get(0), !unknown.getRejectedCertificates().isEmpty(), e);
      throw e;
    }
  }

  static CertificateValidator validator(
      CertificateStore.Trust trust, CertificateQuarantine quarantine) {
    TrustListManager lists = new MemoryTrustListManager();
    lists.setTrustedCertificates(trust.trusted());
    lists.setIssuerCertificates(trust.issuers());
    lists.setTrustedCrls(trust.crls());
    return new DefaultServerCertificateValidator(lists, CHECKS, quarantine);
  }

  private void explain(X509Certificate client, boolean noChain, UaException cause) {
    String who = "refused the client " + Certificates.describe(client);
    try {
      if (!noChain || store.trusted().certificates().contains(client)) {
        tellOnce(who + ": " + reason(noChain, cause.getStatusCode().value()));
      } else {
        if (!store.rejected().certificates().contains(client)) {
          store.rejected().add(client);
          store.rejected().trim(MOST_REJECTED);
          forgetWhatWasTold();
        }
        String trust = command.apply("cert trust " + Certificates.thumbprint(client));
        tellOnce(who + ", which is unknown. If it is yours, run: " + trust);
      }
    } catch (StorageException e) {
      tellOnce(who + ", and " + e.getMessage());
    }
  }

  private static String reason(boolean noChain, long status) {
    if (noChain) {
      return "its issuer is missing from the issuers folder, or it is not valid at this time";
    }
    if (status == StatusCodes.Bad_CertificateRevocationUnknown
        || status == StatusCodes.Bad_CertificateIssuerRevocationUnknown) {
      return "put its authority's current revocation list into the crl folder";
    }
    // Milo tells clients no more than this of a revocation.
    return status == StatusCodes.Bad_SecurityChecksFailed
        ? "it is revoked, or lacks the key usages that OPC UA requires"
        : StatusCodes.lookup(status).map(text -> text[0]).orElse("it fails a check");
  }

  private synchronized void forgetWhatWasTold() {
    told.clear();
  }

  /** Clients try again every few seconds. */
  private synchronized void tellOnce(String text) {
    if (told.size() >= MOST_REJECTED) {
      told.clear();
    }
    if (told.add(text)) {
      LOG.warn("{}", text);
    }
  }
}
