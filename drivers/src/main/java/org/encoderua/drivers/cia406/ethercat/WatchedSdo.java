package org.encoderua.drivers.cia406.ethercat;

import java.time.Duration;
import org.encoderua.drivers.cia406.Transport;
import org.encoderua.drivers.core.DeviceException;
import org.encoderua.drivers.ethercat.Slave;
import org.encoderua.drivers.sdo.Address;
import org.encoderua.drivers.sdo.SdoChannel;
import org.jspecify.annotations.Nullable;

/**
 * A slave's SDOs, which are also its sign of life. If its firmware hangs, its controller goes on
 * handing out the last position, and only the silence of the mailbox tells.
 */
final class WatchedSdo implements SdoChannel {
  private static final class Transfer {
    final boolean isRead;
    boolean seen;
    long since;
    boolean doubted;

    Transfer(boolean isRead) {
      this.isRead = isRead;
    }
  }

  private final Slave slave;
  private final Duration timeout;
  private volatile @Nullable Transfer pending;

  WatchedSdo(Slave slave, Duration timeout) {
    this.slave = slave;
    this.timeout = timeout;
  }

  @Override
  public byte[] upload(Address address) throws DeviceException {
    pending = new Transfer(true);
    try {
      return slave.coe().upload(address);
    } finally {
      pending = null;
    }
  }

  @Override
  public void download(Address address, byte[] data) throws DeviceException {
    pending = new Transfer(false);
    try {
      slave.coe().download(address, data);
    } finally {
      pending = null;
    }
  }

  /** For the bus's thread. A write may take long, but the device may not measure meanwhile. */
  void check(long now, Transport.Listener listener) {
    Transfer transfer = pending;
    if (transfer == null || !slave.isDelivering()) {
      return;
    }
    if (!transfer.seen) {
      transfer.seen = true;
      transfer.since = now;
    }
    long waited = now - transfer.since;
    if (transfer.isRead && waited >= timeout.toNanos()) {
      slave.lose("its controller answers, but its firmware does not answer; power-cycle it");
    } else if (!transfer.doubted && waited >= timeout.toNanos() * 3 / 8) {
      transfer.doubted = true;
      listener.doubt();
    }
  }
}
