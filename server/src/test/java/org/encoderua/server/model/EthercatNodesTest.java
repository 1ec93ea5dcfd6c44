package org.encoderua.server.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.Unsigned.ulong;
import static org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.Unsigned.ushort;
import static org.encoderua.server.rig.Eventually.eventually;

import org.encoderua.server.rig.ServerRig;
import org.encoderua.simulator.ethercat.Ac58Slave;
import org.encoderua.simulator.ethercat.Eax580Slave;
import org.encoderua.simulator.ethercat.PlainSlave;
import org.junit.jupiter.api.Test;

class EthercatNodesTest extends ServerRig {
  @Test
  void theLineShowsItsSlavesAndAnEmptiedPlaceTurnsBad() throws Exception {
    wire.line.add(PlainSlave.coupler());
    Ac58Slave slave = wire.line.add(new Ac58Slave(5));
    slave.setAlias(12);
    serve("name: E, position: 1");
    client.await("E.Counts", "Good");

    slave.addRxErrors(0, 3);

    eventually(
        () -> assertThat(client.value("Buses.line1.Slaves.1.Port0.RxErrors")).isEqualTo(ulong(3)));
    assertThat(client.value("Buses.line1.Slaves.1.Alias")).isEqualTo(ushort(12));
    assertThat(client.value("Buses.line1.Slaves.1.Identity"))
        .isEqualTo("vendor 0x20041961, product 0x547, serial number 5");
    slave.setPowered(false);
    client.await("Buses.line1.Slaves.1.Port0.RxErrors", "Bad_NoCommunication");
    slave.setPowered(true);
    client.await("Buses.line1.Slaves.1.Port0.RxErrors", "Good");
  }

  @Test
  void aGearedEncoderShowsTheGearsOutputAndItsTemperature() throws Exception {
    wire.line.add(new Eax580Slave(Eax580Slave.Variant.EAM580_ST14_MT16, 5)).setTemperature(41);
    serve(
        "name: E, position: 0, unit: mm, per-revolution: 500, parameters: {'6000': 4, '6002':"
            + " 10000, '2001.01': 1, '2001.02': 16, '2001.03': 1}");
    client.await("E.Channel.Temperature", "Good");

    assertThat(client.value("E.Channel.Temperature")).isEqualTo(41f);
    assertThat(client.value("E.Channel.Position.Resolution")).isEqualTo(0.05);
    assertThat(client.value("E.Channel.AxisConfig.PositionScalingFactor")).isEqualTo(625f / 16384);
    assertThat((Double) client.value("E.Channel.Position")).isCloseTo(132.8, within(0.05));
  }

  @Test
  void aSensorThatKeepsItsDeviceFromOperatingIsASensorFailure() throws Exception {
    wire.line.add(new Ac58Slave(5)).refuse(4, 0x8105);

    serve("name: E, position: 0");

    client.await("E.Counts", "Bad_SensorFailure");
    assertThat((String[]) client.value("E.Diagnoses"))
        .containsExactly("Sensor failure; see Connection.LastError");
  }
}
