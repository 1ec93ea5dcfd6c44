package org.encoderua.drivers.ethercat;

import java.util.List;
import org.encoderua.drivers.core.DeviceException;
import org.encoderua.drivers.core.DeviceException.Kind;

/** How the configuration names a slave: by its alias, or else by its position from 0. */
public record Selector(boolean byAlias, int number) {
  public List<Station> matches(List<Station> line) {
    return line.stream()
        .filter(station -> number == (byAlias ? station.alias() : station.position()))
        .toList();
  }

  Station find(List<Station> line) throws DeviceException {
    List<Station> found = matches(line);
    if (found.size() > 1) {
      throw new DeviceException(
          Kind.CONFIGURATION,
          "positions %s all have %s; give each its own"
              .formatted(found.stream().map(Station::position).toList(), this));
    }
    if (found.isEmpty()) {
      throw new DeviceException(Kind.NO_COMMUNICATION, absence(line));
    }
    return found.get(0);
  }

  String absence(List<Station> line) {
    return line.isEmpty()
        ? this + " is missing, as no slave answers; check the first one's supply and cable"
        : "%s is missing, and the line ends at position %d; check the cable and the supply after that"
            .formatted(this, line.size() - 1);
  }

  @Override
  public String toString() {
    return (byAlias ? "alias " : "position ") + number;
  }
}
