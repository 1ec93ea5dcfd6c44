package org.encoderua.server.types;

import static org.encoderua.server.types.Declaration.argument;
import static org.encoderua.server.types.Declaration.inputs;
import static org.encoderua.server.types.Declaration.outputs;
import static org.encoderua.server.types.Namespace.DI;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.milo.opcua.stack.core.NodeIds;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;
import org.eclipse.milo.opcua.stack.core.types.structured.Argument;
import org.encoderua.server.types.Declaration.Trait;

/** The nodes of OPC 10000-100, Devices 1.04, that we use. A test holds them against its NodeSet. */
public final class Di {
  public static final NodeId DEVICE_SET = DI.id(5001);
  static final NodeId DEVICE_TYPE = DI.id(1002);
  static final NodeId LOCKING_SERVICES_TYPE = DI.id(6388);
  static final NodeId HEALTH = DI.id(6244);

  /** How long a lock outlasts its holder's last use of it. */
  public static final Duration MAX_INACTIVE_LOCK_TIME = Duration.ofMinutes(1);

  /** NAMUR NE 107, in the standard's order. */
  public enum Health {
    NORMAL,
    FAILURE,
    CHECK_FUNCTION,
    OFF_SPEC,
    MAINTENANCE_REQUIRED
  }

  private Di() {}

  static List<Declaration> types() {
    return List.of(
        Declaration.enumeration(
                DI.name("DeviceHealthEnumeration"),
                Declaration.property("EnumStrings", NodeIds.LocalizedText).at(DI.id(6450)),
                Enumerations.names(Health.values()))
            .at(HEALTH),
        type(1001, "TopologyElementType", NodeIds.BaseObjectType).is(Trait.ABSTRACT),
        type(15063, "ComponentType", DI.id(1001)).is(Trait.ABSTRACT),
        type(1002, "DeviceType", DI.id(15063))
            .is(Trait.ABSTRACT)
            .with(
                property(6003, "Manufacturer", NodeIds.LocalizedText),
                property(6004, "Model", NodeIds.LocalizedText),
                property(6008, "HardwareRevision", NodeIds.String),
                property(6007, "SoftwareRevision", NodeIds.String),
                property(6006, "DeviceRevision", NodeIds.String),
                property(15101, "ProductCode", NodeIds.String).optional(),
                property(6005, "DeviceManual", NodeIds.String),
                property(6001, "SerialNumber", NodeIds.String),
                property(6002, "RevisionCounter", NodeIds.Int32),
                Declaration.variable(DI.name("DeviceHealth"), HEALTH).at(DI.id(6208)).optional()),
        type(6388, "LockingServicesType", NodeIds.BaseObjectType)
            .with(
                lockMembers(
                    DI, 6534, 6390, 6391, 6392, 6393, 6394, 6395, 6396, 6397, 6398, 6399, 6400,
                    6401)));
  }

  /** The members of a lock, under the NodeIds that they have in one namespace, in their order. */
  static List<Declaration> lockMembers(Namespace namespace, int... numbers) {
    Iterator<NodeId> id = IntStream.of(numbers).mapToObj(namespace::id).iterator();
    List<Declaration> members =
        new ArrayList<>(
            List.of(
                Declaration.property(DI.name("Locked"), NodeIds.Boolean).at(id.next()),
                Declaration.property(DI.name("LockingClient"), NodeIds.String).at(id.next()),
                Declaration.property(DI.name("LockingUser"), NodeIds.String).at(id.next()),
                Declaration.property(DI.name("RemainingLockTime"), NodeIds.Duration)
                    .at(id.next())));
    for (String name : List.of("InitLock", "RenewLock", "ExitLock", "BreakLock")) {
      Declaration method = Declaration.method(DI.name(name)).at(id.next());
      if (name.equals("InitLock")) {
        method =
            method.with(
                inputs(argument("Context", NodeIds.String, "What it is for.")).at(id.next()));
      }
      Argument status = argument(name + "Status", NodeIds.Int32, "0 if done, and -1 if not.");
      members.add(method.with(outputs(status).at(id.next())));
    }
    return members;
  }

  static Declaration deviceSet() {
    return Declaration.object(DI.name("DeviceSet"), NodeIds.BaseObjectType)
        .at(DEVICE_SET)
        .is(Trait.UNRULED);
  }

  static Declaration maxInactiveLockTime() {
    return property(6387, "MaxInactiveLockTime", NodeIds.Duration)
        .is(Trait.UNRULED)
        .holding((double) MAX_INACTIVE_LOCK_TIME.toMillis());
  }

  static Declaration metadata() {
    return new NamespaceMetadata(DI, "1.04.0", "2022-11-03", true)
        .declare(15001, 15002, 15003, 15004, 15005, 15006, 15007, 15008);
  }

  private static Declaration type(int id, String name, NodeId supertype) {
    return Declaration.objectType(DI.name(name), supertype).at(DI.id(id));
  }

  private static Declaration property(int id, String name, NodeId dataType) {
    return Declaration.property(DI.name(name), dataType).at(DI.id(id));
  }
}
