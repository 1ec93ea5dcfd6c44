package org.encoderua.drivers.cia406.can;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.encoderua.drivers.cia406.Dictionary;
import org.encoderua.drivers.cia406.Family;
import org.encoderua.drivers.core.DeviceException;
import org.encoderua.drivers.sdo.Address;
import org.encoderua.drivers.sdo.PdoMapping;

/** A family of CANopen encoders. Each contributes itself through a multibinder. */
public interface CanopenFamily extends Family {
  /**
   * One transmit PDO.
   *
   * @param index its communication parameters
   * @param timer the entry that holds its period, if it has one
   */
  record Pdo(int index, PdoMapping mapping, Optional<Address> timer) {
    Address cobId() {
      return new Address(index, 1);
    }

    Address type() {
      return new Address(index, 2);
    }

    Address inhibitTime() {
      return new Address(index, 3);
    }
  }

  /** The PDOs as the device has them now, whether or not they are switched on. */
  List<Pdo> pdos(Dictionary dictionary) throws DeviceException;

  /** The vendor's entries that choose what the PDOs carry. */
  default Set<Address> layoutEntries() {
    return Set.of();
  }

  /** The values for those entries that serve best, where the user has chosen none. */
  default Map<Address, Long> preferredLayout(Dictionary dictionary) throws DeviceException {
    return Map.of();
  }

  /** Whether a PDO on a timer is also sent on each change, unless an inhibit time holds it back. */
  boolean timerNeedsInhibitTime();

  /** Why a device of this family cannot be run so. */
  default Optional<String> objection(NodeOptions node, int bitrate) {
    return Optional.empty();
  }

  /** Whether 100C is 0 after each restart, whatever was stored. */
  default boolean forgetsGuardTime() {
    return false;
  }
}
