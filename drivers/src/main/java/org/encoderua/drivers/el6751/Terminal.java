package org.encoderua.drivers.el6751;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.encoderua.drivers.core.CanController;
import org.encoderua.drivers.core.DeviceException;
import org.encoderua.drivers.core.Timebase;
import org.encoderua.drivers.ethercat.EthercatMaster;
import org.encoderua.drivers.ethercat.Passage;
import org.encoderua.drivers.ethercat.ProcessImage;
import org.encoderua.drivers.ethercat.Selector;
import org.encoderua.drivers.ethercat.SharedLine;
import org.encoderua.drivers.ethercat.Slave;
import org.encoderua.drivers.link.CanLink;
import org.encoderua.drivers.link.CanPort;
import org.encoderua.drivers.link.LinkException;
import org.encoderua.drivers.sdo.Emergency;
import org.jspecify.annotations.Nullable;

/** One terminal on a line. Opening it starts it up from INIT. */
final class Terminal implements CanPort, SharedLine.Guest {
  /** Its encoders have their own, shorter time-outs. This one only decides on starting it anew. */
  static final Duration TIMEOUT = Duration.ofSeconds(2);

  /** A queue is answered in the next cycle, and that answer is acted on in the one after. */
  private static final int CYCLES_PER_QUEUE = 2;

  private final TerminalOptions options;
  private final Timebase time;
  private final CanController controller = new CanController();
  private volatile @Nullable Slave slave;
  private volatile @Nullable TerminalLink link;

  private boolean assigning = true;

  Terminal(TerminalOptions options, Timebase time) {
    this.options = options;
    this.time = time;
  }

  @Override
  public Selector selector() {
    return options.selector();
  }

  @Override
  public int bytes() {
    return Layout.usualBytes(options.queue());
  }

  @Override
  public void join(EthercatMaster master) {
    slave =
        master.addSlave(
            new Slave.Options(selector(), false, true, TIMEOUT, identity -> List.of()), new News());
  }

  @Override
  public Optional<CanController> controller() {
    return Optional.of(controller);
  }

  @Override
  public Optional<Capacity> capacity() {
    Duration perQueue = options.cycle().multipliedBy(CYCLES_PER_QUEUE);
    return Optional.of(
        new Capacity(
            options.queue() * 1e9 / perQueue.toNanos(),
            perQueue.multipliedBy(3),
            "queue-size %d and the cycle of %s".formatted(options.queue(), options.line())));
  }

  @Override
  public CanLink open() throws LinkException {
    return open(options.bitrate());
  }

  CanLink open(int bitrate) throws LinkException {
    TerminalOptions now = options.at(bitrate);
    Slave device = requireNonNull(slave, "its line has not been made");
    try {
      // Only INIT makes it take a new configuration, and forget the frames that it has not sent.
      device.contactAfresh(StartUp::objection);
      ProcessImage image = new StartUp(device.coe(), now).run(device.pdos(), assigning);
      TerminalLink opened =
          new TerminalLink(now, Layout.of(image), controller, device::abandon, time);
      link = opened;
      operate(device, image, opened);
      device.deliver();
      opened.awaitReadiness();
      return opened;
    } catch (DeviceException e) {
      device.release();
      String message = options.name() + ": " + e.getMessage();
      throw e.kind() == DeviceException.Kind.CONFIGURATION
          ? LinkException.misconfigured(message)
          : new LinkException(message, e);
    } catch (LinkException e) {
      device.release();
      throw e;
    }
  }

  private void operate(Slave device, ProcessImage image, TerminalLink opened)
      throws DeviceException {
    try {
      device.operate(image, opened::outputs);
    } catch (DeviceException e) {
      // A terminal may find fault with the assignment only now. Its default is tried in turn.
      assigning ^= !e.isSilence();
      throw e;
    }
  }

  private final class News implements Slave.Listener {
    @Override
    public void inputs(byte[] data, Passage passage) {
      requireNonNull(link).inputs(data, passage.sent());
    }

    @Override
    public void lost(String reason) {
      requireNonNull(link).lose(reason);
    }

    @Override
    public void appeared() {
      // The master tries again by itself.
    }

    @Override
    public void emergency(Emergency emergency) {
      // Its manual lists none for the CAN interface; the status in its inputs tells all.
    }

    @Override
    public void tick(long now) {
      // The link watches the time on its own thread, which runs even if the line's does not.
    }
  }
}
