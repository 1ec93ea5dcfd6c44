package org.encoderua.drivers.ethercat;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import org.encoderua.drivers.ethercat.wire.Bytes;
import org.encoderua.drivers.ethercat.wire.Datagram;

/** Works out how long a frame takes from the reference clock to each slave. */
final class Delays {
  /** The order in which a frame leaves by the ports behind the first. */
  private static final List<Integer> PORT_ORDER = List.of(3, 1, 2);

  /**
   * What one slave saw of one frame.
   *
   * @param portTimes when it came in at ports 0 to 3; empty if the slave does not tell
   */
  record Sighting(int linkStatus, List<Long> portTimes) {
    static Sighting read(Datagram linkStatus, Datagram times) {
      return new Sighting(
          Bytes.u16(linkStatus.data(), 0),
          times.workingCounter() == 1
              ? IntStream.range(0, 4).mapToObj(port -> Bytes.u32(times.data(), 4 * port)).toList()
              : List.of());
    }

    /** The time of a port that is closed is rubbish. */
    List<Integer> branches() {
      return PORT_ORDER.stream().filter(port -> PortCounters.isOpen(linkStatus, port)).toList();
    }

    long sinceEntry(int port) {
      return portTimes.isEmpty() ? 0 : (int) (portTimes.get(port) - portTimes.get(0));
    }

    /** How long the frame was with the slaves behind this one. */
    long loop() {
      List<Integer> branches = branches();
      return branches.isEmpty() ? 0 : sinceEntry(branches.get(branches.size() - 1));
    }
  }

  private final List<Sighting> line;
  private final List<Long> arrivals = new ArrayList<>();

  private Delays(List<Sighting> line) {
    this.line = line;
  }

  /** In nanoseconds, by position. A cable is taken to be as slow one way as the other. */
  static List<Long> from(int reference, List<Sighting> line) {
    Delays delays = new Delays(line);
    while (delays.arrivals.size() < line.size()) {
      delays.visit(0, OptionalLong.empty());
    }
    long zero = delays.arrivals.get(reference);
    return delays.arrivals.stream().map(arrival -> Math.max(0, arrival - zero)).toList();
  }

  /**
   * Takes the next slave, and then all behind it.
   *
   * @param left when the frame left the last slave that tells times
   * @param away how long that slave waited for it to come back
   */
  private void visit(long left, OptionalLong away) {
    Sighting slave = line.get(arrivals.size());
    boolean timed = !slave.portTimes().isEmpty();
    long arrival = timed && away.isPresent() ? left + (away.getAsLong() - slave.loop()) / 2 : left;
    arrivals.add(arrival);
    long elapsed = 0;
    for (int port : slave.branches()) {
      if (arrivals.size() < line.size()) {
        visit(arrival + elapsed, timed ? OptionalLong.of(slave.sinceEntry(port) - elapsed) : away);
      }
      elapsed = slave.sinceEntry(port);
    }
  }
}
