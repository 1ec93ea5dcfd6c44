package org.encoderua.server.faults;

import java.util.List;

/** What can befall a frame, or the device at the moment of that frame. */
enum Fault {
  LOST,
  DOUBLED,
  /** It comes late, and so does all that is behind it. */
  DELAYED,
  /** The next frame overtakes it. */
  REORDERED,
  TRUNCATED,
  /** The device is cut off for longer than its time-out, and runs on. */
  CABLE_PULL,
  /** It is without power for as long. */
  POWER_CUT,
  /** It restarts at once. */
  POWER_DIP,
  /** It restarts at once, and what it says on starting is lost. */
  UNSEEN_DIP,
  /** The server's own interface or connection fails for a while. */
  LINK_DOWN;

  static final List<Fault> OF_FRAMES = List.of(LOST, DOUBLED, DELAYED, REORDERED, TRUNCATED);
  static final List<Fault> CUTS = List.of(CABLE_PULL, POWER_CUT, POWER_DIP, UNSEEN_DIP, LINK_DOWN);

  boolean restarts() {
    return this == POWER_CUT || this == POWER_DIP || this == UNSEEN_DIP;
  }

  /** Whether it lasts until it is mended. */
  boolean lasts() {
    return this == CABLE_PULL || this == POWER_CUT || this == LINK_DOWN;
  }
}
