package org.encoderua.server.faults;

import static org.assertj.core.api.Assertions.assertThat;
import static org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.Unsigned.uint;

import com.google.common.base.Throwables;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.Random;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.eclipse.milo.opcua.stack.core.types.builtin.ByteString;
import org.eclipse.milo.opcua.stack.core.types.builtin.DateTime;
import org.eclipse.milo.opcua.stack.core.types.builtin.QualifiedName;
import org.eclipse.milo.opcua.stack.core.types.enumerated.TimestampsToReturn;
import org.eclipse.milo.opcua.stack.core.types.structured.HistoryReadResult;
import org.eclipse.milo.opcua.stack.core.types.structured.HistoryReadValueId;
import org.eclipse.milo.opcua.stack.core.types.structured.ReadRawModifiedDetails;
import org.encoderua.drivers.core.Timebase;
import org.encoderua.server.rig.Client;
import org.encoderua.server.rig.Log;

/** The whole server on every route under storms, for as long as scripts/soak asks. */
public final class Soak {
  private static final int SAMPLES = 60;
  private static final int SAMPLES_PER_ROW = 6;
  private static final int COMMANDS_PER_STORM = 6;
  private static final String ROW = "%7s %9s %8s %6s %9s %8s %6s %7s%n";

  private final Works works;
  private final long seed;
  private final Queue<String> failures = new ConcurrentLinkedQueue<>();
  private final AtomicLong commands = new AtomicLong();
  private final AtomicLong visits = new AtomicLong();
  private final CountDownLatch over = new CountDownLatch(1);

  private Soak(Works works, long seed) {
    this.works = works;
    this.seed = seed;
  }

  /** Takes the minutes, the seed, and a directory for the server. */
  public static void main(String[] arguments) throws Exception {
    Duration length = Duration.ofMinutes(Long.parseLong(arguments[0]));
    long seed = Long.parseLong(arguments[1]);
    List<String> failures = new ArrayList<>();
    try (Log log = new Log("ERROR ");
        Works works =
            new Works(
                List.of(Route.values()), seed, "history: {enabled: true}", Path.of(arguments[2]))) {
      failures.addAll(new Soak(works, seed).run(length));
      failures.addAll(log.with("ERROR "));
    }
    failures.forEach(System.out::println);
    System.out.println(failures.isEmpty() ? "passed" : "FAILED");
    System.exit(failures.isEmpty() ? 0 : 1);
  }

  private List<String> run(Duration length) throws Exception {
    List<Thread> threads = new ArrayList<>();
    for (Segment segment : works.segments) {
      Drill drill = Works.drill(segment, works.server.connect());
      Random random = new Random(31 * seed + segment.route.ordinal());
      drill.awaitRecovery();
      threads.add(repeat(() -> storm(drill, random)));
    }
    Random random = new Random(seed);
    threads.add(repeat(() -> visit(random)));
    threads.forEach(Thread::start);

    System.out.printf(
        ROW, "minute", "heap KiB", "threads", "files", "commands", "mangled", "cuts", "visits");
    Duration pause = length.dividedBy(SAMPLES);
    List<Footprint> samples = new ArrayList<>();
    while (samples.size() < SAMPLES && !over.await(pause.toMillis(), TimeUnit.MILLISECONDS)) {
      samples.add(Footprint.measure());
      if (samples.size() % SAMPLES_PER_ROW == 0) {
        print(pause.multipliedBy(samples.size()), samples.get(samples.size() - 1));
      }
    }
    over.countDown();
    for (Thread thread : threads) {
      thread.join();
    }
    if (samples.size() == SAMPLES) {
      failures.addAll(Footprint.growth(samples));
    }
    return List.copyOf(failures);
  }

  private Thread repeat(ThrowingCallable work) {
    return new Thread(
        () -> {
          try {
            while (over.getCount() > 0) {
              work.call();
            }
          } catch (Throwable e) {
            failures.add(Throwables.getStackTraceAsString(e));
            over.countDown();
          }
        });
  }

  private void storm(Drill drill, Random random) {
    drill.storm(random, random.nextBoolean() ? 0.005 : 0.03, COMMANDS_PER_STORM);
    drill.presetForGood(random.nextInt(60_000));
    commands.addAndGet(COMMANDS_PER_STORM + 1);
  }

  /** A client comes, subscribes, reads from a device and from the history, and goes. */
  private void visit(Random random) throws Exception {
    String name = works.segments.get(random.nextInt(works.segments.size())).victim.name;
    Client client = works.server.connect();
    client.watch(name + ".Counts", 0, null);
    client.status(name + ".Channel.Velocity");
    Instant now = Instant.now();
    HistoryReadResult history =
        client.milo.historyRead(
                new ReadRawModifiedDetails(
                    false, new DateTime(now.minusSeconds(60)), new DateTime(now), uint(10), false),
                TimestampsToReturn.Source,
                false,
                List.of(
                    new HistoryReadValueId(
                        Client.plant(name + ".Counts"),
                        null,
                        QualifiedName.NULL_VALUE,
                        ByteString.NULL_VALUE)))
            .getResults()[0];
    assertThat(Client.name(history.getStatusCode())).as("the history").startsWith("Good");
    Timebase.SYSTEM.pause(Duration.ofMillis(random.nextInt(1000)));
    works.server.disconnect(client);
    visits.incrementAndGet();
  }

  private void print(Duration time, Footprint now) {
    System.out.printf(
        ROW,
        "%.1f".formatted(time.toSeconds() / 60.0),
        now.heapKilobytes(),
        now.threads(),
        now.files(),
        commands,
        count(Fault.OF_FRAMES),
        count(Fault.CUTS),
        visits);
  }

  private long count(List<Fault> faults) {
    return works.segments.stream()
        .flatMapToLong(segment -> faults.stream().mapToLong(segment.mangler::count))
        .sum();
  }
}
