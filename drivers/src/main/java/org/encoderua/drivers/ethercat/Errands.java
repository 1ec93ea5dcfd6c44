package org.encoderua.drivers.ethercat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicInteger;
import org.encoderua.drivers.ethercat.wire.Datagram;
import org.encoderua.drivers.ethercat.wire.Errand;
import org.encoderua.drivers.ethercat.wire.Frame;
import org.encoderua.drivers.link.LinkException;

/**
 * The errands for slaves in operation, which are mostly their supervision. A frame costs far more
 * than a datagram, so they ride in a fast cycle's frames, and are gathered beside a slow one.
 */
final class Errands {
  /** The longest that a step waits for company. */
  private static final long GATHERING = Duration.ofMillis(2).toNanos();

  /** So many frames may go without waiting, after a quiet time. */
  private static final int BURST = 16;

  private static final long NANOS_A_BYTE = 80;

  private record Step(Errand errand, Datagram datagram, CompletableFuture<Boolean> done) {}

  /** Steps that share a frame. */
  final class Load implements Transceiver.Outcome {
    private final List<Step> steps = new ArrayList<>();
    private final List<Datagram> datagrams = new ArrayList<>();

    List<Datagram> datagrams() {
      return datagrams;
    }

    @Override
    public void returned(List<Datagram> back, long sent, long received) {
      for (int i = 0; i < steps.size(); i++) {
        advance(steps.get(i), Optional.of(back.get(i)));
      }
    }

    @Override
    public void lost() {
      steps.forEach(step -> advance(step, Optional.empty()));
    }
  }

  private final boolean ride;
  private final int mostRiding;
  private final Queue<Step> waiting = new ConcurrentLinkedQueue<>();
  private final AtomicInteger open = new AtomicInteger();
  private long nextFrame;

  Errands(Duration period, long now) {
    ride = period.toNanos() <= GATHERING;
    // They may make the cycle's frame longer by a quarter of the cycle.
    mostRiding = (int) Math.min(Frame.ROOM, period.toNanos() / 4 / NANOS_A_BYTE);
    nextFrame = now;
  }

  /** Whether the cycle takes them all, so that the bus's thread need not wake for one. */
  boolean ride() {
    return ride;
  }

  boolean anyOpen() {
    return open.get() > 0;
  }

  /** Any thread may call it. The result comes when the errand is done. */
  CompletableFuture<?> add(Errand errand) {
    CompletableFuture<Boolean> done = new CompletableFuture<>();
    open.incrementAndGet();
    queue(errand, done);
    return done;
  }

  private void advance(Step step, Optional<Datagram> returned) {
    step.errand().returned(returned);
    queue(step.errand(), step.done());
  }

  private void queue(Errand errand, CompletableFuture<Boolean> done) {
    Optional<Datagram> next = errand.next();
    if (next.isPresent()) {
      waiting.add(new Step(errand, next.get(), done));
    } else {
      open.decrementAndGet();
      done.complete(true);
    }
  }

  /** What fits into a cyclic frame that has so many bytes left. */
  Load riders(int room) {
    return load(Math.min(room, mostRiding));
  }

  private Load load(int room) {
    Load load = new Load();
    int free = room;
    for (Step step = waiting.peek();
        step != null && step.datagram().size() <= free;
        step = waiting.peek()) {
      load.steps.add(waiting.remove());
      load.datagrams.add(step.datagram());
      free -= step.datagram().size();
    }
    return load;
  }

  /** Sends all that waits, in frames of its own. */
  void sendAll(Transceiver transceiver) throws LinkException {
    while (!waiting.isEmpty()) {
      Load load = load(Frame.ROOM);
      transceiver.send(load.datagrams(), load);
    }
  }

  /** Does that beside a slow cycle, and returns the nanoseconds until it is due again. */
  long sendIfDue(Transceiver transceiver, long now) throws LinkException {
    if (ride || waiting.isEmpty()) {
      return Long.MAX_VALUE;
    }
    if (nextFrame - now > 0) {
      return nextFrame - now;
    }
    nextFrame = now + GATHERING - Math.min(now - nextFrame, BURST * GATHERING);
    sendAll(transceiver);
    return Long.MAX_VALUE;
  }

  /** Ends those that wait, unfinished. */
  void abandon() {
    for (Step step = waiting.poll(); step != null; step = waiting.poll()) {
      open.decrementAndGet();
      step.done().complete(false);
    }
  }
}
