package org.encoderua.server.types;

import static org.encoderua.server.types.Declaration.property;

import java.time.Instant;
import java.util.List;
import org.eclipse.milo.opcua.stack.core.NodeIds;
import org.eclipse.milo.opcua.stack.core.types.builtin.DateTime;
import org.eclipse.milo.opcua.stack.core.types.enumerated.IdType;
import org.encoderua.server.types.Declaration.Trait;

/** The object under Server/Namespaces that describes a namespace. */
record NamespaceMetadata(Namespace namespace, String version, String published, boolean subset) {

  /**
   * Declares the object.
   *
   * @param ids the NodeIds that a standard gives the object and then its properties, if any
   */
  Declaration declare(int... ids) {
    DateTime date = new DateTime(Instant.parse(published + "T00:00:00Z"));
    IdType idType = ids.length == 0 ? IdType.String : IdType.Numeric;
    List<Declaration> properties =
        List.of(
            property("NamespaceUri", NodeIds.String).holding(namespace.uri()),
            property("NamespaceVersion", NodeIds.String).holding(version),
            property("NamespacePublicationDate", NodeIds.DateTime).holding(date),
            property("IsNamespaceSubset", NodeIds.Boolean).holding(subset),
            property("StaticNodeIdTypes", NodeIds.IdType)
                .is(Trait.ARRAY)
                .holding(new Integer[] {idType.getValue()}),
            property("StaticNumericNodeIdRange", NodeIds.NumericRange)
                .is(Trait.ARRAY)
                .holding(new String[0]),
            property("StaticStringNodeIdPattern", NodeIds.String).holding(""));
    Declaration object =
        Declaration.object(namespace.name(namespace.uri()), NodeIds.NamespaceMetadataType)
            .under("Namespace")
            .is(Trait.UNRULED);
    for (int i = 0; i < properties.size(); i++) {
      Declaration property = properties.get(i).is(Trait.UNRULED);
      object = object.with(ids.length == 0 ? property : property.at(namespace.id(ids[i + 1])));
    }
    return ids.length == 0 ? object : object.at(namespace.id(ids[0]));
  }
}
