package org.encoderua.server.faults;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** One direction of an open link, in which frames suffer their faults. For the link's thread. */
final class Lane<F> {
  /** So long a frame waits for another to overtake it. */
  private static final long OVERTAKING = Duration.ofMillis(30).toNanos();

  private record Waiting<F>(F frame, long due) {}

  private final Mangler mangler;
  private final boolean inbound;
  private final Function<F, Optional<String>> step;
  private final UnaryOperator<F> truncation;
  private final Deque<Waiting<F>> queue = new ArrayDeque<>();
  private @Nullable Waiting<F> aside;

  Lane(
      Mangler mangler,
      boolean inbound,
      Function<F, Optional<String>> step,
      UnaryOperator<F> truncation) {
    this.mangler = mangler;
    this.inbound = inbound;
    this.step = step;
    this.truncation = truncation;
  }

  void offer(F frame) {
    Fault fault = mangler.fate(step.apply(frame), inbound).orElse(null);
    long now = System.nanoTime();
    Waiting<F> overtaken = aside;
    aside = null;
    if (fault == Fault.REORDERED) {
      aside = new Waiting<>(frame, now + OVERTAKING);
    } else if (fault != Fault.LOST) {
      F arriving = fault == Fault.TRUNCATED ? truncation.apply(frame) : frame;
      queue.add(new Waiting<>(arriving, now + (fault == Fault.DELAYED ? mangler.delayNanos() : 0)));
    }
    if (fault == Fault.DOUBLED) {
      queue.add(new Waiting<>(frame, now));
    }
    if (overtaken != null) {
      queue.add(new Waiting<>(overtaken.frame(), now));
    }
  }

  /** The next frame that has come through. */
  @Nullable F poll() {
    if (nanosUntilDue() > 0) {
      return null;
    }
    Waiting<F> next = queue.poll();
    if (next == null) {
      next = requireNonNull(aside);
      aside = null;
    }
    return next.frame();
  }

  long nanosUntilDue() {
    Waiting<F> next = queue.isEmpty() ? aside : queue.peek();
    return next == null ? Long.MAX_VALUE : next.due() - System.nanoTime();
  }
}
