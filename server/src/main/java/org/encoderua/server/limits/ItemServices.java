package org.encoderua.server.limits;

import static java.util.Objects.requireNonNull;
import static org.eclipse.milo.opcua.sdk.server.servicesets.AbstractServiceSet.createResponseHeader;
import static org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.Unsigned.uint;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.milo.opcua.sdk.server.OpcUaServer;
import org.eclipse.milo.opcua.sdk.server.Session;
import org.eclipse.milo.opcua.sdk.server.items.BaseMonitoredItem;
import org.eclipse.milo.opcua.sdk.server.servicesets.impl.DefaultMonitoredItemServiceSet;
import org.eclipse.milo.opcua.sdk.server.subscriptions.Subscription;
import org.eclipse.milo.opcua.stack.core.StatusCodes;
import org.eclipse.milo.opcua.stack.core.UaException;
import org.eclipse.milo.opcua.stack.core.types.builtin.DiagnosticInfo;
import org.eclipse.milo.opcua.stack.core.types.builtin.StatusCode;
import org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.UInteger;
import org.eclipse.milo.opcua.stack.core.types.structured.CreateMonitoredItemsRequest;
import org.eclipse.milo.opcua.stack.core.types.structured.CreateMonitoredItemsResponse;
import org.eclipse.milo.opcua.stack.core.types.structured.DeleteMonitoredItemsRequest;
import org.eclipse.milo.opcua.stack.core.types.structured.DeleteMonitoredItemsResponse;
import org.eclipse.milo.opcua.stack.core.types.structured.ModifyMonitoredItemsRequest;
import org.eclipse.milo.opcua.stack.core.types.structured.ModifyMonitoredItemsResponse;
import org.eclipse.milo.opcua.stack.core.types.structured.MonitoredItemCreateRequest;
import org.eclipse.milo.opcua.stack.core.types.structured.MonitoredItemCreateResult;
import org.eclipse.milo.opcua.stack.core.types.structured.MonitoredItemModifyRequest;
import org.eclipse.milo.opcua.stack.core.types.structured.MonitoredItemModifyResult;
import org.eclipse.milo.opcua.stack.core.types.structured.MonitoringParameters;
import org.eclipse.milo.opcua.stack.core.types.structured.RequestHeader;
import org.eclipse.milo.opcua.stack.transport.server.ServiceRequestContext;
import org.jspecify.annotations.Nullable;

/** Milo's monitored items, within the room that their session has. */
public class ItemServices extends DefaultMonitoredItemServiceSet {
  private static final StatusCode TOO_MANY = new StatusCode(StatusCodes.Bad_TooManyMonitoredItems);

  private final OpcUaServer server;
  private final Holdings holdings;
  private final LimitLog log;

  protected ItemServices(OpcUaServer server, Holdings holdings, LimitLog log) {
    super(server);
    this.server = server;
    this.holdings = holdings;
    this.log = log;
  }

  @Override
  public CreateMonitoredItemsResponse onCreateMonitoredItems(
      ServiceRequestContext context, CreateMonitoredItemsRequest request) throws UaException {
    Subscription subscription =
        find(context, request.getRequestHeader(), request.getSubscriptionId());
    MonitoredItemCreateRequest[] asked = request.getItemsToCreate();
    if (subscription == null || asked == null || asked.length == 0) {
      return super.onCreateMonitoredItems(context, request);
    }
    return holdings.change(() -> create(context, request, subscription, List.of(asked)));
  }

  private CreateMonitoredItemsResponse create(
      ServiceRequestContext context,
      CreateMonitoredItemsRequest request,
      Subscription subscription,
      List<MonitoredItemCreateRequest> asked)
      throws UaException {
    List<Optional<Charge>> granted =
        grant(
            subscription.getSession(),
            asked.stream()
                .map(each -> Charge.of(each.getItemToMonitor(), each.getRequestedParameters()))
                .map(charge -> new Grant.Wish(charge, Optional.empty()))
                .toList());
    List<MonitoredItemCreateRequest> passed = new ArrayList<>();
    for (int i = 0; i < asked.size(); i++) {
      MonitoredItemCreateRequest item = asked.get(i);
      granted
          .get(i)
          .map(charge -> revised(item.getRequestedParameters(), charge))
          .map(
              with ->
                  new MonitoredItemCreateRequest(
                      item.getItemToMonitor(), item.getMonitoringMode(), with))
          .ifPresent(passed::add);
    }
    MonitoredItemCreateResult[] made = {};
    if (granted.stream().flatMap(Optional::stream).anyMatch(each -> each.target().isEvents())) {
      SubscriptionServices.fitToEvents(subscription, request.getRequestHeader());
    }
    if (!passed.isEmpty()) {
      CreateMonitoredItemsRequest rest =
          new CreateMonitoredItemsRequest(
              request.getRequestHeader(),
              request.getSubscriptionId(),
              request.getTimestampsToReturn(),
              passed.toArray(MonitoredItemCreateRequest[]::new));
      made = requireNonNull(super.onCreateMonitoredItems(context, rest).getResults());
    }
    Iterator<MonitoredItemCreateResult> next = List.of(made).iterator();
    MonitoredItemCreateResult[] results = new MonitoredItemCreateResult[asked.size()];
    for (int i = 0; i < results.length; i++) {
      results[i] =
          granted.get(i).isPresent()
              ? next.next()
              : new MonitoredItemCreateResult(TOO_MANY, uint(0), 0.0, uint(0), null);
      if (results[i].getStatusCode().isGood()) {
        holdings
            .of(subscription)
            .put(results[i].getMonitoredItemId(), granted.get(i).orElseThrow());
      }
    }
    return new CreateMonitoredItemsResponse(
        createResponseHeader(request), results, new DiagnosticInfo[0]);
  }

  @Override
  public ModifyMonitoredItemsResponse onModifyMonitoredItems(
      ServiceRequestContext context, ModifyMonitoredItemsRequest request) throws UaException {
    Subscription subscription =
        find(context, request.getRequestHeader(), request.getSubscriptionId());
    MonitoredItemModifyRequest[] asked = request.getItemsToModify();
    if (subscription == null || asked == null || asked.length == 0) {
      return super.onModifyMonitoredItems(context, request);
    }
    return holdings.change(() -> modify(context, request, subscription, asked));
  }

  private ModifyMonitoredItemsResponse modify(
      ServiceRequestContext context,
      ModifyMonitoredItemsRequest request,
      Subscription subscription,
      MonitoredItemModifyRequest[] asked)
      throws UaException {
    Account account = holdings.of(subscription);
    List<Integer> places = new ArrayList<>();
    List<Grant.Wish> wishes = new ArrayList<>();
    Set<UInteger> seen = new HashSet<>();
    for (int i = 0; i < asked.length; i++) {
      UInteger id = asked[i].getMonitoredItemId();
      BaseMonitoredItem<?> item = subscription.getMonitoredItems().get(id);
      if (item != null) {
        Charge charge = Charge.of(item.getReadValueId(), asked[i].getRequestedParameters());
        places.add(i);
        // An item that is named twice gives back what it holds only once.
        wishes.add(new Grant.Wish(charge, seen.add(id) ? account.chargeOf(id) : Optional.empty()));
      }
    }
    List<Optional<Charge>> granted = grant(subscription.getSession(), wishes);
    for (int k = 0; k < places.size(); k++) {
      MonitoredItemModifyRequest item = asked[places.get(k)];
      MonitoringParameters parameters = item.getRequestedParameters();
      // No item has the id 0, so Milo leaves a refused one alone.
      asked[places.get(k)] =
          granted
              .get(k)
              .map(
                  charge ->
                      new MonitoredItemModifyRequest(
                          item.getMonitoredItemId(), revised(parameters, charge)))
              .orElseGet(() -> new MonitoredItemModifyRequest(uint(0), parameters));
    }
    ModifyMonitoredItemsResponse response = super.onModifyMonitoredItems(context, request);
    MonitoredItemModifyResult[] results = requireNonNull(response.getResults());
    for (int k = 0; k < places.size(); k++) {
      int place = places.get(k);
      if (granted.get(k).isEmpty()) {
        results[place] = new MonitoredItemModifyResult(TOO_MANY, 0.0, uint(0), null);
      } else if (results[place].getStatusCode().isGood()) {
        account.put(asked[place].getMonitoredItemId(), granted.get(k).get());
      }
    }
    return response;
  }

  @Override
  public DeleteMonitoredItemsResponse onDeleteMonitoredItems(
      ServiceRequestContext context, DeleteMonitoredItemsRequest request) throws UaException {
    Subscription subscription =
        find(context, request.getRequestHeader(), request.getSubscriptionId());
    UInteger[] ids = request.getMonitoredItemIds();
    return holdings.change(
        () -> {
          DeleteMonitoredItemsResponse response = super.onDeleteMonitoredItems(context, request);
          if (subscription != null && ids != null) {
            Stream.of(ids).forEach(holdings.of(subscription)::remove);
          }
          return response;
        });
  }

  private List<Optional<Charge>> grant(Session session, List<Grant.Wish> wishes) {
    List<Account> accounts =
        session.getSubscriptionManager().getSubscriptions().stream().map(holdings::of).toList();
    List<Optional<Grant.Wish>> distinct = Grant.withoutRepeats(wishes, accounts);
    List<Optional<Charge>> granted =
        Grant.fitting(holdings.makeRoom(session, Grant.wanted(distinct)), distinct);
    if (granted.contains(Optional.<Charge>empty())) {
      log.note(session, "too many monitored items; further ones are refused");
    }
    if (IntStream.range(0, wishes.size())
        .anyMatch(
            i -> granted.get(i).filter(got -> !got.equals(wishes.get(i).asked())).isPresent())) {
      log.note(session, "its queues would take too much memory, and are shorter than it asked");
    }
    return granted;
  }

  private static MonitoringParameters revised(MonitoringParameters asked, Charge granted) {
    return new MonitoringParameters(
        asked.getClientHandle(),
        asked.getSamplingInterval(),
        asked.getFilter(),
        uint(granted.queueSize()),
        asked.getDiscardOldest());
  }

  private @Nullable Subscription find(
      ServiceRequestContext context, RequestHeader header, UInteger id) throws UaException {
    Session session = server.getSessionManager().getSession(context, header);
    return session.getSubscriptionManager().getSubscription(id);
  }
}
