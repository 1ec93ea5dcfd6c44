package org.encoderua.server.types;

import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;
import org.eclipse.milo.opcua.stack.core.types.builtin.QualifiedName;

/** The server's namespaces. Their indexes are fixed, since tags in historians contain them. */
public enum Namespace {
  UA(0, "http://opcfoundation.org/UA/"),
  PLANT(2, "urn:encoder-ua:plant"),
  MODEL(3, "urn:encoder-ua:model"),
  DI(4, "http://opcfoundation.org/UA/DI/"),
  PNENC(5, "http://opcfoundation.org/UA/PNENC/");

  private final int index;
  private final String uri;

  Namespace(int index, String uri) {
    this.index = index;
    this.uri = uri;
  }

  public int index() {
    return index;
  }

  public String uri() {
    return uri;
  }

  public NodeId id(int number) {
    return new NodeId(index, number);
  }

  public NodeId id(String path) {
    return new NodeId(index, path);
  }

  public QualifiedName name(String name) {
    return new QualifiedName(index, name);
  }
}
