package org.encoderua.server.ethercat;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import org.encoderua.drivers.core.DeviceException;
import org.encoderua.drivers.core.Timebase;
import org.encoderua.drivers.ethercat.EthercatMaster;
import org.encoderua.drivers.ethercat.Selector;
import org.encoderua.drivers.ethercat.Slave;
import org.encoderua.drivers.ethercat.mailbox.CoeClient;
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
