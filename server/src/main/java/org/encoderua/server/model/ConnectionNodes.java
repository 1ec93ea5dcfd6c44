package org.encoderua.server.model;

import static org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.Unsigned.ulong;

import org.encoderua.drivers.core.Connection;
import org.encoderua.server.space.Instance;
import org.encoderua.server.types.Enumerations;

/** Shows a connection as a ConnectionType. */
final class ConnectionNodes {
  private ConnectionNodes() {}

  static void bind(Instance node, Connection connection) {
    node.variable("State").computeWith(() -> Enumerations.number(connection.state()));
    node.variable("LastError").computeWith(connection::lastError);
    node.variable("Samples").computeWith(() -> ulong(connection.samples()));
    node.variable("Drops").computeWith(() -> ulong(connection.drops()));
    node.variable("Reconnects").computeWith(() -> ulong(connection.reconnects()));
  }
}
