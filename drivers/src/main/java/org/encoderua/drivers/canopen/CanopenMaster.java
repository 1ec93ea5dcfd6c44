package org.encoderua.drivers.canopen;

import com.google.common.util.concurrent.Uninterruptibles;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.encoderua.drivers.core.CanController;
import org.encoderua.drivers.core.Connection;
import org.encoderua.drivers.core.Timebase;
import org.encoderua.drivers.link.CanFrame;
import org.encoderua.drivers.link.CanLink;
import org.encoderua.drivers.link.CanPort;
import org.encoderua.drivers.link.LinkException;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The thread that owns one CAN bus: it keeps the link open, routes frames, and keeps time. */
public final class CanopenMaster implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(CanopenMaster.class);
  private static final long TICK = Duration.ofMillis(50).toNanos();

  private final String linkName;
  private final CanPort port;
  private final Timebase time;
  private final Connection connection;
  private final Thread thread;
  private final List<CanopenNode> nodes = new ArrayList<>();
  private final Routes routes = new Routes();
  private final Schedule schedule = new Schedule();
  private final Queue<CanFrame> outbox = new ConcurrentLinkedQueue<>();
  private final CountDownLatch closed = new CountDownLatch(1);
  private final Optional<TroubleLog> troubles;
  private final Recovery recovery;
  private final Withdrawal withdrawal = new Withdrawal();
  private volatile @Nullable CanLink link;

  public CanopenMaster(String name, String linkName, CanPort port, Timebase time) {
    this.linkName = linkName;
    this.port = port;
    this.time = time;
    connection = new Connection(name);
    recovery = new Recovery(connection);
    troubles = port.controller().map(controller -> new TroubleLog(name, controller, connection));
    thread = new Thread(this::run, "bus-" + name);
    thread.setDaemon(true);
  }

  /** Adds a node, before the start. Only such nodes are ever addressed. */
  public CanopenNode addNode(int nodeId, Duration timeout) {
    CanopenNode node = new CanopenNode(nodeId, timeout, this, routes, schedule, time);
    nodes.add(node);
    return node;
  }

  public Connection connection() {
    return connection;
  }

  public Optional<CanController> controller() {
    return port.controller();
  }

  public void start() {
    thread.start();
  }

  boolean isUp() {
    return link != null;
  }

  /** Queues a frame, and returns false if the link is down. */
  boolean send(CanFrame frame) {
    CanLink open = link;
    if (open == null) {
      return false;
    }
    outbox.add(frame);
    open.wake();
    return true;
  }

  Optional<String> misconfiguration() {
    return recovery.misconfiguration();
  }

  /** Returns what the user must do, where the link cannot drop a frame. */
  Optional<String> withdraw(int nodeId, Duration quiet) {
    withdrawal.request(nodeId, quiet, time.nanos());
    return port.toDropUnsent();
  }

  void answered(int nodeId) {
    withdrawal.settle(nodeId);
  }

  private void run() {
    do {
      try (CanLink opened = port.open()) {
        // What was asked of an earlier link must not reach the bus now.
        outbox.clear();
        withdrawal.clear();
        link = opened;
        recovery.opened(linkName, time.nanos());
        nodes.forEach(CanopenNode::linkUp);
        serve(opened);
      } catch (LinkException e) {
        failed(e);
      } catch (RuntimeException e) {
        LOG.error("{} failed", thread.getName(), e);
        failed(new LinkException("internal error: " + e));
      }
    } while (!Uninterruptibles.awaitUninterruptibly(
        closed, recovery.pause().toNanos(), TimeUnit.NANOSECONDS));
  }

  private void failed(LinkException failure) {
    if (closed.getCount() > 0) {
      boolean busOff = failure.kind() == LinkException.Kind.BUS_OFF;
      port.controller().ifPresent(controller -> controller.linkFailed(busOff));
      recovery.failed(failure);
    }
  }

  private void serve(CanLink open) throws LinkException {
    long garbage = 0;
    long heard = time.nanos();
    long nextTick = heard;
    // After a stall of this thread, frames that still wait in the link are no silence.
    long foundEmpty = heard;
    try {
      while (closed.getCount() > 0) {
        long now = time.nanos();
        long untilDue = schedule.run(now, outbox::add);
        for (CanFrame frame = outbox.poll(); frame != null; frame = outbox.poll()) {
          open.send(frame);
        }
        if (now - nextTick >= 0) {
          nextTick = now + TICK;
          nodes.forEach(node -> node.tick(now));
          connection.countDrops(open.garbage() - garbage);
          garbage = open.garbage();
          troubles.ifPresent(log -> log.look(now));
          recovery.holds(now);
          if (withdrawal.isDue(heard, foundEmpty)) {
            throw new LinkException(
                "the bus fell silent during a write; "
                    + port.toDropUnsent()
                        .orElse("the link is opened anew, to drop what is unsent"));
          }
        }
        CanFrame frame = open.receive(Math.min(untilDue, nextTick - now));
        if (frame == null) {
          foundEmpty = now;
        } else {
          heard = time.nanos();
          connection.countSample();
          routes.deliver(frame);
        }
      }
    } finally {
      // Before the link is closed, which can take a while.
      link = null;
      nodes.forEach(CanopenNode::linkDown);
    }
  }

  /** Leaves the devices as they are: stopping must not change them. */
  @Override
  public void close() {
    CanLink open = link;
    closed.countDown();
    if (open != null) {
      open.wake();
    } else {
      // It may be waiting for a terminal to start up.
      thread.interrupt();
    }
    Uninterruptibles.joinUninterruptibly(thread, 2, TimeUnit.SECONDS);
  }
}
