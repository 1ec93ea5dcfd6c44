package org.encoderua.drivers.cia406.ethercat;

import com.google.common.base.Splitter;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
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

  /**
   * The "vendor/product" of every slave that the line had with that device, with spaces between.
   */
  private static final String LINE_KEY = "line";

  private final List<SlaveKeys> slaves;
  private final Memory memory;
  private final Map<String, List<Station>> noted = new HashMap<>();
  private final Map<String, List<Station>> seats = new HashMap<>();

  Lineup(List<SlaveKeys> slaves, Memory memory) {
    this.slaves = slaves;
    this.memory = memory;
  }

  /**
   * Another device is taken if the user has named it, or if nothing else in the line has changed.
   */
  synchronized void admit(SlaveKeys keys, Identity found, List<Station> line)
      throws DeviceException {
    String device = describe(found.vendor(), found.product(), found.serial());
    Optional<String> mine = recall(keys);
    boolean named = keys.selector().byAlias() || keys.encoder().serial().isPresent();
    if (!named && found.serial() != 0 && !mine.equals(Optional.of(device))) {
      for (SlaveKeys other : slaves) {
        // Some vendors give all devices one serial number. One that is in its seat has not moved.
        if (recall(other).equals(Optional.of(device))
            && !(mine.isEmpty() && isSeated(other, line))) {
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
      // Most EEPROMs have no serial number, so a slave put in or taken out shows only in this way.
      if (mine.isPresent()
          && !besides(keys, recallLine(keys)).equals(besides(keys, products(line)))) {
        throw reordered(keys, found, "the other slaves are not those that were there");
      }
    }
    if (!mine.equals(Optional.of(device))) {
      memory.remember(keys.encoder().name(), LINE_KEY, "");
      noted.remove(keys.encoder().name());
    }
    memory.remember(keys.encoder().name(), KEY, keys.selector() + ": " + device);
    seats.put(keys.encoder().name(), keys.selector().matches(line));
    note(keys, line);
  }

  private boolean isSeated(SlaveKeys keys, List<Station> line) {
    return keys.selector().matches(line).equals(seats.get(keys.encoder().name()));
  }

  /** Keeps what the line has while the device runs. A line that is only cut short is no news. */
  synchronized void note(SlaveKeys keys, List<Station> line) {
    if (line.equals(noted.put(keys.encoder().name(), line))) {
      return;
    }
    List<String> before = recallLine(keys);
    List<String> now = products(line);
    if (now.size() > before.size() || !before.subList(0, now.size()).equals(now)) {
      memory.remember(keys.encoder().name(), LINE_KEY, String.join(" ", now));
    }
  }

  private List<String> recallLine(SlaveKeys keys) {
    return Splitter.on(' ')
        .omitEmptyStrings()
        .splitToList(memory.recall(keys.encoder().name(), LINE_KEY).orElse(""));
  }

  private static List<String> products(List<Station> line) {
    return line.stream()
        .map(Station::identity)
        .map(each -> each.vendor() + "/" + each.product())
        .toList();
  }

  private static List<String> besides(SlaveKeys keys, List<String> line) {
    return IntStream.range(0, line.size())
        .mapToObj(position -> position == keys.selector().number() ? "" : line.get(position))
        .toList();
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
