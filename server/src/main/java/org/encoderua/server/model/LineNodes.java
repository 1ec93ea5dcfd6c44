package org.encoderua.server.model;

import static org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.Unsigned.ulong;
import static org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.Unsigned.ushort;

import com.google.common.collect.Sets;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.eclipse.milo.opcua.stack.core.types.builtin.DataValue;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;
import org.encoderua.drivers.core.LineSlave;
import org.encoderua.drivers.core.Quality;
import org.encoderua.server.space.Instance;
import org.encoderua.server.space.Variable;
import org.encoderua.server.types.Declaration;
import org.encoderua.server.types.Namespace;
import org.encoderua.server.types.OwnTypes;

/**
 * The devices on a line, under its bus. The nodes of a place that has become empty stay, and turn
 * Bad, so that a client's tags on them keep working. It runs on the feed's thread.
 */
final class LineNodes implements Consumer<List<LineSlave>> {
  private final Instance bus;
  private final Map<String, Instance> nodes = new HashMap<>();
  private Map<Variable, Object> shown = Map.of();

  LineNodes(Instance bus) {
    this.bus = bus;
  }

  @Override
  public void accept(List<LineSlave> slaves) {
    Map<Variable, Object> values = new HashMap<>();
    for (LineSlave slave : slaves) {
      String position = Integer.toString(slave.position());
      Instance place = node(bus.child("Slaves"), "", position, OwnTypes.SLAVE_TYPE);
      values.put(place.variable("Identity"), slave.identity());
      values.put(place.variable("Alias"), ushort(slave.alias()));
      values.put(place.variable("State"), slave.state());
      for (LineSlave.Port port : slave.ports()) {
        Instance socket = node(place, position, "Port" + port.number(), OwnTypes.PORT_TYPE);
        values.put(socket.variable("Link"), port.link());
        values.put(socket.variable("InvalidFrames"), ulong(port.invalidFrames()));
        values.put(socket.variable("RxErrors"), ulong(port.rxErrors()));
        values.put(socket.variable("ForwardedErrors"), ulong(port.forwardedErrors()));
        values.put(socket.variable("LostLinks"), ulong(port.lostLinks()));
      }
    }
    DataValue gone = Statuses.bad(Statuses.of(Quality.NO_COMMUNICATION), Instant.now());
    Sets.difference(shown.keySet(), values.keySet()).forEach(variable -> variable.set(gone));
    Sets.difference(values.entrySet(), shown.entrySet())
        .forEach(changed -> changed.getKey().setGood(changed.getValue()));
    shown = values;
  }

  private Instance node(Instance parent, String parentName, String name, NodeId type) {
    return nodes.computeIfAbsent(
        parentName + "." + name,
        key -> parent.add(Declaration.object(Namespace.PLANT.name(name), type)));
  }
}
