package org.encoderua.drivers.core;

import java.util.List;

/**
 * A device on a bus whose devices stand in a line, be it an encoder or not.
 *
 * @param ports those that have had a link or an error
 */
public record LineSlave(int position, String identity, int alias, String state, List<Port> ports) {
  /**
   * One of its sockets, with the errors since the device was first seen.
   *
   * @param invalidFrames frames that were damaged on the cable into this port
   * @param rxErrors faults of the signal on that cable, also between frames
   * @param forwardedErrors frames that an earlier device had already marked as damaged
   */
  public record Port(
      int number,
      boolean link,
      long invalidFrames,
      long rxErrors,
      long forwardedErrors,
      long lostLinks) {}
}
