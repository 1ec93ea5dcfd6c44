package org.encoderua.drivers.ethercat;

import org.encoderua.drivers.ethercat.sii.SlaveIdentity;
import org.encoderua.drivers.ethercat.wire.Controller;
import org.encoderua.drivers.ethercat.wire.Wire;

/**
 * A slave as the survey has found it.
 *
 * @param address given anew to each slave that comes, so that it tells one that has been away
 * @param clockBytes the width of its system time; 0 if it has none
 * @param fresh whether it came without an address, as only after power-on
 */
public record Station(
    int position,
    int address,
    int alias,
    SlaveIdentity identity,
    int fmmus,
    int syncManagers,
    int clockBytes,
    boolean fresh) {

  Station at(int newPosition) {
    return new Station(
        newPosition, address, alias, identity, fmmus, syncManagers, clockBytes, fresh);
  }

  Controller controller(Wire wire) {
    return new Controller(wire, address, name());
  }

  String name() {
    return "position " + position;
  }
}
