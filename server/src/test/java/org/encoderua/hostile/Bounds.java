package org.encoderua.hostile;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.util.concurrent.ThreadFactoryBuilder;
import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;

/** Turns a hang or a huge allocation into a failure. */
public final class Bounds {
  /** Tells an endless run from a finite one, and so is far beyond any run's need. */
  private static final Duration PATIENCE = Duration.ofSeconds(60);

  private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();
  private static final ExecutorService WORKER =
      Executors.newCachedThreadPool(new ThreadFactoryBuilder().setDaemon(true).build());

  private static final ThreadLocal<Long> CHARGED = ThreadLocal.withInitial(() -> 0L);

  private Bounds() {}

  public static <T> T withoutHanging(Callable<T> work) throws Exception {
    Future<T> result = WORKER.submit(work);
    try {
      return result.get(PATIENCE.toSeconds(), TimeUnit.SECONDS);
    } catch (ExecutionException e) {
      throw new AssertionError(e.getCause().toString(), e.getCause());
    } finally {
      result.cancel(true);
    }
  }

  /** Work that exceeds the limit is done once more, since a first run also loads classes. */
  public static <T> T allocatingAtMost(long bytes, Callable<T> work) throws Exception {
    long before = allocated();
    T result = work.call();
    if (allocated() - before > bytes) {
      before = allocated();
      work.call();
      assertThat(allocated() - before).as("bytes allocated").isLessThanOrEqualTo(bytes);
    }
    return result;
  }

  /** Counts what another thread has allocated as this one's. */
  static void charge(long bytes) {
    CHARGED.set(CHARGED.get() + bytes);
  }

  /** By this thread so far. */
  static long allocated() {
    return THREADS.getCurrentThreadAllocatedBytes() + CHARGED.get();
  }
}
