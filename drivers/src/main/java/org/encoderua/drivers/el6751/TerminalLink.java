package org.encoderua.drivers.el6751;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.concurrent.locks.Condition;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.encoderua.drivers.core.CanController;
import org.encoderua.drivers.core.Timebase;
import org.encoderua.drivers.link.CanFrame;
import org.encoderua.drivers.link.CanLink;
import org.encoderua.drivers.link.LinkException;
import org.encoderua.drivers.link.Outbox;
import org.jspecify.annotations.Nullable;

/**
 * A terminal in operation. The line's thread brings its inputs and fetches its outputs; the CAN
 * bus's thread sends and receives. Neither waits for the other longer than a copy takes.
 */
final class TerminalLink implements CanLink {
  /** Half a second of a full bus. */
  private static final int INBOX = 4096;

  private static final Duration TO_LEAVE_BUS_OFF = Duration.ofMillis(500);

  private final TerminalOptions options;
  private final Layout layout;
  private final CanController controller;
  private final Runnable release;
  private final Timebase time;
  private final ReentrantLock lock = new ReentrantLock();
  private final Condition news = lock.newCondition();
  private final ArrayDeque<CanFrame> inbox = new ArrayDeque<>();
  private final Outbox outbox;
  private final Handshake handshake;
  private final StatusWatch status;
  private final Pace pace;
  private long lastInStep;
  private long lastOutputs;
  private boolean ready;
  private boolean busOff;
  private boolean woken;
  private @Nullable LinkException failure;

  TerminalLink(
      TerminalOptions options,
      Layout layout,
      CanController controller,
      Runnable release,
      Timebase time) {
    this.options = options;
    this.layout = layout;
    this.controller = controller;
    this.release = release;
    this.time = time;
    outbox = new Outbox(controller, time);
    handshake = new Handshake(layout);
    status = new StatusWatch(controller);
    pace = new Pace(options.bitrate(), time.nanos());
  }

  byte[] outputs() {
    lock.lock();
    try {
      if (handshake.mayAdvance() && failure == null) {
        offerWaitingFrames();
      }
      lastOutputs = time.nanos();
      // Only before any frame was handed over, so that the reset cannot send an old one.
      return handshake.outputs(busOff && !ready);
    } finally {
      lock.unlock();
    }
  }

  private void offerWaitingFrames() {
    int count = pace.admit(Math.min(outbox.expire(), layout.outboundRoom()), time.nanos());
    if (count > 0) {
      handshake.offer(Stream.generate(outbox::take).limit(count).toList());
    }
  }

  /** The time is that at which their frame was sent. */
  void inputs(byte[] data, long sent) {
    lock.lock();
    try {
      if (sent - lastOutputs >= 0) {
        handshake.latestOutputsReturned();
      }
      if (failure == null) {
        accept(data);
      }
    } finally {
      lock.unlock();
    }
  }

  private void accept(byte[] data) {
    Layout.Inputs inputs = layout.read(data);
    int before = inbox.size();
    handshake.accept(inputs, data, this::keep).ifPresent(this::lose);
    status.accept(inputs.status(), inbox.size() > before);
    busOff = inputs.status().busOff();
    if (busOff && ready) {
      fail(LinkException.busOff(options.name(), ""));
    }
    if (handshake.mayOffer()) {
      lastInStep = time.nanos();
    }
    if (!ready || !inbox.isEmpty()) {
      news.signalAll();
    }
  }

  private void keep(CanFrame frame) {
    if (inbox.size() < INBOX) {
      inbox.add(frame);
    } else {
      controller.count(CanController.Trouble.RECEIVE_OVERFLOW);
    }
  }

  void lose(String reason) {
    fail(new LinkException(options.name() + ": " + reason));
  }

  private void fail(LinkException why) {
    lock.lock();
    try {
      failure = failure == null ? why : failure;
      news.signalAll();
    } finally {
      lock.unlock();
    }
  }

  /** Waits until the counters agree, and the controller is on the bus. */
  void awaitReadiness() throws LinkException {
    lock.lock();
    try {
      lastInStep = time.nanos();
      await(handshake::isInStep, Long.MAX_VALUE);
      await(() -> !busOff, TO_LEAVE_BUS_OFF.plus(options.cycle().multipliedBy(4)).toNanos());
      if (busOff) {
        throw LinkException.busOff(options.name(), "");
      }
      ready = true;
    } finally {
      lock.unlock();
    }
  }

  @Override
  public void send(CanFrame frame) throws LinkException {
    lock.lock();
    try {
      requireSound();
      outbox.add(frame);
    } finally {
      lock.unlock();
    }
  }

  @Override
  public @Nullable CanFrame receive(long timeoutNanos) throws LinkException {
    lock.lock();
    try {
      await(() -> woken || !inbox.isEmpty(), timeoutNanos);
      woken &= !inbox.isEmpty();
      return inbox.poll();
    } finally {
      lock.unlock();
    }
  }

  private void await(BooleanSupplier done, long timeoutNanos) throws LinkException {
    long began = time.nanos();
    try {
      requireSound();
      while (!done.getAsBoolean() && time.nanos() - began < timeoutNanos) {
        long now = time.nanos();
        news.awaitNanos(
            Math.min(timeoutNanos - (now - began), lastInStep + Terminal.TIMEOUT.toNanos() - now));
        requireSound();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new LinkException("the server is stopping", e);
    }
  }

  private void requireSound() throws LinkException {
    if (time.nanos() - lastInStep >= Terminal.TIMEOUT.toNanos()) {
      lose("it has exchanged no frames for " + Terminal.TIMEOUT.toSeconds() + " s");
    }
    if (failure != null) {
      throw failure;
    }
  }

  @Override
  public void wake() {
    lock.lock();
    try {
      woken = true;
      news.signalAll();
    } finally {
      lock.unlock();
    }
  }

  @Override
  public long garbage() {
    return 0;
  }

  @Override
  public void close() {
    lose("its link is closed");
    release.run();
  }
}
