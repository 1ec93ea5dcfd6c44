package org.encoderua.server.ethercat;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import org.encoderua.drivers.core.DeviceException;
import org.encoderua.drivers.core.DeviceException.Kind;
import org.encoderua.drivers.core.Timebase;
import org.encoderua.drivers.ethercat.EthercatMaster;
import org.encoderua.drivers.ethercat.Selector;
import org.encoderua.drivers.ethercat.Slave;
import org.encoderua.drivers.ethercat.mailbox.CoeClient;
import org.encoderua.drivers.ethercat.mailbox.Mailbox;
import org.encoderua.drivers.ethercat.mailbox.SdoInformation;
import org.encoderua.drivers.ethercat.sii.Sii;
import org.encoderua.drivers.ethercat.sii.Words;
import org.encoderua.drivers.ethercat.wire.Controller;
import org.encoderua.drivers.ethercat.wire.Datagram;
import org.encoderua.drivers.ethercat.wire.Service;
import org.encoderua.drivers.sdo.Address;
import org.encoderua.server.rig.LineRig;
import org.encoderua.simulator.ethercat.GenericSlave;
import org.encoderua.simulator.ethercat.Quirk;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** The master's mailbox by itself, without the profile. */
class MailboxTest extends LineRig {
  private final EthercatMaster master =
      new EthercatMaster("line", "memory", cable, Duration.ofMillis(5), Timebase.SYSTEM);

  private CoeClient contact() throws DeviceException {
    Slave slave =
        master.addSlave(
            new Slave.Options(
                new Selector(false, 0), false, false, Duration.ofSeconds(2), any -> List.of()),
            Slave.Listener.DEAF);
    master.start();
    slave.contact();
    return slave.coe();
  }

  @AfterEach
  void closeMaster() {
    master.close();
  }

  @Test
  void completeAccessWritesAndReadsARecordAtOnce() throws Exception {
    GenericSlave device = line.add(new GenericSlave(7));
    CoeClient coe = contact();
    byte[] record = HexFormat.of().parseHex("0300010002000301");

    coe.downloadComplete(0x2105, record);

    assertThat(device.peek(0x2105, 3)).isEqualTo(0x0103);
    assertThat(coe.uploadComplete(0x2105)).isEqualTo(record);
  }

  @Test
  void aMailboxErrorIsARefusalWithItsMeaning() throws Exception {
    GenericSlave device = line.add(new GenericSlave(7, GenericSlave.Variant.NO_SDO_INFO));
    contact();
    master.close();
    cable.pass(List.of(Datagram.writeAt(0, 0x0010, new byte[] {1, 0})));
    Sii.Mailboxes boxes = Sii.read(Words.of(device.sii())).mailbox().orElseThrow();
    Mailbox mailbox =
        new Mailbox(new Controller(cable::pass, 1, "it"), boxes, emergency -> {}, Timebase.SYSTEM);

    assertFails(
        Kind.DEVICE_FAILURE,
        "mailbox error 4: the service is not supported",
        () -> new SdoInformation(mailbox).objects());
  }

  @Test
  void anOldReplyAboutTheSameEntryIsNotTakenForTheNewOne() throws Exception {
    line.add(eal580(1)).setQuirks(Set.of(Quirk.STALE_MAILBOX));
    // Otherwise the cycle might see the mail first, and have it fetched.
    cable.loseOutbound(
        frame ->
            frame.datagrams().stream()
                .anyMatch(each -> each.address() == 0x080D_0000 && each.service() == Service.BRD));

    assertThat(contact().upload(new Address(0x1018, 1))).containsExactly(0xEC, 0, 0, 0);
  }
}
