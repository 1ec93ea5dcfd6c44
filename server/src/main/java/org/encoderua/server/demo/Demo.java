package org.encoderua.server.demo;

import com.google.inject.Guice;
import com.google.inject.Injector;
import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.eclipse.milo.opcua.stack.core.NodeIds;
import org.eclipse.milo.opcua.stack.core.StatusCodes;
import org.eclipse.milo.opcua.stack.core.UaException;
import org.encoderua.drivers.DriversModule;
import org.encoderua.server.Server;
import org.encoderua.server.StartException;
import org.encoderua.server.config.Config;
import org.encoderua.server.config.ConfigException;
import org.encoderua.server.config.ConfigReader;
import org.encoderua.server.security.Role;
import org.encoderua.server.space.Instance;
import org.encoderua.server.space.Variable;
import org.encoderua.server.storage.StorageException;
import org.encoderua.server.storage.VolatileMemory;
import org.encoderua.server.types.Declaration;
import org.encoderua.server.types.Namespace;
import org.encoderua.server.types.OwnTypes;
import org.encoderua.simulator.SimulatedEncoder;
import org.encoderua.simulator.canopen.Ac58Node;
import org.encoderua.simulator.canopen.SimulatedCanBus;

/** A server on loopback whose buses end in simulated encoders, with nodes to play their world. */
public final class Demo implements AutoCloseable {
  private static final double RPM = 10;

  /** The fastest that users may turn a simulated shaft. */
  public static final int MOST_RPM = 20_000;

  private static final String PLANT =
      """
      security:
        allow-unencrypted: true
        anonymous-role: engineer
      buses:
        - name: can0
          type: canopen
          link: memory:can0
          encoders:
            - {name: Ac58Can, node-id: 1, family: hengstler-ac58}
      """;

  private final SimulatedCanBus can = new SimulatedCanBus();
  private final Server server;

  /** Builds the demo, with its accounts and certificates below a directory. */
  public Demo(Path directory, int port, UnaryOperator<String> command)
      throws ConfigException, StorageException, StartException {
    Ac58Node ac58 = new Ac58Node(1);
    ac58.setRpm(RPM);
    can.add(ac58);
    Injector drivers = Guice.createInjector(new DriversModule(), MemoryLinks.to(can.port()));
    Config config =
        drivers
            .getInstance(ConfigReader.class)
            .parse(PLANT, "demo", directory)
            .withServer(Config.ServerOptions.defaults(directory, port));
    server = Server.create(drivers, config, new VolatileMemory(), command);
    Instance folder =
        server
            .space()
            .instantiate(
                NodeIds.ObjectsFolder, NodeIds.Organizes, "Simulation", NodeIds.FolderType);
    addControls(folder, "Ac58Can", ac58);
  }

  private static void addControls(Instance folder, String name, SimulatedEncoder encoder) {
    Instance node =
        folder.add(Declaration.object(Namespace.PLANT.name(name), OwnTypes.SIMULATION_TYPE));
    Variable rpm = node.variable("Rpm");
    rpm.computeWith(encoder::rpm);
    rpm.writeWith(
        Role.ENGINEER,
        (caller, value) -> {
          if (!(Math.abs((Double) value) <= MOST_RPM)) {
            throw new UaException(StatusCodes.Bad_OutOfRange, "the most is " + MOST_RPM + " rpm");
          }
          encoder.setRpm((Double) value);
        });
    addSwitch(node.variable("Powered"), encoder::powered, encoder::setPowered);
    addSwitch(node.variable("Connected"), encoder::connected, encoder::setConnected);
    addSwitch(node.variable("PositionFault"), encoder::positionFault, encoder::setPositionFault);
  }

  private static void addSwitch(Variable variable, Supplier<Object> state, Consumer<Boolean> set) {
    variable.computeWith(state);
    variable.writeWith(Role.ENGINEER, (caller, value) -> set.accept((Boolean) value));
  }

  public String url() {
    return server.url();
  }

  public void start() throws StartException {
    can.start();
    server.start();
  }

  @Override
  public void close() {
    server.close();
    can.close();
  }
}
