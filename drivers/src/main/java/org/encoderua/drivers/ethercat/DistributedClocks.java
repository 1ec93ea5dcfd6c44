package org.encoderua.drivers.ethercat;

import com.google.common.collect.Lists;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.encoderua.drivers.core.DeviceException;
import org.encoderua.drivers.core.DeviceException.Kind;
import org.encoderua.drivers.core.Timebase;
import org.encoderua.drivers.ethercat.wire.Bytes;
import org.encoderua.drivers.ethercat.wire.Controller;
import org.encoderua.drivers.ethercat.wire.Datagram;
import org.encoderua.drivers.ethercat.wire.Deadline;
import org.encoderua.drivers.ethercat.wire.Register;
import org.encoderua.drivers.ethercat.wire.Wire;

/**
 * Keeps all clocks of a line at the time of the first. That one is left as it is: the master
 * follows it, rather than pull the line along with its own jitter.
 */
final class DistributedClocks {
  /** Writing this, its value after power-on, also clears the controller's filters. */
  private static final int SPEED_COUNTER_DEFAULT = 0x1000;

  private static final int SYNC0_ON = 0b11;
  private static final long MAGNITUDE = 0x7FFF_FFFFL;
  private static final long IN_STEP_NANOS = 1_000;
  private static final long TOLERABLE_NANOS = 100_000;
  private static final int FRAMES_BETWEEN_LOOKS = 50;
  private static final Duration TO_SETTLE = Duration.ofSeconds(2);
  private static final Duration FIRST_LEAD = Duration.ofMillis(20);
  private static final Duration LONGEST_LEAD = Duration.ofMillis(1500);

  private final Wire wire;
  private final Timebase time;
  private final ClockOffset systemTime = new ClockOffset();
  private volatile Set<Integer> aligned = Set.of();

  /** The station address of the reference clock; 0 for none. */
  private volatile int reference;

  DistributedClocks(Wire wire, Timebase time) {
    this.wire = wire;
    this.time = time;
  }

  long offset() {
    return systemTime.get();
  }

  /** What keeps the clocks from drifting apart, if it is sent in each cycle. */
  Optional<Datagram> distribution() {
    int station = reference;
    return station == 0
        ? Optional.empty()
        : Optional.of(Datagram.distribute(station, Register.SYSTEM_TIME, 4));
  }

  void distributed(Datagram returned, long sent, long received) {
    long low = Bytes.u32(returned.data(), 0);
    if (low != 0 && (returned.address() & 0xFFFF) == reference) {
      systemTime.observeLow(low, sent, received);
    }
  }

  /**
   * Measures the delays, and sets the clocks of the slaves that are new. For the survey.
   *
   * @param beforeJump runs if the time is about to change for all
   */
  void align(List<Station> line, Runnable beforeJump) throws DeviceException {
    List<Station> clocked = line.stream().filter(station -> station.clockBytes() > 0).toList();
    if (clocked.isEmpty() || clocked.get(0).address() != reference) {
      reference = 0;
      aligned = Set.of();
      beforeJump.run();
    }
    if (clocked.isEmpty()) {
      return;
    }
    Station first = clocked.get(0);
    Controller leader = first.controller(wire);
    if (reference == 0) {
      leader.write(Register.TIME_DELAY, 0, 4);
      // As a follower, it may have been chasing a time that nobody gave.
      leader.write(Register.SPEED_COUNTER_START, SPEED_COUNTER_DEFAULT, 2);
      long before = time.nanos();
      systemTime.observe(read(first, Register.SYSTEM_TIME), before, time.nanos());
    }
    long near = time.nanos();
    wire.exchange(Datagram.writeAll(Register.PORT_TIMES, new byte[4]));
    long latched =
        systemTime.widen(
            read(first, Register.LOCAL_RECEIVE_TIME) + read(first, Register.TIME_OFFSET), near);
    List<Long> delays = Delays.from(first.position(), sightings(line));

    for (Station station : clocked.subList(1, clocked.size())) {
      Controller follower = station.controller(wire);
      long delay = delays.get(station.position());
      follower.write(Register.TIME_DELAY, delay, 4);
      if (!aligned.contains(station.address())) {
        long offset = latched + delay - read(station, Register.LOCAL_RECEIVE_TIME);
        follower.write(Register.TIME_OFFSET, offset, station.clockBytes());
        follower.write(Register.SPEED_COUNTER_START, SPEED_COUNTER_DEFAULT, 2);
      }
    }
    aligned = clocked.stream().map(Station::address).collect(Collectors.toUnmodifiableSet());
    reference = first.address();
  }

  private List<Delays.Sighting> sightings(List<Station> line) throws DeviceException {
    List<Datagram> questions = new ArrayList<>();
    for (Station station : line) {
      questions.add(Datagram.read(station.address(), Register.LINK_STATUS, 2));
      questions.add(Datagram.read(station.address(), Register.PORT_TIMES, 16));
    }
    return Lists.partition(wire.exchange(questions), 2).stream()
        .map(pair -> Delays.Sighting.read(pair.get(0), pair.get(1)))
        .toList();
  }

  private long read(Station station, int register) throws DeviceException {
    byte[] bytes = station.controller(wire).read(register, station.clockBytes());
    return Bytes.number(bytes, 0, bytes.length);
  }

  /** Returns after the first pulse. All slaves' pulses come at whole multiples of the cycle. */
  void startSync0(Station station, Duration cycle) throws DeviceException {
    Controller slave = station.controller(wire);
    if (station.clockBytes() == 0) {
      throw new DeviceException(
          Kind.CONFIGURATION, slave.name() + " has no distributed clock; choose another sync");
    }
    if (reference == 0 || !aligned.contains(station.address())) {
      throw new DeviceException(Kind.NO_COMMUNICATION, "the line's clocks are not set yet");
    }
    settle(station);
    long period = cycle.toNanos();
    for (Duration lead = FIRST_LEAD; lead.compareTo(LONGEST_LEAD) < 0; lead = lead.plus(lead)) {
      stopSync0(station);
      slave.write(Register.SYNC_CONTROL, 0, 1);
      slave.write(Register.SYNC0_CYCLE, period, 4);
      long start = (Math.floorDiv(time.nanos() + offset() + lead.toNanos(), period) + 1) * period;
      slave.write(Register.SYNC_START, start, station.clockBytes());
      slave.write(Register.SYNC_ACTIVATION, SYNC0_ON, 1);
      // A start that has passed by now would come only when the clock wraps.
      int ahead = (int) (start - read(station, Register.SYSTEM_TIME));
      if (ahead > 0) {
        time.pause(Duration.ofNanos(ahead));
        return;
      }
    }
    throw new DeviceException(
        Kind.NO_COMMUNICATION, "Sync0 could not be started in time at " + slave.name());
  }

  void stopSync0(Station station) throws DeviceException {
    if (station.clockBytes() > 0) {
      station.controller(wire).write(Register.SYNC_ACTIVATION, 0, 1);
    }
  }

  /** Sends the time often, so that the slave's controller learns how fast its own clock runs. */
  private void settle(Station station) throws DeviceException {
    Deadline deadline = new Deadline(time, TO_SETTLE);
    long difference = 0;
    while (station.address() != reference) {
      for (int i = 0; i < FRAMES_BETWEEN_LOOKS; i++) {
        wire.exchange(distribution().stream().toList());
      }
      byte[] register = station.controller(wire).read(Register.TIME_DIFFERENCE, 4);
      difference = Bytes.u32(register, 0) & MAGNITUDE;
      if (difference <= IN_STEP_NANOS || !deadline.lookAgain()) {
        break;
      }
    }
    if (difference > TOLERABLE_NANOS) {
      throw new DeviceException(
          Kind.CONFIGURATION,
          "the clock of %s stays %d µs off the line's; power-cycle it, or choose another sync"
              .formatted(station.name(), difference / 1000));
    }
  }
}
