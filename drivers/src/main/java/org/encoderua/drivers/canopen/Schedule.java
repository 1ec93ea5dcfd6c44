package org.encoderua.drivers.canopen;

import java.time.Duration;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.encoderua.drivers.link.CanFrame;

/** The frames that the master sends again and again: SYNC, guarding and PDO requests. */
final class Schedule {
  private final Map<CanFrame, Slot> slots = new HashMap<>();

  private static final class Slot {
    /** A SYNC serves several nodes, and runs at the shortest period that one of them asks for. */
    final Map<Object, Long> periods = new HashMap<>();

    long period;
    long due;
  }

  synchronized void add(Object owner, CanFrame frame, Duration period, long now) {
    Slot slot = slots.computeIfAbsent(frame, unused -> new Slot());
    if (slot.periods.isEmpty()) {
      slot.due = now;
    }
    slot.periods.merge(owner, period.toNanos(), Math::min);
    slot.period = Collections.min(slot.periods.values());
  }

  synchronized void remove(Object owner) {
    slots.values().forEach(slot -> slot.periods.remove(owner));
    slots.values().removeIf(slot -> slot.periods.isEmpty());
    slots.values().forEach(slot -> slot.period = Collections.min(slot.periods.values()));
  }

  /**
   * Hands over the frames that are due. Periods that were missed are not made up for.
   *
   * @return the nanoseconds until the next one is due
   */
  synchronized long run(long now, Consumer<CanFrame> send) {
    long next = Long.MAX_VALUE;
    for (Map.Entry<CanFrame, Slot> entry : slots.entrySet()) {
      Slot slot = entry.getValue();
      if (now - slot.due >= 0) {
        send.accept(entry.getKey());
        slot.due = now - slot.due < slot.period ? slot.due + slot.period : now + slot.period;
      }
      next = Math.min(next, slot.due - now);
    }
    return next;
  }
}
