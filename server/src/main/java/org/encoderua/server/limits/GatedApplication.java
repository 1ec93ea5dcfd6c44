package org.encoderua.server.limits;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.eclipse.milo.opcua.stack.core.channel.SecurityKeysListener;
import org.eclipse.milo.opcua.stack.core.encoding.EncodingContext;
import org.eclipse.milo.opcua.stack.core.security.CertificateManager;
import org.eclipse.milo.opcua.stack.core.types.UaRequestMessageType;
import org.eclipse.milo.opcua.stack.core.types.UaResponseMessageType;
import org.eclipse.milo.opcua.stack.core.types.structured.EndpointDescription;
import org.eclipse.milo.opcua.stack.transport.server.ServerApplicationContext;
import org.eclipse.milo.opcua.stack.transport.server.ServiceRequestContext;
import org.jspecify.annotations.Nullable;

/** The server as its transport sees it, with the gate before its services. */
record GatedApplication(ServerApplicationContext milo, Gate gate)
    implements ServerApplicationContext {
  @Override
  public CompletableFuture<UaResponseMessageType> handleServiceRequest(
      ServiceRequestContext context, UaRequestMessageType request) {
    return gate.pass(context, request, milo);
  }

  @Override
  public List<EndpointDescription> getEndpointDescriptions() {
    return milo.getEndpointDescriptions();
  }

  @Override
  public CertificateManager getCertificateManager() {
    return milo.getCertificateManager();
  }

  @Override
  public EncodingContext getEncodingContext() {
    return milo.getEncodingContext();
  }

  @Override
  public Long getNextSecureChannelId() {
    return milo.getNextSecureChannelId();
  }

  @Override
  public Long getNextSecureChannelTokenId() {
    return milo.getNextSecureChannelTokenId();
  }

  @Override
  public @Nullable SecurityKeysListener getSecurityKeysListener() {
    return milo.getSecurityKeysListener();
  }
}
