package org.encoderua.drivers.cia406.ethercat;

import java.util.List;
import java.util.Optional;
import org.encoderua.drivers.cia406.Identity;
import org.encoderua.drivers.core.DeviceException;
import org.encoderua.drivers.core.DeviceException.Kind;
import org.encoderua.drivers.core.Memory;
import org.encoderua.drivers.ethercat.Station;
import org.encoderua.drivers.ethercat.sii.SlaveIdentity;

/**
 * Remembers which device each encoder of a line was. A position is only a place in the cable's
 * order, so after two plugs are swapped it would show another shaft's value as this one's.
 */
final class Lineup {
  /** The value is stored as "position 2: vendor/product/serial number", in decimal. */
  private static final String KEY = "device";

  private final List<SlaveKeys> slaves;
  private final Memory memory;

  Lineup(List<SlaveKeys> slaves, Memory memory) {
    this.slaves = slaves;
    this.memory = memory;
  }

  /** A device that is new to the line is a replacement, and is taken. So is one that is named. */
  synchronized void admit(SlaveKeys keys, Identity found, List<Station> line)
      throws DeviceException {
    String device = describe(found.vendor(), found.product(), found.serial());
    Optional<String> mine = recall(keys);
    boolean named = keys.selector().byAlias() || keys.encoder().serial().isPresent();
    if (!named && found.serial() != 0 && !mine.equals(Optional.of(device))) {
      for (SlaveKeys other : slaves) {
        if (recall(other).equals(Optional.of(device))) {
          throw reordered(
              keys, found, "it was %s at %s".formatted(other.encoder().name(), other.selector()));
        }
      }
      for (Station station : line) {
        SlaveIdentity there = station.identity();
        if (there.serial() != 0
            && mine.equals(
                Optional.of(describe(there.vendor(), there.product(), there.serial())))) {
          throw reordered(keys, found, "the one before it is at position " + station.position());
        }
      }
    }
    memory.remember(keys.encoder().name(), KEY, keys.selector() + ": " + device);
  }

  /** Nothing is known of an encoder whose address the user has changed. */
  private Optional<String> recall(SlaveKeys keys) {
    String place = keys.selector() + ": ";
    return memory
        .recall(keys.encoder().name(), KEY)
        .filter(fact -> fact.startsWith(place))
        .map(fact -> fact.substring(place.length()));
  }

  private static String describe(long vendor, long product, long serial) {
    return vendor + "/" + product + "/" + serial;
  }

  private static DeviceException reordered(SlaveKeys keys, Identity found, String sign) {
    return new DeviceException(
        Kind.CONFIGURATION,
        ("the line is in another order: %s holds %s, and %s; put the order back, correct the"
                + " positions, or accept it with serial: %d")
            .formatted(keys.selector(), found, sign, found.serial()));
  }
}
