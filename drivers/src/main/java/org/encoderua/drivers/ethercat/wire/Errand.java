package org.encoderua.drivers.ethercat.wire;

import java.util.Optional;

/**
 * Frames for one slave, each of which follows from the return of the one before. The bus's thread
 * runs it, so that no other has to wake for each.
 */
public interface Errand {
  int station();

  /** What to send now; empty when it is done. */
  Optional<Datagram> next();

  /** What became of that: empty if its frame was lost. */
  void returned(Optional<Datagram> datagram);
}
