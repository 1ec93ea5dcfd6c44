package org.encoderua.drivers.cia406.ethercat;

import org.encoderua.drivers.cia406.Dictionary;
import org.encoderua.drivers.core.DeviceException;
import org.encoderua.drivers.core.DeviceException.Kind;
import org.encoderua.drivers.sdo.Address;

/** Tells a slave in PRE-OP what shall make it measure (ETG.1020, 21). */
final class Synchronisation {
  private static final Address TYPE = new Address(0x1C33, 1);
  private static final Address LEAST_CYCLE = new Address(0x1C33, 5);
  private static final long DC_SYNC1 = 3;

  private Synchronisation() {}

  /** Returns the mode by which its samples are to be dated. */
  static Sync set(Operation operation, Dictionary dictionary) throws DeviceException {
    long present = dictionary.find(TYPE).orElse(Sync.FREE_RUN.code());
    if (operation.sync().isEmpty() && present != Sync.DC.code() && present != DC_SYNC1) {
      // Any other mode, such as that of following its outputs, is left alone.
      return present == Sync.SM3.code()
          ? requireCycle(Sync.SM3, operation, dictionary)
          : Sync.FREE_RUN;
    }
    // Without the clocks, a device that was left waiting for their signal would never measure.
    Sync sync = operation.sync().orElse(Sync.FREE_RUN);
    if (present != sync.code() && dictionary.has(TYPE)) {
      try {
        dictionary.write(TYPE, sync.code());
      } catch (DeviceException e) {
        // Many take the mode from whether Sync0 runs, and have the entry only to show it.
        if (e.isSilence()) {
          throw e;
        }
        if (e.kind() != Kind.NOT_WRITABLE) {
          throw new DeviceException(
              Kind.CONFIGURATION,
              "it cannot run with sync: %s, so choose another; %s".formatted(sync, e.getMessage()));
        }
      }
    }
    return sync == Sync.FREE_RUN ? sync : requireCycle(sync, operation, dictionary);
  }

  private static Sync requireCycle(Sync sync, Operation operation, Dictionary dictionary)
      throws DeviceException {
    long least = dictionary.find(LEAST_CYCLE).orElse(0);
    if (operation.cycle().toNanos() < least) {
      throw new DeviceException(
          Kind.CONFIGURATION,
          "with these settings it needs a cycle of %d µs or more, not %s"
              .formatted((least + 999) / 1000, operation.cycleText()));
    }
    return sync;
  }
}
