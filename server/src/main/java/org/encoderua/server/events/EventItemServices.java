package org.encoderua.server.events;

import static java.util.Objects.requireNonNull;
import static org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.Unsigned.uint;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.milo.opcua.sdk.server.OpcUaServer;
import org.eclipse.milo.opcua.sdk.server.items.MonitoredEventItem;
import org.eclipse.milo.opcua.sdk.server.subscriptions.Subscription;
import org.eclipse.milo.opcua.stack.core.AttributeId;
import org.eclipse.milo.opcua.stack.core.UaException;
import org.eclipse.milo.opcua.stack.core.UaSerializationException;
import org.eclipse.milo.opcua.stack.core.types.builtin.ExtensionObject;
import org.eclipse.milo.opcua.stack.core.types.builtin.StatusCode;
import org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.UInteger;
import org.eclipse.milo.opcua.stack.core.types.structured.CreateMonitoredItemsRequest;
import org.eclipse.milo.opcua.stack.core.types.structured.CreateMonitoredItemsResponse;
import org.eclipse.milo.opcua.stack.core.types.structured.EventFilter;
import org.eclipse.milo.opcua.stack.core.types.structured.ModifyMonitoredItemsRequest;
import org.eclipse.milo.opcua.stack.core.types.structured.ModifyMonitoredItemsResponse;
import org.eclipse.milo.opcua.stack.core.types.structured.MonitoredItemCreateRequest;
import org.eclipse.milo.opcua.stack.core.types.structured.MonitoredItemCreateResult;
import org.eclipse.milo.opcua.stack.core.types.structured.MonitoredItemModifyRequest;
import org.eclipse.milo.opcua.stack.core.types.structured.MonitoredItemModifyResult;
import org.eclipse.milo.opcua.stack.core.types.structured.MonitoringParameters;
import org.eclipse.milo.opcua.stack.core.types.structured.ReadValueId;
import org.eclipse.milo.opcua.stack.transport.server.ServiceRequestContext;
import org.encoderua.server.limits.Holdings;
import org.encoderua.server.limits.ItemServices;
import org.encoderua.server.limits.LimitLog;

/** Milo's monitored items, of which those for events get our filters and a useful queue. */
public final class EventItemServices extends ItemServices {
  /** For the sizes 0 and 1, which leave the choice to the server (OPC 10000-4, 7.21). */
  private static final int USUAL_QUEUE = 10_000;

  private final OpcUaServer server;
  private final Supplier<Notifiers> notifiers;

  public EventItemServices(
      OpcUaServer server, Holdings holdings, LimitLog log, Supplier<Notifiers> notifiers) {
    super(server, holdings, log);
    this.server = server;
    this.notifiers = notifiers;
  }

  @Override
  public CreateMonitoredItemsResponse onCreateMonitoredItems(
      ServiceRequestContext context, CreateMonitoredItemsRequest request) throws UaException {
    MonitoredItemCreateRequest[] asked =
        Objects.requireNonNullElse(request.getItemsToCreate(), new MonitoredItemCreateRequest[0]);
    List<Optional<Selection>> selections = new ArrayList<>();
    for (int i = 0; i < asked.length; i++) {
      ReadValueId target = asked[i].getItemToMonitor();
      MonitoringParameters parameters = asked[i].getRequestedParameters();
      selections.add(selectionOf(target, parameters));
      asked[i] =
          new MonitoredItemCreateRequest(
              target, asked[i].getMonitoringMode(), revised(parameters, selections.get(i)));
    }
    CreateMonitoredItemsResponse response = super.onCreateMonitoredItems(context, request);
    MonitoredItemCreateResult[] results = requireNonNull(response.getResults());
    for (int i = 0; i < results.length; i++) {
      MonitoredItemCreateResult result = results[i];
      if (selections.get(i).isPresent()) {
        results[i] =
            new MonitoredItemCreateResult(
                result.getStatusCode(),
                result.getMonitoredItemId(),
                result.getRevisedSamplingInterval(),
                result.getRevisedQueueSize(),
                install(
                    selections.get(i).get(),
                    result.getStatusCode(),
                    find(request.getSubscriptionId(), result.getMonitoredItemId())));
      }
    }
    return response;
  }

  @Override
  public ModifyMonitoredItemsResponse onModifyMonitoredItems(
      ServiceRequestContext context, ModifyMonitoredItemsRequest request) throws UaException {
    MonitoredItemModifyRequest[] asked =
        Objects.requireNonNullElse(request.getItemsToModify(), new MonitoredItemModifyRequest[0]);
    List<Optional<Selection>> selections = new ArrayList<>();
    for (int i = 0; i < asked.length; i++) {
      UInteger id = asked[i].getMonitoredItemId();
      MonitoringParameters parameters = asked[i].getRequestedParameters();
      selections.add(
          find(request.getSubscriptionId(), id)
              .flatMap(item -> selectionOf(item.getReadValueId(), parameters)));
      asked[i] = new MonitoredItemModifyRequest(id, revised(parameters, selections.get(i)));
    }
    ModifyMonitoredItemsResponse response = super.onModifyMonitoredItems(context, request);
    MonitoredItemModifyResult[] results = requireNonNull(response.getResults());
    for (int i = 0; i < results.length; i++) {
      MonitoredItemModifyResult result = results[i];
      if (selections.get(i).isPresent()) {
        results[i] =
            new MonitoredItemModifyResult(
                result.getStatusCode(),
                result.getRevisedSamplingInterval(),
                result.getRevisedQueueSize(),
                install(
                    selections.get(i).get(),
                    result.getStatusCode(),
                    find(request.getSubscriptionId(), asked[i].getMonitoredItemId())));
      }
    }
    return response;
  }

  /** Empty unless it asks for events with an event filter. Milo refuses any other filter. */
  private Optional<Selection> selectionOf(ReadValueId target, MonitoringParameters parameters) {
    ExtensionObject filter = parameters.getFilter();
    try {
      return AttributeId.EventNotifier.isEqual(target.getAttributeId())
              && filter != null
              && !filter.isNull()
              && filter.decode(server.getStaticEncodingContext()) instanceof EventFilter events
          ? Optional.of(new Selection(server, target.getNodeId(), events))
          : Optional.empty();
    } catch (UaSerializationException e) {
      return Optional.empty();
    }
  }

  /** Without its filter, Milo refuses the item whose filter is invalid. */
  private static MonitoringParameters revised(
      MonitoringParameters asked, Optional<Selection> selection) {
    return selection
        .map(
            events ->
                new MonitoringParameters(
                    asked.getClientHandle(),
                    asked.getSamplingInterval(),
                    events.isValid() ? asked.getFilter() : null,
                    asked.getQueueSize().longValue() <= 1
                        ? uint(USUAL_QUEUE)
                        : asked.getQueueSize(),
                    asked.getDiscardOldest()))
        .orElse(asked);
  }

  private ExtensionObject install(
      Selection selection, StatusCode status, Optional<MonitoredEventItem> item) {
    if (status.isGood()) {
      item.ifPresent(made -> notifiers.get().watch(made, selection));
    }
    return ExtensionObject.encode(server.getStaticEncodingContext(), selection.result());
  }

  private Optional<MonitoredEventItem> find(UInteger subscriptionId, UInteger itemId) {
    Subscription subscription = server.getSubscriptions().get(subscriptionId);
    return subscription != null
            && subscription.getMonitoredItems().get(itemId) instanceof MonitoredEventItem item
        ? Optional.of(item)
        : Optional.empty();
  }
}
