package org.encoderua.drivers.canopen;

import com.google.common.util.concurrent.Uninterruptibles;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.encoderua.drivers.core.Backoff;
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
  private volatile @Nullable CanLink link;

  public CanopenMaster(String name, String linkName, CanPort port, Timebase time) {
    this.linkName = linkName;
    this.port = port;
    this.time = time;
    connection = new Connection(name);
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

  private void run() {
    Backoff backoff = new Backoff();
    do {
      try (CanLink opened = port.open()) {
        // What was asked of an earlier link must not reach the bus now.
        outbox.clear();
        link = opened;
        connection.online(linkName);
        connection.steady();
        backoff.reset();
        nodes.forEach(CanopenNode::linkUp);
        serve(opened);
      } catch (LinkException e) {
        connection.failed(Connection.State.OFFLINE, String.valueOf(e.getMessage()));
      } catch (RuntimeException e) {
        LOG.error("{} failed", thread.getName(), e);
        connection.failed(Connection.State.OFFLINE, "internal error: " + e);
      }
    } while (!Uninterruptibles.awaitUninterruptibly(
        closed, backoff.next().toNanos(), TimeUnit.NANOSECONDS));
  }

  private void serve(CanLink open) throws LinkException {
    long garbage = 0;
    long nextTick = time.nanos();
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
        }
        CanFrame frame = open.receive(Math.min(untilDue, nextTick - now));
        if (frame != null) {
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
    closed.countDown();
    CanLink open = link;
    if (open != null) {
      open.wake();
    }
    Uninterruptibles.joinUninterruptibly(thread, 2, TimeUnit.SECONDS);
  }
}
