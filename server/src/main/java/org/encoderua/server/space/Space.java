package org.encoderua.server.space;

import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.milo.opcua.sdk.server.AddressSpaceFilter;
import org.eclipse.milo.opcua.sdk.server.ManagedAddressSpaceFragmentWithLifecycle;
import org.eclipse.milo.opcua.sdk.server.OpcUaServer;
import org.eclipse.milo.opcua.sdk.server.Session;
import org.eclipse.milo.opcua.sdk.server.SimpleAddressSpaceFilter;
import org.eclipse.milo.opcua.sdk.server.items.DataItem;
import org.eclipse.milo.opcua.sdk.server.items.MonitoredItem;
import org.eclipse.milo.opcua.sdk.server.nodes.UaMethodNode;
import org.eclipse.milo.opcua.sdk.server.nodes.UaNode;
import org.eclipse.milo.opcua.sdk.server.nodes.UaObjectNode;
import org.eclipse.milo.opcua.sdk.server.nodes.UaVariableNode;
import org.eclipse.milo.opcua.stack.core.AttributeId;
import org.eclipse.milo.opcua.stack.core.NodeIds;
import org.eclipse.milo.opcua.stack.core.StatusCodes;
import org.eclipse.milo.opcua.stack.core.types.builtin.DataValue;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;
import org.eclipse.milo.opcua.stack.core.types.builtin.StatusCode;
import org.eclipse.milo.opcua.stack.core.types.builtin.Variant;
import org.eclipse.milo.opcua.stack.core.types.enumerated.TimestampsToReturn;
import org.eclipse.milo.opcua.stack.core.types.structured.Argument;
import org.eclipse.milo.opcua.stack.core.types.structured.CallMethodRequest;
import org.eclipse.milo.opcua.stack.core.types.structured.ReadValueId;
import org.eclipse.milo.opcua.stack.core.types.structured.RequestHeader;
import org.eclipse.milo.opcua.stack.core.types.structured.WriteValue;
import org.encoderua.drivers.core.Timebase;
import org.encoderua.server.config.Config;
import org.encoderua.server.security.Role;
import org.encoderua.server.security.Users;
import org.encoderua.server.types.Declaration;
import org.encoderua.server.types.LogEntry;
import org.encoderua.server.types.Namespace;
import org.encoderua.server.types.TypeSystem;

/** The part of the address space that holds our four namespaces. */
@Singleton
public final class Space extends ManagedAddressSpaceFragmentWithLifecycle {
  static final Duration LONGEST_READ = Duration.ofSeconds(10);

  private final TypeSystem types;
  private final NodeTree tree;
  private final Watches watches;
  private final Users users;
  private final Writes writes;
  private final AddressSpaceFilter filter =
      SimpleAddressSpaceFilter.create(
          id -> id.getNamespaceIndex().intValue() >= Namespace.PLANT.index());

  @Inject
  Space(
      OpcUaServer server,
      CompactNodes nodes,
      TypeSystem types,
      Users users,
      Audit audit,
      Config config,
      Timebase time) {
    super(server, nodes);
    this.types = types;
    this.users = users;

    tree = new NodeTree(getNodeContext(), nodes, users, audit, config.history().isPresent());
    writes = new Writes(getNodeManager(), tree, time);
    watches = new Watches(server.getScheduledExecutorService(), time);
    for (Namespace namespace : Namespace.values()) {
      if (server.getNamespaceTable().add(namespace.uri()).intValue() != namespace.index()) {
        throw new IllegalStateException(namespace.uri() + " has lost its fixed index");
      }
    }
    types
        .roots()
        .forEach(
            root -> tree.declare(root.parent(), root.reference(), root.id(), root.declaration()));
    server.getOpcUaNamespace().getNodeManager().getNodes().stream()
        .filter(UaVariableNode.class::isInstance)
        .forEach(stock -> tree.guard((UaVariableNode) stock));
    types
        .generatedEvents()
        .forEach((source, event) -> tree.link(source, NodeIds.GeneratesEvent, event));
    LogEntry.register(server.getStaticDataTypeManager());
    ((UaObjectNode) stock(NodeIds.Server)).setEventNotifier(tree.notifierBits());
    ((UaVariableNode) stock(NodeIds.Server_Auditing)).setValue(new DataValue(new Variant(true)));
    getLifecycleManager().addStartupTask(this::activate);
    getLifecycleManager().addShutdownTask(watches::stop);
  }

  private void activate() {
    getServer().updateDataTypeTree();
    getServer().updateObjectTypeTree();
  }

  private UaNode stock(NodeId id) {
    return getServer().getOpcUaNamespace().getNodeManager().getNode(id).orElseThrow();
  }

  /** Takes over a method of the core standard's, which any user may call, with these inputs. */
  public void answer(NodeId method, Method.Body body, NodeId... dataTypes) {
    Argument[] inputs =
        Stream.of(dataTypes)
            .map(type -> Declaration.argument("", type, ""))
            .toArray(Argument[]::new);
    ((UaMethodNode) stock(method))
        .setInvocationHandler(new Method(users, Role.OBSERVER, inputs, Method.Witness.NONE, body));
  }

  /** Makes an object of the plant, whose NodeId is its name. */
  public Instance instantiate(NodeId parent, NodeId reference, String name, NodeId type) {
    Declaration object = Declaration.object(Namespace.PLANT.name(name), type);
    return new Instance(tree, types, parent, reference, Namespace.PLANT.id(name), object);
  }

  /** The variable behind a node that exists at present. */
  public Optional<Variable> variable(NodeId id) {
    return getNodeManager().getNode(id).map(node -> tree.variable(id));
  }

  @Override
  public AddressSpaceFilter getFilter() {
    return filter;
  }

  /** Asks for all values that must be fetched at once, so that slow devices wait side by side. */
  @Override
  public List<DataValue> read(
      ReadContext context, Double maxAge, TimestampsToReturn timestamps, List<ReadValueId> ids) {
    List<CompletableFuture<?>> fetches = new ArrayList<>();
    for (ReadValueId id : ids) {
      fetches.add(
          valueOf(id)
              .<CompletableFuture<?>>map(Variable::refresh)
              .orElse(CompletableFuture.completedFuture(null)));
    }
    CompletableFuture.allOf(fetches.toArray(CompletableFuture<?>[]::new))
        .completeOnTimeout(null, LONGEST_READ.toMillis(), TimeUnit.MILLISECONDS)
        .join();
    List<Boolean> fresh = fetches.stream().map(CompletableFuture::isDone).toList();
    List<DataValue> values = super.read(context, maxAge, timestamps, ids);
    return IntStream.range(0, ids.size())
        .mapToObj(i -> fresh.get(i) ? values.get(i) : new DataValue(StatusCodes.Bad_Timeout))
        .toList();
  }

  @Override
  public List<StatusCode> write(WriteContext context, List<WriteValue> values) {
    Caller caller = Caller.of(users, context.getSession().orElseThrow(), context.getAuditEntryId());
    List<StatusCode> results = new ArrayList<>();
    for (WriteValue write : values) {
      Audit.Result result = writes.carryOut(caller, write);
      if (!result.status().isGood()) {
        context
            .getDiagnosticsContext()
            .getDiagnosticsMap()
            .put(write, Services.explanation(result.reason()));
      }
      results.add(result.status());
    }
    return results;
  }

  /** Audits a write that Milo has refused, and that never gets here. */
  void denied(Session session, RequestHeader header, WriteValue write, StatusCode status) {
    writes.denied(Caller.of(users, session, header.getAuditEntryId()), write, status);
  }

  /** Likewise a call. */
  void denied(Session session, RequestHeader header, CallMethodRequest call) {
    if (getNodeManager().get(call.getMethodId()) instanceof UaMethodNode node
        && node.getInvocationHandler() instanceof Method method) {
      method.denied(Caller.of(users, session, header.getAuditEntryId()), call);
    }
  }

  @Override
  public void onDataItemsCreated(List<DataItem> items) {
    items.forEach(this::feed);
  }

  @Override
  public void onDataItemsModified(List<DataItem> items) {
    items.forEach(this::feed);
  }

  @Override
  public void onDataItemsDeleted(List<DataItem> items) {
    items.forEach(watches::remove);
  }

  @Override
  public void onMonitoringModeChanged(List<MonitoredItem> items) {
    items.stream().filter(DataItem.class::isInstance).forEach(item -> feed((DataItem) item));
  }

  /** Attributes other than the value are delivered once. */
  private void feed(DataItem item) {
    Optional<Variable> variable = valueOf(item.getReadValueId());
    if (variable.isPresent()) {
      watches.update(item, variable.get());
    } else if (item.isSamplingEnabled()) {
      ReadContext context = new ReadContext(getServer(), item.getSession());
      item.setValue(
          read(context, 0.0, TimestampsToReturn.Both, List.of(item.getReadValueId())).get(0));
    }
  }

  private Optional<Variable> valueOf(ReadValueId id) {
    return AttributeId.Value.isEqual(id.getAttributeId())
        ? Optional.ofNullable(tree.variable(id.getNodeId()))
        : Optional.empty();
  }
}
