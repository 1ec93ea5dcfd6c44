package org.encoderua.drivers.core;

import com.google.common.collect.Sets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;

/**
 * The bounded buffer between the buses and the consumers of their updates. A bus never waits here:
 * when the buffer is full, samples are dropped, and a gap stands in their place. Changes of state
 * are rare and always kept.
 */
public final class Feed {
  /** A consumer for which several samples at once are less work. */
  public interface Bulk extends Consumer<Update> {
    /** Samples that followed one another, with no other update of its own between. */
    void acceptAll(List<Update.Sample> samples);
  }

  /** The samples of one consumer since its last other update, or the last task. */
  private record Run(Consumer<Update> consumer, List<Update.Sample> samples) implements Runnable {
    @Override
    public void run() {
      if (consumer instanceof Bulk bulk) {
        bulk.acceptAll(samples);
      } else {
        samples.forEach(consumer);
      }
    }
  }

  private final int capacity;
  private final IdentityHashMap<Consumer<Update>, Run> runs = new IdentityHashMap<>();
  private final Set<Consumer<Update>> inGap = Sets.newIdentityHashSet();
  private List<Runnable> pending = new ArrayList<>();
  private int samples;
  private boolean urgent;

  public Feed(int capacity) {
    this.capacity = capacity;
  }

  /** Queues an update for a consumer, and returns false if it was dropped. */
  public synchronized boolean offer(Consumer<Update> consumer, Update update) {
    if (!(update instanceof Update.Sample sample)) {
      then(() -> consumer.accept(update));
      return true;
    }
    if (samples >= capacity) {
      if (inGap.add(consumer)) {
        then(() -> consumer.accept(new Update.Gap(sample.time())));
      }
      return false;
    }
    if (!inGap.isEmpty()) {
      inGap.remove(consumer);
    }
    Run run = runs.get(consumer);
    if (run == null) {
      run = new Run(consumer, new ArrayList<>());
      runs.put(consumer, run);
      pending.add(run);
    }
    run.samples().add(sample);
    if (samples++ == 0) {
      notifyAll();
    }
    return true;
  }

  /** Runs a task once all that was offered before it has been delivered. */
  public synchronized void then(Runnable task) {
    runs.clear();
    pending.add(task);
    urgent = true;
    notifyAll();
  }

  /**
   * Waits for deliveries, which the one consuming thread then runs in order. It lets samples gather
   * for a while; anything else ends that wait.
   */
  public synchronized List<Runnable> take(Duration gathering) throws InterruptedException {
    while (pending.isEmpty()) {
      wait();
    }
    if (!urgent) {
      TimeUnit.NANOSECONDS.timedWait(this, gathering.toNanos());
    }
    List<Runnable> batch = pending;
    pending = new ArrayList<>();
    runs.clear();
    samples = 0;
    urgent = false;
    return batch;
  }
}
