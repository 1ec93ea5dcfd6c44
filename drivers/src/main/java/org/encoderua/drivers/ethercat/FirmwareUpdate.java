package org.encoderua.drivers.ethercat;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.function.Predicate;
import org.encoderua.drivers.core.DeviceException;
import org.encoderua.drivers.core.DeviceException.Kind;
import org.encoderua.drivers.core.FirmwareLoader;
import org.encoderua.drivers.core.Timebase;
import org.encoderua.drivers.ethercat.mailbox.FoeClient;
import org.encoderua.drivers.ethercat.sii.Sii;
import org.encoderua.drivers.ethercat.sii.SlaveIdentity;
import org.encoderua.drivers.link.EthernetPort;

/** Writes a file to one slave through FoE, with a master of its own. */
public final class FirmwareUpdate implements FirmwareLoader.Found {
  private static final Duration CYCLE = Duration.ofMillis(10);

  private final EthercatMaster master;
  private final Attachment slave;
  private final Predicate<SlaveIdentity> staysInPreOp;
  private final Timebase time;

  /**
   * Finds the slave.
   *
   * @param staysInPreOp which devices take their firmware in PRE-OP, although they have BOOT
   */
  public FirmwareUpdate(
      String linkName,
      EthernetPort port,
      Selector selector,
      Predicate<SlaveIdentity> staysInPreOp,
      Timebase time)
      throws DeviceException {
    this.staysInPreOp = staysInPreOp;
    this.time = time;
    master = new EthercatMaster("firmware", linkName, port, CYCLE, time);
    Slave place =
        master.addSlave(
            new Slave.Options(selector, false, false, CYCLE, identity -> List.of()),
            Slave.Listener.DEAF);
    master.start();
    try {
      slave = place.attach();
      if (!slave.sii().can(Sii.Ability.FOE)) {
        throw new DeviceException(Kind.NOT_SUPPORTED, description() + " takes no files by FoE");
      }
    } catch (DeviceException e) {
      master.close();
      throw e;
    }
  }

  @Override
  public String description() {
    return slave.sii() + " at " + slave.station().name();
  }

  @Override
  public void load(String fileName, long password, byte[] file, IntConsumer progress)
      throws DeviceException {
    Optional<Sii.Mailboxes> boot =
        slave.sii().bootMailbox().filter(boxes -> !staysInPreOp.test(slave.sii().identity()));
    if (boot.isPresent()) {
      slave.openBootstrap(boot.get());
    } else {
      slave.openMailbox(Sii.Ability.FOE);
    }
    // After a failure it stays in BOOT, where a half-written firmware is not started.
    new FoeClient(slave.mailbox(), time).write(fileName, password, file, progress);
    if (boot.isPresent()) {
      try {
        slave.states().go(AlState.INIT);
      } catch (DeviceException e) {
        // Many restart at this point.
        if (!e.isSilence()) {
          throw e;
        }
      }
    }
  }

  @Override
  public void close() {
    master.close();
  }
}
