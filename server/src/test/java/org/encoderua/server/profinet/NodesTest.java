package org.encoderua.server.profinet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.Unsigned.uint;
import static org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.Unsigned.ulong;
import static org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.Unsigned.ushort;
import static org.encoderua.server.rig.Client.pairs;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.milo.opcua.stack.core.AttributeId;
import org.eclipse.milo.opcua.stack.core.NodeIds;
import org.eclipse.milo.opcua.stack.core.OpcUaDataType;
import org.eclipse.milo.opcua.stack.core.types.builtin.LocalizedText;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;
import org.eclipse.milo.opcua.stack.core.types.builtin.Variant;
import org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.UInteger;
import org.eclipse.milo.opcua.stack.core.types.enumerated.NodeClass;
import org.eclipse.milo.opcua.stack.core.types.structured.KeyValuePair;
import org.encoderua.server.rig.Client;
import org.encoderua.server.rig.ServerRig;
import org.encoderua.server.rig.TestServer;
import org.encoderua.simulator.profinet.Ac58Station;
import org.junit.jupiter.api.Test;

class NodesTest extends ServerRig {
  private static final String SET_CONTROL = "E.Channel.ControlConfig.SetControlConfig";

  private final Ac58Station station = new Ac58Station("enc", 7);

  private void plugIn() throws Exception {
    wire.cell.add(station);
    client.await("E.Counts", "Good");
  }

  private static List<String> refusals(List<Object> outcome) {
    return Stream.of((Object[]) outcome.get(1))
        .map(KeyValuePair.class::cast)
        .map(pair -> pair.getKey().name() + "=" + pair.getValue().value())
        .toList();
  }

  @Test
  void theNodesExistBeforeTheEncoderAndHaveTheirTypes() throws Exception {
    serve("name: E, station: enc, timeout: 2s, family: hengstler-ac58, telegram: 82");
    for (String path : List.of("Parameters.P65001.18", "Channel.NIST_A", "Channel.Velocity")) {
      client.await("E." + path, "Bad_NoCommunication");
    }
    assertThat(client.status("E.Channel.NIST_B")).isEqualTo("Bad_NodeIdUnknown");

    plugIn();

    for (Client.Found found : client.walk(Client.plant("E"))) {
      if (found.nodeClass() == NodeClass.Variable) {
        Variant value = client.read(found.id(), AttributeId.Value).value();
        NodeId declared = (NodeId) client.attribute(found.id(), AttributeId.DataType);
        assertThat(value.isNull()).as(found.id().toString()).isFalse();
        if (declared.getNamespaceIndex().intValue() == 0
            && OpcUaDataType.fromNodeId(declared) != null) {
          assertThat(value.getDataType().orElseThrow().getNodeId())
              .as(found.id().toString())
              .isIn(declared, NodeIds.Structure);
        }
      }
    }
    assertThat(client.typeOf("E").getIdentifier()).isEqualTo("HengstlerAc58ProfinetType");
    assertThat(client.value("E.SerialNumber")).isEqualTo("7");
    assertThat((UInteger[]) client.value("E.Parameters.P979")).contains(uint(8192), uint(4096));
    assertThat(client.value("E.Parameters.P979.2")).isEqualTo(uint(8192));
    assertThat(client.value("E.Parameters.P60001.ValueAsText"))
        .isEqualTo(LocalizedText.english("steps/s"));
    assertThat(client.value("E.Channel.G1_XIST2")).isEqualTo(uint(821_248));
    assertThat(client.value("E.Channel.G1_STW")).isEqualTo(ushort(0x2000));
    assertThat(client.value("E.Channel.G1_XIST1.XIST1PresetControl")).isEqualTo(1);
    assertThat(client.value("E.Channel.AxisConfig.VelocityReference")).isEqualTo(3000f);
  }

  @Test
  void anOperatorPresetsAcknowledgesAndFlashesAndNoMore() throws Exception {
    String open = TestServer.OPEN.replace("engineer", "operator");
    server = new TestServer(directory, wire, open, "name: E, station: enc, timeout: 2s");
    client = server.connect();
    plugIn();

    assertThat(client.call("E.Reset")).containsExactly("Bad_UserAccessDenied");
    assertThat(client.call("E.Park", true)).containsExactly("Bad_UserAccessDenied");
    assertThat(client.call(SET_CONTROL, pairs())).containsExactly("Bad_UserAccessDenied");
    assertThat(client.write("E.Parameters.P970", ushort(1))).isEqualTo("Bad_UserAccessDenied");
    assertThat(client.write("E.Parameters.P65002", 9L)).isEqualTo("Good");
    assertThat(client.call("E.AcknowledgeError")).containsExactly("Good");
    assertThat(client.call("E.FlashLed")).containsExactly("Good");
  }

  @Test
  void writesAndMethodsTakeTheGuardedPath() throws Exception {
    serve("name: E, station: enc, timeout: 2s");
    plugIn();

    assertThat(client.write("E.Parameters.P972", ushort(1))).isEqualTo("Bad_NotWritable");
    assertThat(client.write("E.Parameters.P104", ushort(1))).isEqualTo("Bad_NotWritable");
    assertThat(client.write("E.Parameters.P60000", Float.NaN)).isEqualTo("Bad_OutOfRange");
    assertThat(client.write("E.Parameters.P60000", 1500f)).isEqualTo("Good");
    assertThat(client.write("E.Parameters.P65000", 42)).isEqualTo("Good");
    assertThat(client.value("E.Counts")).isEqualTo(ulong(42));

    assertThat(client.call(SET_CONTROL, pairs("AlarmChannelControl", 1)))
        .startsWith("Bad_RequiresLock");
    client.call("E.Channel.Lock.InitLock", "test");
    assertThat(refusals(client.call(SET_CONTROL, pairs("AlarmChannelControl", 2, "Other", 1))))
        .containsExactly("AlarmChannelControl=0", "Other=1");
    assertThat(client.write("E.Parameters.P65005", uint(5))).isEqualTo("Good");
    assertThat(refusals(client.call(SET_CONTROL, pairs("AlarmChannelControl", 1))))
        .containsExactly("AlarmChannelControl=2");
    assertThat(client.write("E.Parameters.P65005", uint(1))).isEqualTo("Good");
    assertThat(client.call(SET_CONTROL, pairs("AlarmChannelControl", 1))).startsWith("Good");
    assertThat(client.value("E.Channel.ControlConfig.AlarmChannelControl")).isEqualTo(1);
    assertThat(client.value("E.Counts")).isEqualTo(ulong(42));

    assertThat(client.call("E.Park", true)).containsExactly("Good");
    assertThat(client.status("E.Counts")).isEqualTo("Bad_OutOfService");
    assertThat(client.call("E.Park", false)).containsExactly("Good");
    assertThat(client.call("E.AcknowledgeError")).containsExactly("Good");
    assertThat(client.call("E.FlashLed")).containsExactly("Good");
    assertThat(client.call("E.Reset")).containsExactly("Good");
    assertThat(station.resets()).isEqualTo(1);
    assertThat(station.inFirmwareLoader()).isFalse();
  }
}
