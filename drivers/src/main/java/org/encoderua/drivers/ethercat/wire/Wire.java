package org.encoderua.drivers.ethercat.wire;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.encoderua.drivers.core.DeviceException;
import org.encoderua.drivers.core.DeviceException.Kind;

/** Sends datagrams down the line and waits for them. Any thread but the bus's may use it. */
@FunctionalInterface
public interface Wire {
  int TRIES = 3;

  /**
   * Sends one frame.
   *
   * @return empty if it did not come back, in which case it may or may not have been carried out
   */
  Optional<List<Datagram>> once(List<Datagram> frame) throws DeviceException;

  /** Runs an errand, or its beginning, where that saves work; or else does nothing. */
  default void run(Errand errand) {}

  /** For datagrams that do no harm if carried out twice. There may be more than a frame holds. */
  default List<Datagram> exchange(List<Datagram> datagrams) throws DeviceException {
    List<Datagram> returned = new ArrayList<>();
    for (List<Datagram> frame : Frame.pack(datagrams, Datagram::size, Frame.ROOM)) {
      Optional<List<Datagram>> reply = Optional.empty();
      for (int i = 0; i < TRIES && reply.isEmpty(); i++) {
        reply = once(frame);
      }
      returned.addAll(
          reply.orElseThrow(
              () ->
                  new DeviceException(
                      Kind.NO_COMMUNICATION,
                      "no frame comes back; check the first slave's supply, and that the cable"
                          + " goes to its IN port")));
    }
    return returned;
  }

  default Datagram exchange(Datagram datagram) throws DeviceException {
    return exchange(List.of(datagram)).get(0);
  }
}
