package org.encoderua.server.types;

import static org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.Unsigned.ushort;

import com.google.common.xml.XmlEscapers;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.milo.opcua.stack.core.AttributeId;
import org.eclipse.milo.opcua.stack.core.NodeIds;
import org.eclipse.milo.opcua.stack.core.UaException;
import org.eclipse.milo.opcua.stack.core.types.UaStructuredType;
import org.eclipse.milo.opcua.stack.core.types.builtin.DateTime;
import org.eclipse.milo.opcua.stack.core.types.builtin.LocalizedText;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;
import org.eclipse.milo.opcua.stack.core.types.builtin.QualifiedName;
import org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.UInteger;
import org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.UShort;
import org.eclipse.milo.opcua.stack.core.types.enumerated.BrowseDirection;
import org.eclipse.milo.opcua.stack.core.types.enumerated.NodeClass;
import org.eclipse.milo.opcua.stack.core.types.structured.Argument;
import org.eclipse.milo.opcua.stack.core.types.structured.EUInformation;
import org.eclipse.milo.opcua.stack.core.types.structured.EnumDefinition;
import org.eclipse.milo.opcua.stack.core.types.structured.EnumField;
import org.eclipse.milo.opcua.stack.core.types.structured.EnumValueType;
import org.eclipse.milo.opcua.stack.core.types.structured.ReferenceDescription;
import org.encoderua.server.rig.Client;

/** Writes the project's namespace as NodeSet2 XML, from what a client reads in a running server. */
final class NodeSetWriter {
  private static final List<Namespace> ORDER =
      List.of(Namespace.UA, Namespace.MODEL, Namespace.DI, Namespace.PNENC);

  private final Client client;
  private final StringBuilder xml = new StringBuilder();

  NodeSetWriter(Client client) {
    this.client = client;
  }

  String write() throws UaException {
    xml.append("<?xml version=\"1.0\" encoding=\"utf-8\"?>\n");
    xml.append("<!-- Generated from the server; docs/address-space.md says how. -->\n");
    xml.append("<UANodeSet xmlns=\"http://opcfoundation.org/UA/2011/03/UANodeSet.xsd\"");
    xml.append(" xmlns:t=\"http://opcfoundation.org/UA/2008/02/Types.xsd\">\n  <NamespaceUris>\n");
    ORDER.stream().skip(1).forEach(each -> xml.append("    <Uri>" + each.uri() + "</Uri>\n"));
    xml.append(
        "  </NamespaceUris>\n  <Models>\n    <Model"
            + model(
                Namespace.MODEL,
                Namespace.MODEL.id("Namespace.NamespaceVersion"),
                Namespace.MODEL.id("Namespace.NamespacePublicationDate"))
            + ">\n");
    xml.append(
        "      <RequiredModel ModelUri=\""
            + Namespace.UA.uri()
            + "\" Version=\"1.05.01\" PublicationDate=\"2022-02-24T00:00:00Z\"/>\n");
    xml.append(
        "      <RequiredModel"
            + model(Namespace.DI, Namespace.DI.id(15003), Namespace.DI.id(15004))
            + "/>\n");
    xml.append(
        "      <RequiredModel"
            + model(Namespace.PNENC, Namespace.PNENC.id(6118), Namespace.PNENC.id(6116))
            + "/>\n");
    xml.append("    </Model>\n  </Models>\n");
    List<Client.Found> nodes = new ArrayList<>(client.walk(NodeIds.RootFolder));
    nodes.removeIf(found -> found.id().getNamespaceIndex().intValue() != Namespace.MODEL.index());
    nodes.sort(Comparator.comparing(found -> id(found.id())));
    for (Client.Found found : nodes) {
      node(found);
    }
    return xml.append("</UANodeSet>\n").toString();
  }

  private String model(Namespace namespace, NodeId version, NodeId date) throws UaException {
    return " ModelUri=\"%s\" Version=\"%s\" PublicationDate=\"%s\""
        .formatted(
            namespace.uri(),
            client.attribute(version, AttributeId.Value),
            ((DateTime) client.attribute(date, AttributeId.Value)).getJavaInstant());
  }

  private void node(Client.Found found) throws UaException {
    NodeId id = found.id();
    String element = "UA" + found.nodeClass().name();
    xml.append("  <" + element + " NodeId=\"" + id(id) + "\" BrowseName=\"" + name(id) + "\"");
    if (!element.endsWith("Type")) {
      xml.append(" ParentNodeId=\"" + id(found.parent()) + "\"");
    } else if (client.attribute(id, AttributeId.IsAbstract).equals(true)) {
      xml.append(" IsAbstract=\"true\"");
    }
    if (found.nodeClass() == NodeClass.Variable) {
      xml.append(" DataType=\"" + id((NodeId) client.attribute(id, AttributeId.DataType)) + "\"");
      if (client.attribute(id, AttributeId.ArrayDimensions) instanceof UInteger[] lengths) {
        xml.append(" ValueRank=\"1\" ArrayDimensions=\"" + lengths[0] + "\"");
      }
      xml.append(" AccessLevel=\"" + client.attribute(id, AttributeId.AccessLevel) + "\"");
    }
    xml.append(">\n");
    for (AttributeId text : List.of(AttributeId.DisplayName, AttributeId.Description)) {
      if (client.attribute(id, text) instanceof LocalizedText shown && shown.text() != null) {
        xml.append("    <" + text.name() + ">" + escape(shown.text()) + "</" + text.name() + ">\n");
      }
    }
    references(id);
    if (client.attribute(id, AttributeId.DataTypeDefinition) instanceof EnumDefinition values) {
      xml.append("    <Definition Name=\"" + name(id) + "\">\n");
      for (EnumField field : values.getFields()) {
        xml.append(
            "      <Field Name=\"" + field.getName() + "\" Value=\"" + field.getValue() + "\"/>\n");
      }
      xml.append("    </Definition>\n");
    }
    value(client.attribute(id, AttributeId.Value));
    xml.append("  </" + element + ">\n");
  }

  /** Each reference stands once: with the member, the subtype or the instance. */
  private void references(NodeId id) throws UaException {
    xml.append("    <References>\n");
    List<ReferenceDescription> all =
        new ArrayList<>(
            client.references(id, BrowseDirection.Inverse, NodeIds.HierarchicalReferences));
    all.addAll(client.references(id, BrowseDirection.Forward, NodeIds.NonHierarchicalReferences));
    for (ReferenceDescription reference : all) {
      xml.append(
          "      <Reference ReferenceType=\"%s\"%s>%s</Reference>\n"
              .formatted(
                  id(reference.getReferenceTypeId()),
                  reference.getIsForward() ? "" : " IsForward=\"false\"",
                  id(client.local(reference.getNodeId()))));
    }
    xml.append("    </References>\n");
  }

  private void value(Object value) {
    if (value instanceof Object[] array && array.length > 0) {
      String list = "t:ListOf" + kind(array[0]);
      xml.append("    <Value>\n      <" + list + ">\n");
      Stream.of(array).forEach(item -> xml.append("        " + tag(kind(item), body(item)) + "\n"));
      xml.append("      </" + list + ">\n    </Value>\n");
    } else if (value != null && !(value instanceof Object[])) {
      xml.append("    <Value>" + tag(kind(value), body(value)) + "</Value>\n");
    }
  }

  private static String kind(Object value) {
    return value instanceof UaStructuredType
        ? "ExtensionObject"
        : value instanceof Integer ? "Int32" : value.getClass().getSimpleName();
  }

  private String body(Object value) {
    if (value instanceof UaStructuredType structure) {
      return tag("TypeId", tag("Identifier", id(client.local(structure.getXmlEncodingId()))))
          + tag("Body", tag(structure.getClass().getSimpleName(), fields(structure)));
    }
    if (value instanceof LocalizedText text) {
      return text.text() == null ? "" : tag("Text", escape(text.text()));
    }
    return value instanceof DateTime date
        ? date.getJavaInstant().toString()
        : escape(value.toString());
  }

  private String fields(UaStructuredType structure) {
    if (structure instanceof Argument argument) {
      return tag("Name", argument.getName())
          + tag("DataType", tag("Identifier", id(argument.getDataType())))
          + tag("ValueRank", argument.getValueRank())
          + tag("Description", body(argument.getDescription()));
    }
    if (structure instanceof EnumValueType named) {
      return tag("Value", named.getValue()) + tag("DisplayName", body(named.getDisplayName()));
    }
    EUInformation unit = (EUInformation) structure;
    return tag("NamespaceUri", unit.getNamespaceUri())
        + tag("UnitId", unit.getUnitId())
        + tag("DisplayName", body(unit.getDisplayName()))
        + tag("Description", body(unit.getDescription()));
  }

  private static String tag(String name, Object content) {
    return "<t:" + name + ">" + content + "</t:" + name + ">";
  }

  private String name(NodeId id) throws UaException {
    QualifiedName name = (QualifiedName) client.attribute(id, AttributeId.BrowseName);
    int index = index(name.namespaceIndex());
    return (index == 0 ? "" : index + ":") + escape(name.name());
  }

  private static String id(NodeId id) {
    return id.withNamespaceIndex(ushort(index(id.getNamespaceIndex())))
        .toParseableString()
        .replace("ns=0;", "");
  }

  private static int index(UShort serverIndex) {
    return ORDER.stream().map(Namespace::index).toList().indexOf(serverIndex.intValue());
  }

  private static String escape(String text) {
    return XmlEscapers.xmlAttributeEscaper().escape(text);
  }
}
