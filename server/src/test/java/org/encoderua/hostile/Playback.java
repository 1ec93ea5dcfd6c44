package org.encoderua.hostile;

import java.time.Instant;
import java.util.Arrays;
import java.util.Deque;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.function.Function;
import org.encoderua.drivers.link.LinkException;
import org.encoderua.drivers.link.Tap;
import org.jspecify.annotations.Nullable;

/** Plays an input's frames to a bus's thread without waiting, and watches that thread. */
final class Playback<T> implements Tap<T> {
  /** A pause is the square of its byte times this, and so at most 6.5 s. */
  static final long STEP = 100_000;

  private final Deque<byte[]> messages;
  private final Function<byte[], Optional<T>> frames;
  private final CountDownLatch closed = new CountDownLatch(1);
  private volatile Thread thread;
  private volatile Throwable failure;
  private long allocated;
  private long now;
  private long due = -1;
  private long missed;

  Playback(Deque<byte[]> messages, Function<byte[], Optional<T>> frames) {
    this.messages = messages;
    this.frames = frames;
  }

  /** A message that is no frame counts as a missed one. */
  @Override
  public @Nullable T receive(long timeoutNanos) throws LinkException {
    byte[] next = messages.peek();
    if (next == null) {
      throw new LinkException("the input has ended");
    }
    if (due < 0) {
      int pause = next.length == 0 ? 0 : next[0] & 0xFF;
      due = now + STEP * pause * pause;
    }
    // Each tick of a long pause does the same, so most are left out.
    now = Math.min(due, now + Math.max(Math.max(1, timeoutNanos), (due - now) / 2));
    if (now < due) {
      return null;
    }
    due = -1;
    messages.remove();
    Optional<T> frame =
        next.length < 2 ? Optional.empty() : frames.apply(Arrays.copyOfRange(next, 1, next.length));
    missed += frame.isEmpty() ? 1 : 0;
    return frame.orElse(null);
  }

  @Override
  public long nanos() {
    return now;
  }

  @Override
  public Instant time() {
    return Instant.EPOCH.plusNanos(now);
  }

  @Override
  public long missed() {
    return missed;
  }

  @Override
  public void close() {
    allocated = Bounds.allocated();
    thread = Thread.currentThread();
    thread.setUncaughtExceptionHandler((unused, thrown) -> failure = thrown);
    closed.countDown();
  }

  void awaitEnd() throws InterruptedException {
    closed.await();
  }

  void requireNoFailure() throws InterruptedException {
    thread.join();
    if (failure != null) {
      throw new AssertionError("the bus's thread has died", failure);
    }
  }

  long allocated() {
    return allocated;
  }
}
