package org.encoderua.drivers.ethercat;

import com.google.common.primitives.Longs;
import com.google.common.util.concurrent.Uninterruptibles;
import java.time.Duration;
import java.util.List;
import java.util.OptionalLong;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.encoderua.drivers.core.Backoff;
import org.encoderua.drivers.core.Connection;
import org.encoderua.drivers.core.LineSlave;
import org.encoderua.drivers.core.Timebase;
import org.encoderua.drivers.link.EthernetLink;
import org.encoderua.drivers.link.EthernetPort;
import org.encoderua.drivers.link.LinkException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The thread that owns one EtherCAT line: it keeps the link open, and sends every frame. */
public final class EthercatMaster implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(EthercatMaster.class);
  private static final long TICK = Duration.ofMillis(50).toNanos();

  /** The longest cycle. A master that is running shows within it. */
  public static final Duration LONGEST_CYCLE = Duration.ofMillis(200);

  private static final Duration LISTENING = LONGEST_CYCLE.plusMillis(50);
  private static final Duration AFTER_ANOTHER_MASTER = Duration.ofSeconds(3);

  private final String linkName;
  private final EthernetPort port;
  private final Timebase time;
  private final Connection connection;
  private final Errands errands;
  private final Requests requests;
  private final LineReport report;
  private final Line line;
  private final Cycle cycle;
  private final Slave.Services services;
  private final Thread thread;
  private final Thread surveyor;
  private final CountDownLatch closed = new CountDownLatch(1);

  /** The interface's own address would not tell two masters on one machine apart. */
  private final long source = ThreadLocalRandom.current().nextLong(1L << 40);

  public EthercatMaster(
      String name, String linkName, EthernetPort port, Duration period, Timebase time) {
    this.linkName = linkName;
    this.port = port;
    this.time = time;
    connection = new Connection(name);
    errands = new Errands(period, time.nanos());
    requests = new Requests(errands, this::isInOperation);
    DistributedClocks clocks = new DistributedClocks(requests, time);
    report = new LineReport(name, requests, connection, time);
    line = new Line(linkName, requests, clocks, report, connection, time);
    cycle = new Cycle(period, clocks, errands, line, time);
    services = new Slave.Services(requests, line, cycle, period, clocks, time);
    thread = new Thread(this::run, "bus-" + name);
    thread.setDaemon(true);
    surveyor = new Thread(line::run, "line-" + name);
    surveyor.setDaemon(true);
  }

  private boolean isInOperation(int station) {
    return cycle.deliversFrom(station);
  }

  /** Adds a slave, before the start. Only such slaves ever change their state. */
  public Slave addSlave(Slave.Options options, Slave.Listener listener) {
    Slave slave = new Slave(options, listener, services);
    line.add(slave, options.sync0());
    return slave;
  }

  public Connection connection() {
    return connection;
  }

  /** The consumer is called on a thread of the master's, which it must not hold up. */
  public void reportTo(Consumer<List<LineSlave>> consumer) {
    report.deliverTo(consumer);
  }

  public void start() {
    thread.start();
    surveyor.start();
  }

  private void run() {
    Backoff backoff = new Backoff();
    do {
      try (EthernetLink link = port.open()) {
        Transceiver transceiver = new Transceiver(link, source, connection, time);
        OptionalLong other = OptionalLong.empty();
        while (awaitQuiet(transceiver, other)) {
          long began = time.nanos();
          try {
            other = serve(link, transceiver);
          } finally {
            requests.shut("the link is closed");
            transceiver.abandon();
            errands.abandon();
            if (time.nanos() - began > AFTER_ANOTHER_MASTER.toNanos()) {
              backoff.reset();
            }
          }
        }
      } catch (LinkException e) {
        down(Connection.State.OFFLINE, String.valueOf(e.getMessage()));
      } catch (RuntimeException e) {
        LOG.error("{} failed", thread.getName(), e);
        down(Connection.State.OFFLINE, "internal error: " + e);
      }
    } while (!Uninterruptibles.awaitUninterruptibly(
        closed, backoff.next().toNanos(), TimeUnit.NANOSECONDS));
  }

  /** Sends nothing while another master does. Returns false if closed meanwhile. */
  private boolean awaitQuiet(Transceiver transceiver, OptionalLong heard) throws LinkException {
    long until = time.nanos() + LISTENING.toNanos();
    OptionalLong other = heard;
    boolean told = false;
    while (closed.getCount() > 0) {
      if (other.isPresent()) {
        // By chance one of two that have both given way goes first, and the other hears it.
        long patience = AFTER_ANOTHER_MASTER.toNanos();
        until = time.nanos() + patience + (source % patience) / 2;
        if (!told) {
          told = true;
          down(Connection.State.MISCONFIGURED, describeOther(other.getAsLong()));
        }
      } else if (time.nanos() - until >= 0) {
        return true;
      }
      other = transceiver.receive(TICK);
    }
    return false;
  }

  private String describeOther(long address) {
    return "another master is active on %s, sending as %s; nothing is sent until it stops"
        .formatted(linkName, Transceiver.describe(address));
  }

  private void down(Connection.State state, String reason) {
    requests.shut(reason);
    connection.failed(state, reason);
    line.cutOff(reason);
  }

  /** Returns when closed, or with the address of another master. */
  private OptionalLong serve(EthernetLink link, Transceiver transceiver) throws LinkException {
    requests.open(link);
    line.lookSoon();
    long nextCycle = time.nanos();
    long nextTick = nextCycle;
    OptionalLong other = OptionalLong.empty();
    while (other.isEmpty() && closed.getCount() > 0) {
      long now = time.nanos();
      if (now - nextCycle >= 0) {
        nextCycle = cycle.nextAfter(now);
        cycle.run(transceiver);
      }
      requests.sendWaiting(transceiver);
      if (now - nextTick >= 0) {
        nextTick = now + TICK;
        line.slaves().forEach(slave -> slave.tick(now));
      }
      long untilErrands = errands.sendIfDue(transceiver, now);
      // A tick can wait for a cycle that comes soon after.
      long untilTick = nextCycle - nextTick < TICK / 4 ? Long.MAX_VALUE : nextTick - now;
      long wait = Longs.min(nextCycle - now, untilTick, untilErrands) - (time.nanos() - now);
      other = transceiver.receive(Math.max(0, wait));
    }
    return other;
  }

  /** Leaves the slaves as they are: stopping must not change them. */
  @Override
  public void close() {
    surveyor.interrupt();
    closed.countDown();
    Uninterruptibles.joinUninterruptibly(thread, 2, TimeUnit.SECONDS);
    Uninterruptibles.joinUninterruptibly(surveyor, 2, TimeUnit.SECONDS);
  }
}
