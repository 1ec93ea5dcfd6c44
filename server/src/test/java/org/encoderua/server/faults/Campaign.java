package org.encoderua.server.faults;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Throwables;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.regex.Pattern;
import org.encoderua.server.rig.Log;

/**
 * Runs many cases at once, since they mostly wait. System properties widen the choice: see
 * docs/faults.md.
 */
final class Campaign {
  static final boolean WIDE = Boolean.getBoolean("faults.wide");
  static final long SEED = Long.getLong("faults.seed", 1);
  private static final Pattern ONLY = Pattern.compile(System.getProperty("faults.only", ""));
  private static final int AT_ONCE = Integer.getInteger("faults.at-once", 24);

  private static final int TRIES = 4;

  /** One case, which fails by an exception. */
  interface Run<C, R> {
    R run(C each) throws Exception;
  }

  private Campaign() {}

  static boolean wants(String name) {
    return ONLY.matcher(name).find();
  }

  /** Each must reach its step. It has a few tries, as a busy machine can end it by a time-out. */
  static void runAimed(Trial... trials) throws InterruptedException {
    run(
        List.of(trials),
        trial -> {
          for (int i = 0; i < TRIES; i++) {
            Trial.Result result = trial.run();
            if (result.hit().isPresent()) {
              return result;
            }
          }
          throw new AssertionError(trial + " does not reach its step");
        });
  }

  /** Returns the results in order, or fails with every failure and every error that was logged. */
  static <C, R> List<R> run(List<C> cases, Run<C, R> run) throws InterruptedException {
    ExecutorService threads = Executors.newFixedThreadPool(AT_ONCE);
    try (Log log = new Log("ERROR ")) {
      List<Future<R>> futures =
          cases.stream().map(each -> threads.submit(() -> run.run(each))).toList();
      List<R> results = new ArrayList<>();
      List<String> failures = new ArrayList<>();
      for (Future<R> future : futures) {
        try {
          results.add(future.get());
        } catch (ExecutionException e) {
          Throwable cause = e.getCause();
          String text =
              cause instanceof AssertionError
                  ? cause.getMessage()
                  : Throwables.getStackTraceAsString(cause);
          // A wide run takes long, and should tell as it goes.
          System.out.println("FAILED " + text);
          failures.add(text);
        }
      }
      failures.addAll(log.with("ERROR "));
      System.out.printf("%d cases, %d failures%n", cases.size(), failures.size());
      assertThat(failures).isEmpty();
      return results;
    } finally {
      threads.shutdownNow();
    }
  }
}
