package org.encoderua.server.space;

import static org.eclipse.milo.opcua.sdk.server.servicesets.AbstractServiceSet.createResponseHeader;

import jakarta.inject.Inject;
import jakarta.inject.Provider;
import java.util.stream.Stream;
import org.eclipse.milo.opcua.sdk.core.AccessLevel;
import org.eclipse.milo.opcua.sdk.server.OpcUaServer;
import org.eclipse.milo.opcua.sdk.server.ServiceSets;
import org.eclipse.milo.opcua.sdk.server.Session;
import org.eclipse.milo.opcua.sdk.server.nodes.UaVariableNode;
import org.eclipse.milo.opcua.sdk.server.servicesets.AttributeServiceSet;
import org.eclipse.milo.opcua.sdk.server.servicesets.MethodServiceSet;
import org.eclipse.milo.opcua.sdk.server.servicesets.MonitoredItemServiceSet;
import org.eclipse.milo.opcua.sdk.server.servicesets.SubscriptionServiceSet;
import org.eclipse.milo.opcua.sdk.server.servicesets.impl.DefaultAttributeServiceSet;
import org.eclipse.milo.opcua.sdk.server.servicesets.impl.DefaultMethodServiceSet;
import org.eclipse.milo.opcua.stack.core.AttributeId;
import org.eclipse.milo.opcua.stack.core.StatusCodes;
import org.eclipse.milo.opcua.stack.core.UaException;
import org.eclipse.milo.opcua.stack.core.types.builtin.DiagnosticInfo;
import org.eclipse.milo.opcua.stack.core.types.builtin.StatusCode;
import org.eclipse.milo.opcua.stack.core.types.structured.CallMethodRequest;
import org.eclipse.milo.opcua.stack.core.types.structured.CallMethodResult;
import org.eclipse.milo.opcua.stack.core.types.structured.CallRequest;
import org.eclipse.milo.opcua.stack.core.types.structured.CallResponse;
import org.eclipse.milo.opcua.stack.core.types.structured.HistoryReadRequest;
import org.eclipse.milo.opcua.stack.core.types.structured.HistoryReadResponse;
import org.eclipse.milo.opcua.stack.core.types.structured.HistoryReadResult;
import org.eclipse.milo.opcua.stack.core.types.structured.RequestHeader;
import org.eclipse.milo.opcua.stack.core.types.structured.WriteRequest;
import org.eclipse.milo.opcua.stack.core.types.structured.WriteResponse;
import org.eclipse.milo.opcua.stack.core.types.structured.WriteValue;
import org.eclipse.milo.opcua.stack.transport.server.ServiceRequestContext;
import org.encoderua.server.events.EventItemServices;
import org.encoderua.server.events.Notifiers;
import org.encoderua.server.limits.Budget;
import org.encoderua.server.limits.Holdings;
import org.encoderua.server.limits.LimitLog;
import org.encoderua.server.limits.SubscriptionServices;

/** Milo's services, where their stock behaviour will not do. */
public final class Services implements ServiceSets {
  /** The bits of returnDiagnostics that ask about single operations. */
  private static final int ANY_OPERATION_DIAGNOSTICS = 0x3E0;

  private final Provider<Space> space;
  private final Provider<Notifiers> notifiers;
  private final Provider<HistoryService> history;
  private final Budget budget;
  private final Holdings holdings;
  private final LimitLog log;

  /** The first three need the server, which needs this. */
  @Inject
  Services(
      Provider<Space> space,
      Provider<Notifiers> notifiers,
      Provider<HistoryService> history,
      Budget budget,
      Holdings holdings,
      LimitLog log) {
    this.space = space;
    this.notifiers = notifiers;
    this.history = history;
    this.budget = budget;
    this.holdings = holdings;
    this.log = log;
  }

  @Override
  public MonitoredItemServiceSet createMonitoredItemServiceSet(OpcUaServer server) {
    return new EventItemServices(server, holdings, log, notifiers::get);
  }

  private static Session sessionOf(
      OpcUaServer server, ServiceRequestContext context, RequestHeader header) throws UaException {
    return server.getSessionManager().getSession(context, header);
  }

  static DiagnosticInfo explanation(String text) {
    return new DiagnosticInfo(-1, -1, -1, -1, text, null, null);
  }

  private static boolean wantsReasons(RequestHeader header) {
    return (header.getReturnDiagnostics().intValue() & ANY_OPERATION_DIAGNOSTICS) != 0;
  }

  /** Milo returns no diagnostics for a call. */
  @Override
  public MethodServiceSet createMethodServiceSet(OpcUaServer server) {
    return new DefaultMethodServiceSet(server) {
      @Override
      public CallResponse onCall(ServiceRequestContext context, CallRequest request)
          throws UaException {
        CallResponse response = super.onCall(context, request);
        CallMethodResult[] results = response.getResults();
        RequestHeader header = request.getRequestHeader();
        CallMethodRequest[] calls = request.getMethodsToCall();
        for (int i = 0; results != null && calls != null && i < results.length; i++) {
          if (results[i].getStatusCode().value() == StatusCodes.Bad_UserAccessDenied
              && !(results[i] instanceof Method.Refused)) {
            space.get().denied(sessionOf(server, context, header), header, calls[i]);
          }
        }
        if (results == null || !wantsReasons(request.getRequestHeader())) {
          return response;
        }
        DiagnosticInfo[] reasons =
            Stream.of(results)
                .map(
                    result ->
                        result instanceof Method.Refused refused
                            ? explanation(refused.reason)
                            : DiagnosticInfo.NULL_VALUE)
                .toArray(DiagnosticInfo[]::new);
        return new CallResponse(response.getResponseHeader(), results, reasons);
      }
    };
  }

  /** Milo returns a write's diagnostics even unasked, and blames the user for a read-only value. */
  @Override
  public AttributeServiceSet createAttributeServiceSet(OpcUaServer server) {
    return new DefaultAttributeServiceSet(server) {
      @Override
      public WriteResponse onWrite(ServiceRequestContext context, WriteRequest request)
          throws UaException {
        WriteResponse response = super.onWrite(context, request);
        StatusCode[] results = response.getResults();
        WriteValue[] writes = request.getNodesToWrite();
        for (int i = 0; results != null && writes != null && i < results.length; i++) {
          if (results[i].value() == StatusCodes.Bad_UserAccessDenied) {
            results[i] =
                isReadOnly(writes[i]) ? new StatusCode(StatusCodes.Bad_NotWritable) : results[i];
            RequestHeader header = request.getRequestHeader();
            space.get().denied(sessionOf(server, context, header), header, writes[i], results[i]);
          }
        }
        return new WriteResponse(
            response.getResponseHeader(),
            results,
            wantsReasons(request.getRequestHeader())
                ? response.getDiagnosticInfos()
                : new DiagnosticInfo[0]);
      }

      /** Milo's own checks no access, and keeps back the wish to release continuation points. */
      @Override
      public HistoryReadResponse onHistoryRead(
          ServiceRequestContext context, HistoryReadRequest request) throws UaException {
        Session session = sessionOf(server, context, request.getRequestHeader());
        return new HistoryReadResponse(
            createResponseHeader(request),
            history.get().read(session, request).toArray(HistoryReadResult[]::new),
            new DiagnosticInfo[0]);
      }

      private boolean isReadOnly(WriteValue write) {
        return write.getAttributeId().equals(AttributeId.Value.uid())
            && server.getAddressSpaceManager().getManagedNode(write.getNodeId()).orElse(null)
                instanceof UaVariableNode variable
            && !AccessLevel.fromValue(variable.getAccessLevel()).contains(AccessLevel.CurrentWrite);
      }
    };
  }

  @Override
  public SubscriptionServiceSet createSubscriptionServiceSet(OpcUaServer server) {
    return new SubscriptionServices(server, budget, holdings);
  }
}
