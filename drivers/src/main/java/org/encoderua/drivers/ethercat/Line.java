package org.encoderua.drivers.ethercat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.encoderua.drivers.core.Connection;
import org.encoderua.drivers.core.DeviceException;
import org.encoderua.drivers.core.DeviceException.Kind;
import org.encoderua.drivers.core.Timebase;
import org.encoderua.drivers.ethercat.wire.Datagram;
import org.encoderua.drivers.ethercat.wire.SyncChannel;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The thread that keeps knowing which slave is where, and fetches their emergencies. */
final class Line implements Cycle.Observer {
  private static final Logger LOG = LoggerFactory.getLogger(Line.class);

  /** The cycle shows only a change in number. Another order is found at this pace. */
  private static final Duration PERIOD = Duration.ofMillis(500);

  private static final Duration REST = Duration.ofMillis(10);
  private static final int LOOKS = 5;

  private final String linkName;
  private final Requests wire;
  private final Survey survey;
  private final DistributedClocks clocks;
  private final LineReport report;
  private final Connection connection;
  private final Timebase time;
  private final List<Slave> slaves = new ArrayList<>();
  private final Semaphore news = new Semaphore(0);
  private final CountDownLatch firstVerdict = new CountDownLatch(1);
  private volatile List<Station> stations = List.of();
  private volatile int counted;
  private volatile boolean mailWaits;
  private volatile boolean stale = true;
  private boolean alignsClocks;

  Line(
      String linkName,
      Requests wire,
      DistributedClocks clocks,
      LineReport report,
      Connection connection,
      Timebase time) {
    this.linkName = linkName;
    this.wire = wire;
    survey = new Survey(wire, time);
    this.clocks = clocks;
    this.report = report;
    this.connection = connection;
    this.time = time;
  }

  void add(Slave slave, boolean needsClocks) {
    slaves.add(slave);
    alignsClocks |= needsClocks;
  }

  List<Slave> slaves() {
    return slaves;
  }

  List<Station> stations() {
    return stations;
  }

  /** Waits until it is known for the first time whether there is a line. */
  void awaitFirstVerdict() {
    try {
      if (!firstVerdict.await(30, TimeUnit.SECONDS)) {
        LOG.debug("{}: the first survey takes long", linkName);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  @Override
  public void seen(int slaveCount, boolean mail) {
    counted = slaveCount;
    if (mail) {
      mailWaits = true;
    }
    if ((mail || slaveCount != stations.size()) && news.availablePermits() == 0) {
      news.release();
    }
  }

  void lookSoon() {
    stale = true;
    news.release();
  }

  /** The link has failed, or has been given up to another master. */
  void cutOff(String reason) {
    slaves.forEach(slave -> slave.lose(reason));
    firstVerdict.countDown();
    lookSoon();
  }

  /** Runs until the thread is interrupted. */
  void run() {
    try {
      long surveyed = time.nanos();
      while (true) {
        if (news.tryAcquire(surveyed + PERIOD.toNanos() - time.nanos(), TimeUnit.NANOSECONDS)) {
          news.drainPermits();
        }
        try {
          if (stale || counted != stations.size() || time.nanos() - surveyed >= PERIOD.toNanos()) {
            stale = false;
            surveyed = time.nanos();
            look();
          }
          collectMail();
        } catch (DeviceException e) {
          LOG.debug("{}: {}", linkName, e.getMessage());
        } catch (RuntimeException e) {
          LOG.error("the survey of {} failed", linkName, e);
        }
        time.pause(REST);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private void look() throws DeviceException {
    List<Station> found = stations;
    for (int i = 0; i < LOOKS; i++) {
      List<Station> before = found;
      found = survey.look(count(), before);
      if (found.equals(before)) {
        publish(found);
        return;
      }
    }
  }

  private int count() throws DeviceException {
    try {
      int count = survey.count();
      if (count == 0) {
        throw new DeviceException(
            Kind.NO_COMMUNICATION, "frames come back, but from no slave; check the link's name");
      }
      return count;
    } catch (DeviceException e) {
      counted = 0;
      if (wire.isOpen() && !Thread.currentThread().isInterrupted()) {
        connection.failed(Connection.State.OFFLINE, linkName + ": " + e.getMessage());
        firstVerdict.countDown();
      }
      publish(List.of());
      throw e;
    }
  }

  private void publish(List<Station> found) throws DeviceException {
    List<Station> before = stations;
    if (!found.equals(before)) {
      if (alignsClocks) {
        clocks.align(found, () -> slaves.forEach(Slave::clockJumps));
      }
      stations = found;
      survey.published();
      report.changed(before, found);
      slaves.forEach(slave -> slave.lineChanged(found));
    } else if (!found.isEmpty()) {
      connection.steady();
    }
    if (!found.isEmpty()) {
      if (connection.state() != Connection.State.ONLINE && wire.isOpen()) {
        connection.online("%s, with %d slaves".formatted(linkName, found.size()));
      }
      firstVerdict.countDown();
    }
    report.refresh(found);
  }

  private void collectMail() throws DeviceException {
    if (!mailWaits) {
      return;
    }
    mailWaits = false;
    List<Attachment> attached = slaves.stream().flatMap(slave -> slave.held().stream()).toList();
    List<Datagram> states = wire.exchange(attached.stream().map(Attachment::askForMail).toList());
    for (int i = 0; i < attached.size(); i++) {
      if ((states.get(i).data()[0] & SyncChannel.MAILBOX_FULL) != 0) {
        attached.get(i).mailbox().collect();
      }
    }
  }
}
