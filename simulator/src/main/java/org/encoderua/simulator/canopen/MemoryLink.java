package org.encoderua.simulator.canopen;

import java.util.ArrayDeque;
import java.util.Queue;
import java.util.concurrent.locks.Condition;
import java.util.concurrent.locks.ReentrantLock;
import org.encoderua.drivers.link.CanFrame;
import org.encoderua.drivers.link.CanLink;
import org.encoderua.drivers.link.LinkException;
import org.jspecify.annotations.Nullable;

/**
 * A link to a simulated bus. Like a CAN controller, it loses new frames while its queue is full.
 */
final class MemoryLink implements CanLink {
  static final int QUEUE_FRAMES = 8192;

  private final SimulatedCanBus bus;
  private final boolean pluggable;
  private final ReentrantLock lock = new ReentrantLock();
  private final Condition news = lock.newCondition();
  private final Queue<CanFrame> received = new ArrayDeque<>();
  private boolean woken;
  private volatile @Nullable String endedBecause;

  MemoryLink(SimulatedCanBus bus, boolean pluggable) {
    this.bus = bus;
    this.pluggable = pluggable;
  }

  @Override
  public void send(CanFrame frame) throws LinkException {
    requireAlive();
    if (!bus.offer(frame, this)) {
      throw new LinkException(
          "the simulated CAN bus takes no more frames; start it, or send fewer");
    }
  }

  @Override
  public @Nullable CanFrame receive(long timeoutNanos) throws LinkException {
    lock.lock();
    try {
      long left = timeoutNanos;
      while (endedBecause == null && !woken && received.isEmpty() && left > 0) {
        left = news.awaitNanos(left);
      }
      requireAlive();
      if (received.isEmpty()) {
        woken = false;
      }
      return received.poll();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return null;
    } finally {
      lock.unlock();
    }
  }

  @Override
  public void wake() {
    announce(() -> woken = true);
  }

  @Override
  public long garbage() {
    return 0;
  }

  @Override
  public void close() {
    end("the link to the simulated CAN bus is closed");
  }

  boolean pluggable() {
    return pluggable;
  }

  /** Returns false if the frame was lost. */
  boolean deliver(CanFrame frame) {
    lock.lock();
    try {
      news.signalAll();
      return received.size() < QUEUE_FRAMES && received.add(frame);
    } finally {
      lock.unlock();
    }
  }

  void end(String reason) {
    bus.forget(this);
    announce(() -> endedBecause = reason);
  }

  private void announce(Runnable change) {
    lock.lock();
    try {
      change.run();
      news.signalAll();
    } finally {
      lock.unlock();
    }
  }

  private void requireAlive() throws LinkException {
    String reason = endedBecause;
    if (reason != null) {
      throw new LinkException(reason);
    }
  }
}
