package org.encoderua.server.faults;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Decides what befalls the frames of one link, in both directions: by chance from a seed, or at a
 * chosen step. A step is a frame that belongs to a procedure, as opposed to the cyclic traffic.
 */
final class Mangler {
  private final Random random;
  private final Duration timeout;
  private final Consumer<Fault> cut;
  private final List<String> steps = new ArrayList<>();
  private final Map<Fault, Long> counts = new ConcurrentHashMap<>();
  private @Nullable Aim aim;
  private @Nullable Fault forNextFrame;
  private Optional<String> hit = Optional.empty();
  private double rate;

  /**
   * Two frames that swap on their way out and again on their way back have traded their data, which
   * no EtherCAT master can tell. So a storm reorders in one direction.
   */
  private boolean reordersInbound;

  /** A fault at the first step for which the test holds, given the steps up to and with that. */
  record Aim(Fault fault, String where, Predicate<List<String>> test) {
    static Aim atStep(Fault fault, int step) {
      return new Aim(fault, "step " + step, steps -> steps.size() > step);
    }

    /** At the step with the last of these texts, once the others have come in their order. */
    static Aim at(Fault fault, String... texts) {
      return new Aim(
          fault,
          String.join(", then ", texts),
          steps -> {
            int found = 0;
            for (int i = 0; i < steps.size() && found < texts.length; i++) {
              found += steps.get(i).contains(texts[found]) ? 1 : 0;
            }
            return found == texts.length;
          });
    }

    /** Only notes the steps. */
    static Aim nowhere() {
      return new Aim(Fault.LOST, "no step", steps -> false);
    }
  }

  Mangler(long seed, Duration timeout, Consumer<Fault> cut) {
    random = new Random(seed);
    this.timeout = timeout;
    this.cut = cut;
  }

  /** From now on this share of all frames is mangled. */
  synchronized void storm(double share) {
    reordersInbound = rate == 0 ? random.nextBoolean() : reordersInbound;
    rate = share;
  }

  synchronized void aim(Aim next) {
    aim = next;
    steps.clear();
    hit = Optional.empty();
  }

  /** Ends the aim, and returns the step that it has hit. A cut there is complete by then. */
  synchronized Optional<String> disarm() {
    aim = null;
    return hit;
  }

  synchronized List<String> steps() {
    return List.copyOf(steps);
  }

  /** It takes no lock, since an oracle asks under its own, which a cut needs. */
  long count(Fault fault) {
    return counts.getOrDefault(fault, 0L);
  }

  /** A step that is seen elsewhere than on the link. A frame's fault goes to the next one there. */
  synchronized void pass(String step) {
    Fault fault = aimedAt(step);
    if (fault != null && Fault.OF_FRAMES.contains(fault)) {
      forNextFrame = fault;
    }
  }

  /** The fault of a frame, if it has one. A cut is made at once, and takes a reply with it. */
  synchronized Optional<Fault> fate(Optional<String> step, boolean inbound) {
    Fault fault = step.map(text -> aimedAt((inbound ? "< " : "> ") + text)).orElse(null);
    if (fault != null && Fault.CUTS.contains(fault)) {
      return inbound ? Optional.of(Fault.LOST) : Optional.empty();
    }
    if (fault == null) {
      fault = forNextFrame == null ? byChance(inbound) : forNextFrame;
      forNextFrame = null;
    }
    if (fault != null) {
      counts.merge(fault, 1L, Long::sum);
    }
    return Optional.ofNullable(fault);
  }

  private @Nullable Fault aimedAt(String step) {
    if (aim == null) {
      return null;
    }
    steps.add(step);
    if (hit.isPresent() || !aim.test().test(steps)) {
      return null;
    }
    hit = Optional.of(step);
    if (Fault.CUTS.contains(aim.fault())) {
      counts.merge(aim.fault(), 1L, Long::sum);
      cut.accept(aim.fault());
    }
    return aim.fault();
  }

  private @Nullable Fault byChance(boolean inbound) {
    if (rate == 0 || random.nextDouble() >= rate) {
      return null;
    }
    Fault fault = Fault.OF_FRAMES.get(random.nextInt(Fault.OF_FRAMES.size()));
    return fault == Fault.REORDERED && inbound != reordersInbound ? null : fault;
  }

  /** Up to twice the time-out. In a storm most are short, or nothing would ever be done. */
  synchronized long delayNanos() {
    double share = random.nextDouble();
    return (long) (2 * timeout.toNanos() * (rate > 0 ? Math.pow(share, 8) : share));
  }

  synchronized int shorterThan(int length) {
    return length == 0 ? 0 : random.nextInt(length);
  }
}
