package org.encoderua.server.types;

import static org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.Unsigned.ushort;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;
import org.eclipse.milo.opcua.stack.core.types.builtin.QualifiedName;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** A NodeSet2 file, with its namespace indexes turned into the server's. */
final class OfficialNodeSet {
  final Map<NodeId, Element> nodes = new HashMap<>();
  final Set<List<NodeId>> references = new HashSet<>();
  private final List<Integer> indexes = new ArrayList<>(List.of(0));
  private final Map<String, String> aliases = new HashMap<>();

  OfficialNodeSet(Path file) throws Exception {
    DocumentBuilderFactory factory = DocumentBuilderFactory.newInstance();
    factory.setNamespaceAware(true);
    Document document = factory.newDocumentBuilder().parse(file.toFile());
    Element root = document.getDocumentElement();
    for (Element uri : below(root, "Uri")) {
      indexes.add(
          Stream.of(Namespace.values())
              .filter(each -> each.uri().equals(uri.getTextContent()))
              .findFirst()
              .orElseThrow()
              .index());
    }
    below(root, "Alias")
        .forEach(alias -> aliases.put(alias.getAttribute("Alias"), alias.getTextContent()));
    for (Element node : below(root, "*")) {
      if (node.hasAttribute("BrowseName")) {
        NodeId id = id(node.getAttribute("NodeId"));
        nodes.put(id, node);
        for (Element reference : below(node, "Reference")) {
          NodeId type = id(reference.getAttribute("ReferenceType"));
          NodeId other = id(reference.getTextContent());
          references.add(
              reference.getAttribute("IsForward").equals("false")
                  ? List.of(other, type, id)
                  : List.of(id, type, other));
        }
      }
    }
  }

  static List<Element> below(Element parent, String name) {
    NodeList list = parent.getElementsByTagNameNS("*", name);
    Element[] elements = new Element[list.getLength()];
    Arrays.setAll(elements, i -> (Element) list.item(i));
    return List.of(elements);
  }

  static String text(Element parent, String name) {
    return below(parent, name).get(0).getTextContent().strip();
  }

  NodeId id(String text) {
    NodeId local = NodeId.parse(aliases.getOrDefault(text, text).strip());
    return local.withNamespaceIndex(ushort(indexes.get(local.getNamespaceIndex().intValue())));
  }

  QualifiedName name(String text) {
    return text.matches("\\d:.*")
        ? new QualifiedName(indexes.get(text.charAt(0) - '0'), text.substring(2))
        : new QualifiedName(0, text);
  }
}
