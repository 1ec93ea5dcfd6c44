package org.encoderua.server.ethercat;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicLong;
import org.encoderua.drivers.core.DeviceException;
import org.encoderua.drivers.core.DeviceException.Kind;
import org.encoderua.drivers.core.FirmwareLoader;
import org.encoderua.server.rig.LineRig;
import org.encoderua.simulator.ethercat.Ac58Slave;
import org.encoderua.simulator.ethercat.Eax580Slave;
import org.encoderua.simulator.ethercat.PlainSlave;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FirmwareTest extends LineRig {
  private final List<Integer> progress = new ArrayList<>();

  private static byte[] file(int length) {
    byte[] bytes = new byte[length];
    new Random(length).nextBytes(bytes);
    return bytes;
  }

  private void load(int position, String name, byte[] file) throws DeviceException {
    FirmwareLoader loader = wire.drivers().getInstance(FirmwareLoader.class);
    try (FirmwareLoader.Found device =
        loader.find(new FirmwareLoader.Target("memory:line", false, position))) {
      device.load(name, 0, file, progress::add);
    }
  }

  /** A packet of the AC58's mailbox has 116 bytes. */
  @ParameterizedTest
  @ValueSource(ints = {1, 116, 232, 20_000})
  void anAc58TakesItsFirmwareInPreOp(int length) throws Exception {
    Ac58Slave slave = line.add(new Ac58Slave(1));

    load(0, "BUSHOOD.nxf", file(length));

    assertThat(slave.firmware()).hasValue(file(length));
    assertThat(slave.firmwareName()).isEqualTo("BUSHOOD.nxf");
    assertThat(slave.highestAlState()).isEqualTo(2);
    assertThat(progress).isSorted().endsWith(length).hasSize(length / 116 + 1);
  }

  @Test
  void aBaumerTakesItInBootDespiteLostFramesAndWorksAfterwards() throws Exception {
    Ac58Slave other = line.add(new Ac58Slave(1));
    Eax580Slave slave = line.add(eal580(2));
    AtomicLong frames = new AtomicLong();
    cable.loseInbound(frame -> frames.incrementAndGet() % 23 == 0);

    load(1, "update.efw", file(9000));

    assertThat(slave.firmware()).hasValue(file(9000));
    assertThat(List.of(slave.highestAlState(), slave.alState())).containsExactly(3, 1);
    assertThat(other.highestAlState()).isOne();
    onlineLine("name: B, position: 1").get(0).awaitCounts(AT_13_BITS);
  }

  @Test
  void aRefusalCarriesTheDevicesCode() {
    Ac58Slave slave = line.add(new Ac58Slave(1));

    assertFails(Kind.DEVICE_FAILURE, "with FoE error 0x80", () -> load(0, "BUSHOOD", file(10)));
    assertThat(slave.firmware()).isEmpty();
  }

  @Test
  void aTransferThatBreaksOffSaysSo() {
    line.add(PlainSlave.coupler());
    Ac58Slave slave = line.add(new Ac58Slave(1));
    cable.tap(frame -> slave.setConnected(progress.size() < 3));

    assertFails(Kind.OUTCOME_UNKNOWN, "broke off after 3 of 9", () -> load(1, "a.nxf", file(1000)));
  }

  @Test
  void aDeviceWithoutFoeOrAnEmptyPlaceIsNamed() {
    line.add(PlainSlave.coupler());

    assertFails(Kind.NOT_SUPPORTED, "position 0 takes no files", () -> load(0, "a", file(1)));
    assertFails(Kind.NO_COMMUNICATION, "ends at position 0", () -> load(1, "a", file(1)));
  }
}
