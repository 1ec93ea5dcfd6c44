package org.encoderua.server.faults;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.encoderua.server.faults.Order.Answer;
import org.encoderua.server.faults.Order.Outcome;
import org.encoderua.server.faults.Order.Verb;
import org.encoderua.server.faults.Timeline.Spell;
import org.encoderua.server.faults.Truth.Datum;
import org.jspecify.annotations.Nullable;

/** Judges what users are told of one encoder by what its simulation really holds. Thread-safe. */
final class Oracle {
  private static final int DIARY = 40;

  /** A command, from its start until that of the next. */
  private static final class Case {
    final Order order;
    final Spell start;
    final long doubledBefore;
    final Set<Datum> known = new HashSet<>();
    @Nullable Answer answer;

    Case(Order order, Spell start, long doubledBefore) {
      this.order = order;
      this.start = start;
      this.doubledBefore = doubledBefore;
    }
  }

  private final String name;
  private final Timeline timeline;
  private final long patience;
  private final boolean keepsOrder;
  private final LongSupplier doubled;
  private final Truth factory;
  private final Set<String> violations = new LinkedHashSet<>();
  private final Deque<String> diary = new ArrayDeque<>();

  /** The references that need no alarm: more than one after a command with an unknown outcome. */
  private final Set<Datum> agreed = new HashSet<>();

  private @Nullable Case latest;
  private @Nullable Spell shown;
  private long oldestAllowed;
  private long lastRestart = -1;
  private boolean alarm;
  private int outages;

  /**
   * Begins with the device as it is.
   *
   * @param patience how long a value may stay Good after it has ceased to be true
   * @param keepsOrder whether the protocol can tell an older value from a newer one
   * @param doubled how many frames were doubled that the device cannot tell from new ones
   */
  Oracle(
      String name,
      Supplier<Truth> truth,
      Duration patience,
      boolean keepsOrder,
      LongSupplier doubled) {
    this.name = name;
    timeline = new Timeline(truth);
    this.patience = patience.toNanos();
    this.keepsOrder = keepsOrder;
    this.doubled = doubled;
    factory = timeline.present().truth;
    agreed.add(factory.datum());
  }

  synchronized Truth look() {
    Spell before = timeline.present();
    timeline.look();
    Truth now = timeline.present().truth;
    if (!now.datum().equals(before.truth.datum())
        || !now.executed().equals(before.truth.executed())) {
      note(now.toString());
    }
    if (shown != null && timeline.age(shown) > patience) {
      Truth old = shown.truth;
      shown = matches(old.counts()).stream().reduce((first, second) -> second).orElse(null);
      require(shown != null, () -> "a stale value stays Good: " + old);
    }
    return now;
  }

  private List<Spell> matches(long counts) {
    return timeline
        .since(oldestAllowed)
        .filter(spell -> spell.truth.counts() == counts && timeline.age(spell) <= patience)
        .toList();
  }

  /** A Good position from a driver, whose news come in order with the alarm and the commands. */
  synchronized void show(long counts, double revolutions) {
    List<Spell> fitting =
        matches(counts).stream()
            .filter(
                spell ->
                    Math.abs(revolutions * spell.truth.datum().countsPerRevolution() - counts)
                        < 0.01)
            .toList();
    if (admit(fitting, counts, " at " + revolutions + " revolutions")) {
      if (alarm && latest != null && latest.answer == null) {
        fitting.forEach(spell -> latest.known.add(spell.truth.datum()));
      }
      requireAgreed(fitting);
    }
  }

  /** A Good position from a subscription, which lags behind the answers to commands. */
  synchronized void glimpse(long counts) {
    admit(matches(counts), counts, "");
  }

  private boolean admit(List<Spell> fitting, long counts, String more) {
    require(
        !fitting.isEmpty(),
        () -> "a wrong or stale value is Good: " + counts + more + pastOf(counts));
    shown = fitting.isEmpty() ? null : fitting.get(fitting.size() - 1);
    if (shown != null && keepsOrder) {
      oldestAllowed = fitting.get(0).number;
    }
    return shown != null;
  }

  private String pastOf(long counts) {
    return timeline
        .since(0)
        .filter(spell -> spell.truth.counts() == counts)
        .map(
            spell ->
                "; it was true %d changes and %d ms ago, under %s"
                    .formatted(
                        timeline.present().number - spell.number,
                        Duration.ofNanos(timeline.age(spell)).toMillis(),
                        spell.truth.datum()))
        .collect(Collectors.joining());
  }

  private void requireAgreed(List<Spell> fitting) {
    require(
        alarm
            || (latest != null && latest.answer == null)
            || fitting.stream().anyMatch(spell -> agreed.contains(spell.truth.datum())),
        () ->
            "a reference is lost silently: %s is Good, and users have set %s"
                .formatted(fitting.get(0).truth.datum(), agreed));
  }

  /** The position is not Good. */
  synchronized void withhold(String why) {
    if (shown != null) {
      outages++;
      note(why);
    }
    shown = null;
  }

  synchronized void alarm(boolean active) {
    if (alarm != active) {
      note("alarm " + active);
    }
    alarm = active;
  }

  synchronized boolean hasAlarm() {
    return alarm;
  }

  synchronized int outages() {
    return outages;
  }

  synchronized boolean showsGood() {
    return shown != null;
  }

  synchronized boolean showsTheTruth() {
    Truth now = look();
    return shown != null
        && shown.truth.counts() == now.counts()
        && shown.truth.datum().equals(now.datum());
  }

  /** Whether the device's present reference is one that users have set. */
  synchronized boolean isAgreed() {
    return agreed.contains(look().datum());
  }

  synchronized void begin(Order order) {
    audit();
    note(order.toString());
    latest = new Case(order, timeline.present(), doubled.getAsLong());
    latest.known.add(latest.start.truth.datum());
  }

  synchronized void end(Answer answer) {
    look();
    note(answer.toString());
    Case now = requireNonNull(latest);
    now.answer = answer;
    if (answer.isDone()) {
      require(tookEffect(now, answer), () -> "Good, but not done: " + now.order);
      Datum before = now.start.truth.datum();
      // After a scaling that raises the alarm, a return to the old reference is no loss.
      if (now.order.verb() != Verb.SCALE
          || (before.offset() == 0 && agreed.equals(Set.of(before)))) {
        agreed.clear();
      }
    } else if (answer.outcome() == Outcome.REFUSED && now.order.verb() == Verb.SCALE) {
      require(
          isScaled(now.start.truth, now.order) || !isScaled(look(), now.order) || restarted(now),
          () -> "refused, but done: " + now.order);
    }
    if (answer.outcome() != Outcome.REFUSED) {
      intended(now).forEach(agreed::add);
    }
  }

  /** After this no value from before the latest command may be Good, if that was done. */
  synchronized void forgetTheTimeBefore() {
    Case now = requireNonNull(latest);
    if (requireNonNull(now.answer).isDone()) {
      long first = effects(now).mapToLong(spell -> spell.number).min().orElse(0);
      if (now.order.verb() != Verb.STORE) {
        oldestAllowed = Math.max(oldestAllowed, first);
      }
    }
  }

  /** The device has restarted, and so may have returned to any scaling that it had stored. */
  synchronized void noteRestart() {
    look();
    lastRestart = timeline.present().number;
  }

  private boolean restarted(Case command) {
    return lastRestart >= command.start.number;
  }

  private static boolean isScaled(Truth truth, Order order) {
    return truth.datum().sameScale(order.scaling());
  }

  /** The spells since the device carried a command out. */
  private Stream<Spell> effects(Case command) {
    Verb verb = command.order.verb();
    return timeline
        .since(command.start.number)
        .filter(
            spell ->
                verb == Verb.SCALE
                    ? isScaled(spell.truth, command.order)
                    : spell.truth.count(verb) > command.start.truth.count(verb));
  }

  private boolean tookEffect(Case command, Answer answer) {
    boolean needsDefaults = command.order.verb() == Verb.RESTORE && answer.active();
    return effects(command)
        .anyMatch(spell -> !needsDefaults || spell.truth.datum().sameScale(factory.datum()));
  }

  /** The references that a user has asked for by a command. */
  private Stream<Datum> intended(Case command) {
    Datum before = command.start.truth.datum();
    return switch (command.order.verb()) {
      case PRESET ->
          effects(command)
              .map(spell -> spell.truth)
              .filter(truth -> truth.counts() == command.order.value())
              .map(Truth::datum);
      // A preset that the scaling has erased must show.
      case SCALE ->
          command.known.stream().anyMatch(datum -> datum.offset() == 0) || before.offset() == 0
              ? Stream.of(command.order.scaling())
              : Stream.empty();
      case STORE -> command.known.stream();
      case RESTORE -> Stream.concat(command.known.stream(), Stream.of(factory.datum()));
    };
  }

  /** Counts what the device has carried out since the latest command began, however late. */
  synchronized void audit() {
    Truth now = look();
    for (Verb verb : now.executed().keySet()) {
      int times = now.count(verb) - (latest == null ? factory : latest.start.truth).count(verb);
      long most = latest == null ? 0 : mostRuns(latest, verb);
      require(
          times <= most,
          () ->
              "%s ran %d times, where %d is the most, after %s"
                  .formatted(verb, times, most, latest == null ? "no command" : latest.order));
    }
  }

  private long mostRuns(Case command, Verb verb) {
    Answer answer = requireNonNull(command.answer);
    boolean mayRun =
        command.order.verb() == verb
            ? answer.outcome() != Outcome.REFUSED
            // A scaling that is rolled back puts the preset back too.
            : command.order.verb() == Verb.SCALE && verb == Verb.PRESET && !answer.isDone();
    return mayRun ? 1 + doubled.getAsLong() - command.doubledBefore : 0;
  }

  Datum factory() {
    return factory.datum();
  }

  synchronized void require(boolean holds, Supplier<String> otherwise) {
    if (!holds && violations.isEmpty()) {
      note("the violation");
      violations.add(
          "%s: %s\n    %s".formatted(name, otherwise.get(), String.join("\n    ", diary)));
    }
  }

  synchronized void note(String event) {
    diary.add(LocalTime.now(ZoneOffset.UTC).truncatedTo(ChronoUnit.MILLIS) + " " + event);
    if (diary.size() > DIARY) {
      diary.removeFirst();
    }
  }

  /** The first violation, with what led to it. */
  synchronized List<String> violations() {
    return List.copyOf(violations);
  }
}
