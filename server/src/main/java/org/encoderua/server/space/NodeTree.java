package org.encoderua.server.space;

import static org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.Unsigned.ubyte;
import static org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.Unsigned.uint;

import com.google.common.collect.Interner;
import com.google.common.collect.Interners;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import org.eclipse.milo.opcua.sdk.core.AccessLevel;
import org.eclipse.milo.opcua.sdk.core.Reference;
import org.eclipse.milo.opcua.sdk.core.ValueRanks;
import org.eclipse.milo.opcua.sdk.core.typetree.DataType;
import org.eclipse.milo.opcua.sdk.core.typetree.ObjectType;
import org.eclipse.milo.opcua.sdk.server.nodes.UaDataTypeNode;
import org.eclipse.milo.opcua.sdk.server.nodes.UaMethodNode;
import org.eclipse.milo.opcua.sdk.server.nodes.UaNode;
import org.eclipse.milo.opcua.sdk.server.nodes.UaNodeContext;
import org.eclipse.milo.opcua.sdk.server.nodes.UaObjectNode;
import org.eclipse.milo.opcua.sdk.server.nodes.UaObjectTypeNode;
import org.eclipse.milo.opcua.sdk.server.nodes.UaVariableNode;
import org.eclipse.milo.opcua.sdk.server.nodes.filters.AttributeFilter;
import org.eclipse.milo.opcua.sdk.server.nodes.filters.AttributeFilterContext;
import org.eclipse.milo.opcua.stack.core.AttributeId;
import org.eclipse.milo.opcua.stack.core.NodeIds;
import org.eclipse.milo.opcua.stack.core.StatusCodes;
import org.eclipse.milo.opcua.stack.core.types.builtin.DataValue;
import org.eclipse.milo.opcua.stack.core.types.builtin.LocalizedText;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;
import org.eclipse.milo.opcua.stack.core.types.builtin.QualifiedName;
import org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.UByte;
import org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.UInteger;
import org.eclipse.milo.opcua.stack.core.types.structured.DataTypeDefinition;
import org.encoderua.server.security.Role;
import org.encoderua.server.security.Users;
import org.encoderua.server.types.Declaration;
import org.encoderua.server.types.Declaration.Trait;
import org.jspecify.annotations.Nullable;

/** Makes Milo's nodes from declarations, and keeps the variables behind them. */
final class NodeTree {
  private static final Pattern HEX = Pattern.compile("[0-9A-F]+");

  private final UaNodeContext context;
  private final CompactNodes nodes;
  private final Users users;
  private final Audit audit;
  private final boolean hasHistory;
  private final Map<NodeId, Variable> variables = new ConcurrentHashMap<>();

  /** Encoders of one kind have the same declarations and texts. */
  private final Interner<Declaration> declarations = Interners.newWeakInterner();

  private final Interner<LocalizedText> texts = Interners.newWeakInterner();

  NodeTree(
      UaNodeContext context, CompactNodes nodes, Users users, Audit audit, boolean hasHistory) {
    this.audit = audit;
    this.hasHistory = hasHistory;
    this.context = context;
    this.nodes = nodes;
    this.users = users;
  }

  @Nullable Variable variable(NodeId id) {
    return variables.get(id);
  }

  Declaration shared(Declaration declaration) {
    return declarations.intern(declaration);
  }

  Users users() {
    return users;
  }

  Audit audit() {
    return audit;
  }

  /** Bit 0 is for subscriptions, and bit 2 for the history. */
  UByte notifierBits() {
    return ubyte(hasHistory ? 5 : 1);
  }

  void makeNotifier(UaObjectNode node, NodeId above) {
    node.setEventNotifier(notifierBits());
    link(above, NodeIds.HasNotifier, node.getNodeId());
  }

  void historize(UaVariableNode node) {
    node.setHistorizing(true);
    node.setAccessLevel(AccessLevel.toValue(AccessLevel.CurrentRead, AccessLevel.HistoryRead));
  }

  /** Adds a type or a fixed object, with all that it declares. */
  void declare(NodeId parent, NodeId reference, NodeId id, Declaration declaration) {
    add(parent, reference, id, declaration);
    if (!reference.equals(NodeIds.HasSubtype) && !declaration.has(Trait.UNRULED)) {
      boolean optional = declaration.has(Trait.OPTIONAL);
      NodeId rule = optional ? NodeIds.ModellingRule_Optional : NodeIds.ModellingRule_Mandatory;
      link(id, NodeIds.HasModellingRule, rule);
    }
    Variable variable = variables.get(id);
    if (variable != null && declaration.value().isEmpty()) {
      variable.set(new DataValue(StatusCodes.Bad_NoValue));
    }
    for (Declaration child : declaration.children()) {
      declare(id, referenceTo(child), child.id().orElseGet(() -> below(id, child)), child);
    }
  }

  static NodeId below(NodeId parent, Declaration child) {
    return new NodeId(parent.getNamespaceIndex(), parent.getIdentifier() + "." + child.segment());
  }

  static NodeId referenceTo(Declaration child) {
    return child.type().equals(NodeIds.PropertyType) ? NodeIds.HasProperty : NodeIds.HasComponent;
  }

  /** Adds one node. */
  UaNode add(NodeId parent, NodeId reference, NodeId id, Declaration declaration) {
    UaNode node = create(id, declaration);
    nodes.addNode(node);
    link(parent, reference, id);
    if (node instanceof UaObjectNode) {
      link(id, NodeIds.HasTypeDefinition, declaration.type());
    } else if (node instanceof UaVariableNode) {
      // A variable type would list hundreds of instances for each encoder.
      nodes.point(id, NodeIds.HasTypeDefinition, declaration.type());
    }
    return node;
  }

  /** Removes one node, with the references to and from it. */
  void remove(NodeId id) {
    nodes.removeNode(id);
    nodes
        .getReferences(id)
        .forEach(each -> nodes.removeReferences(each, context.getNamespaceTable()));
    Variable variable = variables.get(id);
    if (variable != null) {
      variable.detach();
    }
  }

  void retype(NodeId id, NodeId from, NodeId to) {
    link(id, NodeIds.HasTypeDefinition, to);
    nodes.removeReferences(
        new Reference(id, NodeIds.HasTypeDefinition, from.expanded(), true),
        context.getNamespaceTable());
  }

  void link(NodeId source, NodeId type, NodeId target) {
    nodes.link(source, type, target);
  }

  private UaNode create(NodeId id, Declaration declaration) {
    QualifiedName name = declaration.name();
    String shown = name.name();
    // Engineers look dictionary entries up by their index.
    if (HEX.matcher(declaration.segment()).matches() && !declaration.segment().equals(shown)) {
      shown = declaration.segment() + " " + shown;
    }
    LocalizedText display = texts.intern(new LocalizedText(null, shown));
    LocalizedText about =
        declaration.description().isEmpty()
            ? LocalizedText.NULL_VALUE
            : texts.intern(LocalizedText.english(declaration.description()));
    UInteger fixed = uint(0);
    boolean isAbstract = declaration.has(Trait.ABSTRACT);
    return switch (declaration.nodeClass()) {
      case ObjectType ->
          new UaObjectTypeNode(context, id, name, display, about, fixed, fixed, isAbstract);
      case Object -> new UaObjectNode(context, id, name, display, about, fixed, fixed, ubyte(0));
      case Method ->
          method(new UaMethodNode(context, id, name, display, about, fixed, fixed, true, true));
      case Variable ->
          variable(
              new UaVariableNode(context, id, name, display, about, fixed, fixed), declaration);
      case DataType -> {
        UaDataTypeNode node =
            new UaDataTypeNode(context, id, name, display, about, fixed, fixed, false);
        node.setDataTypeDefinition((DataTypeDefinition) declaration.value().orElseThrow());
        yield node;
      }
      default -> throw new IllegalArgumentException("cannot make a " + declaration.nodeClass());
    };
  }

  private UaNode method(UaMethodNode node) {
    node.getFilterChain()
        .addLast(
            new AttributeFilter() {
              @Override
              public @Nullable Object getAttribute(AttributeFilterContext chain, AttributeId id) {
                return id == AttributeId.UserExecutable
                        && node.getInvocationHandler() instanceof Method method
                    ? Boolean.valueOf(roleIn(chain).includes(method.role()))
                    : chain.getAttribute(id);
              }
            });
    return node;
  }

  private UaNode variable(UaVariableNode node, Declaration declaration) {
    Variable variable = variables.computeIfAbsent(node.getNodeId(), unused -> new Variable());
    declaration.value().ifPresentOrElse(variable::setGood, () -> variable.set(Variable.WAITING));
    node.setDataType(declaration.dataType());
    if (declaration.has(Trait.ARRAY)) {
      node.setValueRank(ValueRanks.OneDimension);
      int length = declaration.value().map(array -> ((Object[]) array).length).orElse(0);
      node.setArrayDimensions(new UInteger[] {uint(length)});
    }
    node.setAccessLevel(accessLevel(declaration.has(Trait.WRITABLE)));
    node.getFilterChain()
        .addLast(
            new AttributeFilter() {
              @Override
              public @Nullable Object getAttribute(AttributeFilterContext chain, AttributeId id) {
                Variable.Access access = variable.access();
                return switch (id) {
                  case Value -> variable.get();
                  case UserAccessLevel ->
                      access == null && node.getHistorizing()
                          ? node.getAccessLevel()
                          : accessLevel(access != null && roleIn(chain).includes(access.role()));
                  // Milo's default of -1 would turn a request for every change into a slow one.
                  case MinimumSamplingInterval ->
                      Double.valueOf(
                          variable.isFetched() ? (double) Variable.FASTEST_POLL.toMillis() : 0.0);
                  default -> chain.getAttribute(id);
                };
              }
            });
    return node;
  }

  /** Milo's own nodes that can be written, such as the switch for diagnostics, need an engineer. */
  void guard(UaVariableNode stock) {
    if (AccessLevel.fromValue(stock.getUserAccessLevel()).contains(AccessLevel.CurrentWrite)) {
      stock
          .getFilterChain()
          .addFirst(
              new AttributeFilter() {
                @Override
                public @Nullable Object getAttribute(AttributeFilterContext chain, AttributeId id) {
                  return id == AttributeId.UserAccessLevel && !roleIn(chain).includes(Role.ENGINEER)
                      ? accessLevel(false)
                      : chain.getAttribute(id);
                }
              });
    }
  }

  private Role roleIn(AttributeFilterContext chain) {
    return chain.getSession().map(users::roleOf).orElse(Role.NONE);
  }

  private static UByte accessLevel(boolean writable) {
    return AccessLevel.toValue(writable ? AccessLevel.READ_WRITE : AccessLevel.READ_ONLY);
  }
}
