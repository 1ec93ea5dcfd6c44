package org.encoderua.server.space;

import com.google.common.collect.ObjectArrays;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import org.eclipse.milo.opcua.sdk.core.Reference;
import org.eclipse.milo.opcua.sdk.server.UaNodeManager;
import org.eclipse.milo.opcua.stack.core.NamespaceTable;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;

/** Milo's table of nodes, whose own way to keep references takes four times the memory. */
final class CompactNodes extends UaNodeManager {
  /** A reference without its source, to a node of this server. */
  private record Link(NodeId type, NodeId target, boolean forward) {
    static Link of(Reference reference) {
      return new Link(
          reference.getReferenceTypeId(),
          reference.getTargetNodeId().toNodeId(NO_URIS).orElseThrow(),
          reference.isForward());
    }
  }

  private static final NamespaceTable NO_URIS = new NamespaceTable();
  private static final Link[] NONE = {};

  private final Map<NodeId, Link[]> links = new ConcurrentHashMap<>();

  @Inject
  CompactNodes() {}

  /** Adds a reference that can be browsed from both ends. */
  void link(NodeId source, NodeId type, NodeId target) {
    point(source, type, target);
    add(target, new Link(type, source, false));
  }

  /** Adds one that can be browsed from its source alone. */
  void point(NodeId source, NodeId type, NodeId target) {
    add(source, new Link(type, target, true));
  }

  private void add(NodeId source, Link link) {
    links.merge(source, new Link[] {link}, (before, one) -> ObjectArrays.concat(before, link));
  }

  @Override
  public synchronized void addReference(Reference reference) {
    add(reference.getSourceNodeId(), Link.of(reference));
  }

  @Override
  public synchronized void removeReference(Reference reference) {
    links.computeIfPresent(
        reference.getSourceNodeId(),
        (source, before) -> {
          List<Link> after = new ArrayList<>(Arrays.asList(before));
          after.remove(Link.of(reference));
          return after.isEmpty() ? null : after.toArray(NONE);
        });
  }

  @Override
  public synchronized List<Reference> getReferences(NodeId source) {
    List<Reference> all = new ArrayList<>();
    for (Link link : links.getOrDefault(source, NONE)) {
      all.add(new Reference(source, link.type(), link.target().expanded(), link.forward()));
    }
    return all;
  }

  @Override
  public synchronized List<Reference> getReferences(NodeId source, Predicate<Reference> filter) {
    return getReferences(source).stream().filter(filter).toList();
  }
}
