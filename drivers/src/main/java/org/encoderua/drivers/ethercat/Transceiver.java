package org.encoderua.drivers.ethercat;

import com.google.common.primitives.Longs;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.HexFormat;
import java.util.List;
import java.util.OptionalLong;
import org.encoderua.drivers.core.Connection;
import org.encoderua.drivers.core.Timebase;
import org.encoderua.drivers.ethercat.wire.Datagram;
import org.encoderua.drivers.ethercat.wire.Frame;
import org.encoderua.drivers.link.EthernetLink;
import org.encoderua.drivers.link.LinkException;

/** Sends frames on an open link, and pairs those that return with them. For the bus's thread. */
final class Transceiver {
  /** A line returns a frame within a millisecond; the rest is for a busy machine. */
  private static final long PATIENCE = Duration.ofMillis(250).toNanos();

  /** Fewer than there are indexes, so that no two on their way have the same. */
  private static final int MOST_ON_THEIR_WAY = 200;

  /** What becomes of a frame. */
  interface Outcome {
    void returned(List<Datagram> datagrams, long sent, long received) throws LinkException;

    default void lost() {}
  }

  private record Flight(Frame frame, long sent, Outcome outcome) {}

  private final EthernetLink link;
  private final long source;
  private final Connection connection;
  private final Timebase time;
  private final ArrayDeque<Flight> flights = new ArrayDeque<>();
  private final byte[] buffer = new byte[EthernetLink.MAX_FRAME];
  private int index;

  /**
   * Begins with nothing on its way.
   *
   * @param source an address of this master's alone, by which it tells its frames from another's
   */
  Transceiver(EthernetLink link, long source, Connection connection, Timebase time) {
    this.link = link;
    this.source = source;
    this.connection = connection;
    this.time = time;
  }

  /** A master's address, as a MAC address is written. */
  static String describe(long address) {
    return HexFormat.ofDelimiter(":").formatHex(Longs.toByteArray(address), 2, Long.BYTES);
  }

  int onTheirWay() {
    return flights.size();
  }

  void send(List<Datagram> datagrams, Outcome outcome) throws LinkException {
    if (flights.size() >= MOST_ON_THEIR_WAY) {
      giveUpOldest();
    }
    index = (index + 1) & 0xFF;
    Frame frame = new Frame(source, index, datagrams);
    flights.add(new Flight(frame, time.nanos(), outcome));
    link.send(buffer, frame.write(buffer));
  }

  /**
   * Waits for one frame, and hands it to whoever sent it.
   *
   * @return the address of another master, if the frame is from one
   */
  OptionalLong receive(long timeoutNanos) throws LinkException {
    int length = link.receive(buffer, timeoutNanos);
    long now = time.nanos();
    if (length == 0) {
      while (!flights.isEmpty() && now - flights.getFirst().sent() > PATIENCE) {
        giveUpOldest();
      }
      return OptionalLong.empty();
    }
    Frame frame = Frame.read(buffer, length).orElse(null);
    if (frame == null) {
      connection.countDrops(1);
    } else if (frame.source() != source) {
      return OptionalLong.of(frame.source());
    } else if (isAwaited(frame)) {
      // A line keeps the order, so those sent before it are lost.
      while (!frame.answers(flights.getFirst().frame())) {
        giveUpOldest();
      }
      connection.countSample();
      Flight flight = flights.removeFirst();
      flight.outcome().returned(frame.datagrams(), flight.sent(), now);
    }
    return OptionalLong.empty();
  }

  private boolean isAwaited(Frame frame) {
    for (Flight flight : flights) {
      if (frame.answers(flight.frame())) {
        return true;
      }
    }
    return false;
  }

  private void giveUpOldest() {
    connection.countDrops(1);
    flights.removeFirst().outcome().lost();
  }

  void abandon() {
    while (!flights.isEmpty()) {
      flights.removeFirst().outcome().lost();
    }
  }
}
