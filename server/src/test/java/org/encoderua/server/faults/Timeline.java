package org.encoderua.server.faults;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * The truths that have held, in order. Its clock runs only while it is looked at, so that a stall
 * of the test machine makes nothing old. Not thread-safe.
 */
final class Timeline {
  private static final long LONGEST_TICK = Duration.ofMillis(50).toNanos();
  private static final long MEMORY = Duration.ofMinutes(1).toNanos();

  /** A truth, and when it ended. */
  static final class Spell {
    final long number;
    final Truth truth;
    private long ended = Long.MAX_VALUE;

    private Spell(long number, Truth truth) {
      this.number = number;
      this.truth = truth;
    }
  }

  private final Supplier<Truth> source;
  private final Deque<Spell> spells = new ArrayDeque<>();
  private long looked = System.nanoTime();
  private long clock;

  Timeline(Supplier<Truth> source) {
    this.source = source;
    spells.add(new Spell(0, source.get()));
  }

  void look() {
    long now = System.nanoTime();
    clock += Math.min(now - looked, LONGEST_TICK);
    looked = now;
    // A truth is read in parts, between which the device may change.
    Truth seen = source.get();
    while (!seen.equals(present().truth)) {
      Truth again = source.get();
      if (again.equals(seen)) {
        present().ended = clock;
        spells.add(new Spell(present().number + 1, seen));
      }
      seen = again;
    }
    while (age(spells.getFirst()) > MEMORY) {
      spells.removeFirst();
    }
  }

  Spell present() {
    return spells.getLast();
  }

  /** For how many nanoseconds it has not been true. */
  long age(Spell spell) {
    return Math.max(0, clock - spell.ended);
  }

  Stream<Spell> since(long number) {
    return spells.stream().filter(spell -> spell.number >= number);
  }
}
