package org.encoderua.server.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.Unsigned.uint;
import static org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.Unsigned.ulong;
import static org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.Unsigned.ushort;
import static org.encoderua.server.rig.Eventually.eventually;

import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.eclipse.milo.opcua.sdk.core.typetree.DataTypeTree;
import org.eclipse.milo.opcua.stack.core.AttributeId;
import org.eclipse.milo.opcua.stack.core.NodeIds;
import org.eclipse.milo.opcua.stack.core.UaException;
import org.eclipse.milo.opcua.stack.core.types.builtin.DataValue;
import org.eclipse.milo.opcua.stack.core.types.builtin.LocalizedText;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;
import org.eclipse.milo.opcua.stack.core.types.builtin.QualifiedName;
import org.eclipse.milo.opcua.stack.core.types.enumerated.NodeClass;
import org.eclipse.milo.opcua.stack.core.types.structured.EUInformation;
import org.eclipse.milo.opcua.stack.core.types.structured.Range;
import org.encoderua.server.rig.Client;
import org.encoderua.server.rig.ServerRig;
import org.encoderua.server.types.Di;
import org.encoderua.simulator.canopen.GenericNode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AddressSpaceTest extends ServerRig {
  private List<String> paths(String top) throws UaException {
    return client.walk(Client.plant(top)).stream()
        .map(each -> each.id().getIdentifier().toString())
        .toList();
  }

  @Test
  void namespacesAndNodeIdsAreThoseOfTheContract() throws Exception {
    online("");
    String[] namespaces =
        (String[]) client.attribute(NodeIds.Server_NamespaceArray, AttributeId.Value);
    assertThat(List.of(namespaces).subList(2, 6))
        .containsExactly(
            "urn:encoder-ua:plant",
            "urn:encoder-ua:model",
            "http://opcfoundation.org/UA/DI/",
            "http://opcfoundation.org/UA/PNENC/");
    assertThat(paths("E"))
        .contains("E.Manufacturer", "E.Model", "E.SerialNumber", "E.DeviceHealth", "E.Counts")
        .contains("E.Channel.Position", "E.Channel.Velocity", "E.Channel.Acceleration")
        .contains(
            "E.Channel.Sensor", "E.Channel.AxisConfig", "E.Channel.SensorConfig", "E.Channel.Lock")
        .contains("E.Preset", "E.Store", "E.Restore", "E.SetScaling")
        .contains(
            "E.Dictionary.6001", "E.Dictionary.2000.01", "E.Dictionary.650A", "E.Connection.State");
    assertThat(paths("Buses")).contains("Buses.can0.State", "Buses.can0.Drops");
    assertThat(client.value("E.Counts")).isEqualTo(ulong(821_248));
    assertThat(client.value("E.Channel.EncoderProfileVersion")).isEqualTo("1.00");
  }

  @Test
  void everyValueHasTheTypeThatItsVariableDeclares() throws Exception {
    wire.add(GenericNode.highPrecision(2));
    serve("name: E, node-id: 1, timeout: 3s", "name: G, node-id: 2, timeout: 3s");
    client.await("E.DeviceHealth", "Good");
    client.await("G.DeviceHealth", "Good");
    DataTypeTree types = client.milo.getDataTypeTree();
    for (Client.Found found : client.walk(Di.DEVICE_SET)) {
      DataValue value = client.read(found.id(), AttributeId.Value);
      if (found.nodeClass() == NodeClass.Variable
          && !found.id().getIdentifier().toString().startsWith("G.Dictionary.1003.0")) {
        assertThat(Client.name(value.statusCode())).as(found.toString()).isEqualTo("Good");
        Class<?> actual = value.value().value().getClass();
        NodeId declared = (NodeId) client.attribute(found.id(), AttributeId.DataType);
        assertThat(
                types.isAssignable(declared, actual.isArray() ? actual.getComponentType() : actual))
            .as(found.toString())
            .isTrue();
      }
    }
  }

  @Test
  void entriesAreDescribedWithTheirUnitsBitsAndValues() throws Exception {
    online("");
    NodeId resolution = Client.plant("E.Dictionary.6001");
    assertThat(client.attribute(resolution, AttributeId.BrowseName))
        .isEqualTo(new QualifiedName(3, "CountsPerRevolution"));
    assertThat(((LocalizedText) client.attribute(resolution, AttributeId.Description)).text())
        .contains("erases the preset");
    assertThat(
            ((EUInformation) client.value("E.Dictionary.6200.EngineeringUnits"))
                .getDisplayName()
                .text())
        .isEqualTo("ms");
    assertThat(((LocalizedText[]) client.value("E.Dictionary.6000.OptionSetValues"))[12].text())
        .isEqualTo("Residual value compensation");
    assertThat(((LocalizedText) client.value("E.Dictionary.1800.02.ValueAsText")).text())
        .isEqualTo("On timer or change");
  }

  @ParameterizedTest
  @CsvSource({
    "'', 36090, 1500, 1474560, DD, RPM",
    "'unit: mm, per-revolution: 250', 25062.5, 6250, 1024000, MMT, C16",
    "'unit: deg, per-revolution: 36', 3609, 150, 147456, DD, RPM",
    "unit: rev, 100.25, 1500, 4096, M44, RPM"
  })
  void measurementsAreInTheAxissUnits(
      String keys, double position, float velocity, double range, String unit, String speedUnit)
      throws Exception {
    online(keys);
    assertThat(client.value("E.Channel.Position")).isEqualTo(position);
    assertThat(client.value("E.Channel.Position.EURange")).isEqualTo(new Range(0.0, range));
    assertThat(client.value("E.Channel.Position.Resolution")).isEqualTo(range / 4096 / 8192);
    assertThat(List.of(code("Position"), code("Velocity"))).containsExactly(unit, speedUnit);
    node.setRpm(1500);
    eventually(() -> assertThat(client.value("E.Channel.Velocity")).isEqualTo(velocity));
  }

  private String code(String variable) throws UaException {
    var unit = (EUInformation) client.value("E.Channel." + variable + ".EngineeringUnits");
    return new String(
        BigInteger.valueOf(unit.getUnitId()).toByteArray(), StandardCharsets.US_ASCII);
  }

  @Test
  void nothingFromTheDeviceIsGoodWhileItIsAway() throws Exception {
    online("");
    client.value("E.Dictionary.6001");
    wire.bus.setPlugged(false);
    client.await("E.Counts", "Bad_NoCommunication");
    for (String path :
        List.of(
            "Channel.Position",
            "Channel.Velocity",
            "Dictionary.6001",
            "Dictionary.6004",
            "Channel.Sensor.PositionOffset")) {
      client.await("E." + path, "Bad_NoCommunication");
      assertThat(client.attribute(Client.plant("E." + path), AttributeId.Value)).isNull();
    }
    client.await("E.SerialNumber", "Uncertain_NoCommunicationLastUsableValue");
    assertThat(client.value("E.DeviceHealth")).isEqualTo(1);
    eventually(() -> assertThat(client.value("Buses.can0.State")).isEqualTo(2));
    assertThat(client.call("E.Preset", ulong(1))).containsExactly("Bad_NoCommunication");
  }

  @Test
  void healthFollowsTheWorstDiagnosis() throws Exception {
    online("");
    eventually(() -> assertThat(client.value("E.DeviceHealth")).isEqualTo(0));
    node.setWarnings(0b1000);
    eventually(() -> assertThat(client.value("E.DeviceHealth")).isEqualTo(4));
    node.setWarnings(0b1001);
    eventually(() -> assertThat(client.value("E.DeviceHealth")).isEqualTo(3));
    node.setPositionFault(true);
    client.await("E.Channel.Position", "Bad_SensorFailure");
    assertThat(client.value("E.DeviceHealth")).isEqualTo(1);
    assertThat((String[]) client.value("E.Diagnoses")).hasSize(3).contains("Alarm: Position error");
    assertThat(client.value("E.Dictionary.6503")).isEqualTo(ushort(1));
  }

  @Test
  void aConfiguredFamilyHasAllItsNodesBeforeTheFirstSample() throws Exception {
    serve(
        "name: E, node-id: 9, family: hengstler-ac58, timeout: 60s",
        "name: Unknown, node-id: 10, timeout: 60s");
    assertThat(client.status("E.Counts")).isEqualTo("Bad_WaitingForInitialData");
    assertThat(client.status("E.Dictionary.2005")).isEqualTo("Bad_WaitingForInitialData");
    assertThat(client.status("Unknown.Channel.Position")).isEqualTo("Bad_WaitingForInitialData");
    assertThat(client.typeOf("Unknown")).isEqualTo(new NodeId(3, "Cia406EncoderType"));
  }

  @Test
  void aFamilyThatWasFoundIsRememberedOverARestart() throws Exception {
    online("");
    List<String> before = paths("E");
    server.close();
    node.setPowered(false);
    serve("name: E, node-id: 1");
    assertThat(paths("E")).containsExactlyInAnyOrderElementsOf(before);
    assertThat(client.typeOf("E")).isEqualTo(new NodeId(3, "HengstlerAc58CanopenType"));
    client.await("E.Counts", "Bad_NoCommunication");
  }

  @Test
  void nodesAndTheirWatchersFollowADeviceOfAnotherFamily() throws Exception {
    online("");
    Client.Watched common = client.watch("E.Dictionary.6501", 0, null);
    Client.Watched vendors = client.watch("E.Dictionary.2005", 0, null);
    wire.bus.remove(node);
    wire.add(new GenericNode(1));
    eventually(() -> assertThat(common.values()).last().isEqualTo(uint(65_536)));
    eventually(() -> assertThat(vendors.statuses()).last().isEqualTo("Bad_NodeIdUnknown"));
    assertThat(client.typeOf("E")).isEqualTo(new NodeId(3, "GenericCia406Type"));
    assertThat(paths("E"))
        .contains("E.Dictionary.1017")
        .doesNotContain("E.Dictionary.2005", "E.Channel.Acceleration");
  }
}
