package org.encoderua.server.space;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.milo.opcua.sdk.server.nodes.UaMethodNode;
import org.eclipse.milo.opcua.sdk.server.nodes.UaNode;
import org.eclipse.milo.opcua.sdk.server.nodes.UaObjectNode;
import org.eclipse.milo.opcua.sdk.server.nodes.UaVariableNode;
import org.eclipse.milo.opcua.stack.core.NodeIds;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;
import org.eclipse.milo.opcua.stack.core.types.enumerated.NodeClass;
import org.eclipse.milo.opcua.stack.core.types.structured.Argument;
import org.encoderua.server.security.Role;
import org.encoderua.server.types.Declaration;
import org.encoderua.server.types.Declaration.Trait;
import org.encoderua.server.types.TypeSystem;

/**
 * A node of the plant, made from a declaration together with its mandatory members. An optional
 * member comes into being when it is first asked for. Its NodeId is its dotted path.
 */
public final class Instance {
  private final NodeTree tree;
  private final TypeSystem types;
  private final Declaration declaration;
  private final UaNode node;
  private final Map<String, Instance> children = new ConcurrentHashMap<>();
  private NodeId type;

  Instance(
      NodeTree tree,
      TypeSystem types,
      NodeId parent,
      NodeId reference,
      NodeId id,
      Declaration declaration) {
    this.tree = tree;
    this.types = types;
    this.declaration = declaration;
    type = declaration.type();
    node = tree.add(parent, reference, id, declaration);
    types.membersOf(declaration).values().stream()
        .filter(member -> !member.has(Trait.OPTIONAL))
        .forEach(this::add);
  }

  /** A member that the declaration or its type provides for, or that was added. */
  public Instance child(String segment) {
    Instance child = children.get(segment);
    return child != null
        ? child
        : add(requireNonNull(types.membersOf(declaration).get(segment), segment));
  }

  public Instance add(Declaration member) {
    NodeId id = NodeTree.below(node.getNodeId(), member);
    Instance child =
        new Instance(
            tree, types, node.getNodeId(), NodeTree.referenceTo(member), id, tree.shared(member));
    children.put(member.segment(), child);
    return child;
  }

  public void remove(String segment) {
    Instance child = children.remove(segment);
    if (child != null) {
      child.clear();
      tree.remove(child.node.getNodeId());
    }
  }

  /** Removes all members. */
  public void clear() {
    List.copyOf(children.keySet()).forEach(this::remove);
  }

  /** Changes the type definition alone. */
  public void retype(NodeId newType) {
    if (!newType.equals(type)) {
      tree.retype(node.getNodeId(), type, newType);
      type = newType;
    }
  }

  public boolean hasVariable(String segment) {
    Instance child = children.get(segment);
    return child != null && child.declaration.nodeClass() == NodeClass.Variable;
  }

  public Variable variable() {
    return requireNonNull(tree.variable(node.getNodeId()));
  }

  public Variable variable(String segment) {
    return child(segment).variable();
  }

  public NodeId id() {
    return node.getNodeId();
  }

  public void refer(NodeId reference, Instance target) {
    tree.link(id(), reference, target.id());
  }

  /** Lets clients subscribe to the events at and below this object, which a notifier passes on. */
  public void notifyThrough(NodeId notifier) {
    tree.makeNotifier((UaObjectNode) node, notifier);
  }

  /** Says that this variable has a history, and what that is like. */
  public void historize(Declaration configuration) {
    NodeId id = NodeTree.below(id(), configuration);
    children.put(
        configuration.segment(),
        new Instance(tree, types, id(), NodeIds.HasHistoricalConfiguration, id, configuration));
    tree.historize((UaVariableNode) node);
  }

  /** A method that changes nothing which outlasts the session. */
  public void method(String segment, Role role, Method.Body body) {
    bind(child(segment), role, Method.Witness.NONE, body);
  }

  /** A method each call of which is audited. */
  public void command(String segment, Role role, Audit.Subject subject, Method.Body body) {
    Instance method = child(segment);
    bind(
        method,
        role,
        (caller, arguments) -> tree.audit().beginCall(caller, method.id(), subject, arguments),
        body);
  }

  private void bind(Instance method, Role role, Method.Witness witness, Method.Body body) {
    Argument[] inputs =
        Optional.ofNullable(method.children.get("InputArguments"))
            .flatMap(property -> property.declaration.value())
            .map(Argument[].class::cast)
            .orElse(new Argument[0]);
    ((UaMethodNode) method.node)
        .setInvocationHandler(new Method(tree.users(), role, inputs, witness, body));
  }
}
