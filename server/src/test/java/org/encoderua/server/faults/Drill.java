package org.encoderua.server.faults;

import java.time.Duration;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import org.encoderua.drivers.core.Timebase;
import org.encoderua.server.faults.Order.Answer;

/** What a user and an electrician do at one segment, under the eyes of its oracles. */
final class Drill {
  private static final Duration TO_RECOVER = Duration.ofSeconds(60);
  private static final Duration GLANCE = Duration.ofMillis(10);
  private static final int GLANCES_PER_JUMP = 5;
  private static final int TRIES = 20;

  /** The user's way to the victim. */
  interface Console {
    Answer give(Order order);

    /** Returns once the oracle has all that the user has been told. */
    void catchUp();

    /** Whether the oracle then also has the values, in their order with the commands. */
    boolean isInStep();
  }

  private final Segment segment;
  private final Console console;
  private final Oracle oracle;
  private boolean turning;

  Drill(Segment segment, Console console) {
    this.segment = segment;
    this.console = console;
    oracle = segment.victim.oracle;
  }

  /** Minds the cuts and the shafts meanwhile. A violation ends the wait. */
  void await(String what, BooleanSupplier condition) {
    long end = System.nanoTime() + TO_RECOVER.toNanos();
    for (int glance = 1; !condition.getAsBoolean(); glance++) {
      segment.look();
      segment.mendIfDue();
      oracle.require(end - System.nanoTime() > 0, () -> "it has not come to pass that " + what);
      assertSound();
      if (turning && glance % GLANCES_PER_JUMP == 0) {
        segment.victim.move();
        segment.neighbour.move();
      }
      Timebase.SYSTEM.pause(GLANCE);
    }
  }

  void assertSound() {
    List<String> violations = segment.violations();
    if (!violations.isEmpty()) {
      throw new AssertionError(String.join("\n", violations));
    }
  }

  Answer command(Order order) {
    console.catchUp();
    oracle.begin(order);
    CompletableFuture<Answer> answer =
        CompletableFuture.supplyAsync(() -> console.give(order), job -> new Thread(job).start());
    await(order + " is answered", answer::isDone);
    console.catchUp();
    oracle.end(answer.join());
    if (console.isInStep()) {
      oracle.forgetTheTimeBefore();
    }
    return answer.join();
  }

  /** Without faults a command succeeds, though a busy machine may cause an outage. */
  Answer accomplish(Order order) {
    Answer answer = command(order);
    for (int i = 0; i < TRIES && !answer.isDone(); i++) {
      awaitRecovery();
      answer = command(order);
    }
    oracle.require(answer.isDone(), () -> order + " keeps failing");
    assertSound();
    return answer;
  }

  /** After all faults a preset works, and it lasts if it is answered so. */
  void presetForGood(long counts) {
    if (accomplish(Order.preset(counts)).lasting()) {
      requireLasting(now -> oracle.isAgreed());
    } else {
      awaitRecovery();
    }
  }

  /** What was answered as stored must be there after a power cycle. */
  void requireLasting(Predicate<Truth.Datum> isThere) {
    Specimen victim = segment.victim;
    victim.act(() -> victim.device.setPowered(false));
    oracle.noteRestart();
    victim.act(() -> victim.device.setPowered(true));
    awaitRecovery();
    Truth.Datum now = oracle.look().datum();
    oracle.require(
        isThere.test(now), () -> "it was answered as stored, but a power cycle has left " + now);
    assertSound();
  }

  void awaitTruth(Specimen specimen) {
    specimen.move();
    await(specimen.name + " shows its position", specimen.oracle::showsTheTruth);
  }

  /** Both encoders follow their shafts again, and a reference that is lost shows. */
  void awaitRecovery() {
    await("the cut is noticed", segment::mendIfDue);
    awaitTruth(segment.victim);
    awaitTruth(segment.neighbour);
    await(
        "the lost reference raises its alarm",
        () -> {
          console.catchUp();
          return oracle.hasAlarm() || oracle.isAgreed();
        });
    oracle.audit();
    assertSound();
  }

  /** Some commands under mangled frames and cuts, as the seed has it, and then the recovery. */
  void storm(Random random, double share, int commands) {
    segment.mangler.storm(share);
    for (int i = 0; i < commands; i++) {
      Order order = Order.any(random);
      Fault cut = Fault.CUTS.get(random.nextInt(Fault.CUTS.size()));
      int step = random.nextInt(4 << random.nextInt(5));
      segment.mangler.aim(
          random.nextInt(3) == 0 ? Mangler.Aim.atStep(cut, step) : Mangler.Aim.nowhere());
      // A jump during a preset would only keep it from being confirmed.
      turning = order.verb() != Order.Verb.PRESET;
      command(order);
      segment.mangler.disarm();
      turning = true;
      long began = System.nanoTime();
      await(
          "the cut is noticed",
          () -> {
            long millis = Duration.ofNanos(System.nanoTime() - began).toMillis();
            return segment.mendIfDue() && millis > (oracle.showsGood() ? 150 : 2500);
          });
    }
    turning = false;
    segment.mangler.storm(0);
    awaitRecovery();
  }
}
