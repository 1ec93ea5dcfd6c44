package org.encoderua.drivers.ethercat;

import com.google.common.collect.Lists;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.encoderua.drivers.core.Connection;
import org.encoderua.drivers.core.DeviceException;
import org.encoderua.drivers.core.LineSlave;
import org.encoderua.drivers.core.Timebase;
import org.encoderua.drivers.ethercat.wire.Bytes;
import org.encoderua.drivers.ethercat.wire.Datagram;
import org.encoderua.drivers.ethercat.wire.Register;
import org.encoderua.drivers.ethercat.wire.Wire;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Tells users what the line has, what has changed in it, and which cable fails. */
final class LineReport {
  private static final Logger LOG = LoggerFactory.getLogger(LineReport.class);

  /** A loose plug must not fill the log: so many lines, and no more until there is calm. */
  private static final int MOST_LINES = 20;

  private static final long CALM = Duration.ofSeconds(30).toNanos();

  private final String bus;
  private final Wire wire;
  private final Connection connection;
  private final Timebase time;
  private final Map<Integer, PortCounters> counters = new HashMap<>();
  private final Map<String, Long> damage = new HashMap<>();
  private volatile Consumer<List<LineSlave>> consumer = slaves -> {};
  private List<LineSlave> shown = List.of();
  private int lines;
  private long lastNews;

  LineReport(String bus, Wire wire, Connection connection, Timebase time) {
    this.bus = bus;
    this.wire = wire;
    this.connection = connection;
    this.time = time;
  }

  void deliverTo(Consumer<List<LineSlave>> newConsumer) {
    consumer = newConsumer;
  }

  void changed(List<Station> before, List<Station> after) {
    Map<Integer, Station> gone = new LinkedHashMap<>();
    before.forEach(station -> gone.put(station.address(), station));
    for (Station station : after) {
      Station known = gone.remove(station.address());
      if ((known == null || !known.identity().equals(station.identity())) && mayLog()) {
        String alias = station.alias() == 0 ? "" : ", alias " + station.alias();
        LOG.info("{}: {} holds {}{}", bus, station.name(), station.identity(), alias);
      } else if (known != null && known.position() != station.position()) {
        warn("%s (%s) has moved to %s".formatted(known.name(), known.identity(), station.name()));
      }
    }
    // Backwards, so that the last error names the one where the line is cut.
    for (Station station : Lists.reverse(List.copyOf(gone.values()))) {
      counters.remove(station.address());
      if (!after.isEmpty()) {
        warn("%s (%s) has gone, or restarted".formatted(station.name(), station.identity()));
      }
    }
    damage.keySet().removeIf(key -> gone.keySet().stream().anyMatch(a -> key.startsWith(a + "/")));
  }

  void refresh(List<Station> line) throws DeviceException {
    List<Datagram> questions = new ArrayList<>();
    for (Station station : line) {
      questions.add(Datagram.read(station.address(), Register.LINK_STATUS, 2));
      questions.add(Datagram.read(station.address(), Register.AL_STATUS, AlStatus.SIZE));
      questions.add(Datagram.read(station.address(), Register.ERROR_COUNTERS, PortCounters.SIZE));
    }
    List<List<Datagram>> answers = Lists.partition(wire.exchange(questions), 3);
    List<LineSlave> slaves = new ArrayList<>();
    for (Station station : line) {
      List<Datagram> own = answers.get(station.position());
      if (own.get(0).workingCounter() != 1) {
        // The line has changed, which the next survey will find.
        return;
      }
      PortCounters counted = counters.computeIfAbsent(station.address(), a -> new PortCounters());
      if (counted.add(own.get(2).data())) {
        station.controller(wire).write(Register.ERROR_COUNTERS, new byte[PortCounters.SIZE]);
        counted.cleared();
      }
      List<LineSlave.Port> ports = counted.ports(Bytes.u16(own.get(0).data(), 0));
      ports.forEach(port -> noteDamage(station, port));
      slaves.add(
          new LineSlave(
              station.position(),
              station.identity().toString(),
              station.alias(),
              AlStatus.read(own.get(1).data()).describe(List.of()),
              ports));
    }
    if (!slaves.equals(shown)) {
      shown = slaves;
      consumer.accept(slaves);
    }
  }

  /** What a slave had counted before we came is shown, but is no news. */
  private void noteDamage(Station station, LineSlave.Port port) {
    long now = port.invalidFrames() + port.rxErrors();
    Long before = damage.put(station.address() + "/" + port.number(), now);
    if (before != null && now > before) {
      warn(
          "%s gets damaged frames on port %d (%d so far, and %d RX errors); check the cable there"
              .formatted(station.name(), port.number(), port.invalidFrames(), port.rxErrors()));
    }
  }

  private void warn(String text) {
    connection.noteError(text);
    if (mayLog()) {
      LOG.warn("{}: {}", bus, text);
    }
  }

  private boolean mayLog() {
    long now = time.nanos();
    lines = now - lastNews > CALM ? 1 : Math.min(lines, MOST_LINES + 1) + 1;
    lastNews = now;
    if (lines == MOST_LINES + 1) {
      LOG.info("{}: the log is silent on the line until it is calm; see Buses.{}", bus, bus);
    }
    return lines <= MOST_LINES;
  }
}
