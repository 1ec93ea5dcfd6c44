package org.encoderua.drivers.core;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/**
 * The bounded buffer between the buses and the consumers of their updates. A bus never waits here:
 * when the buffer is full, samples are dropped, and a gap stands in their place. Changes of state
 * are rare and always kept.
 */
public final class Feed {
  private final int capacity;
  private final ArrayDeque<Runnable> pending = new ArrayDeque<>();
  private final Set<Consumer<Update>> inGap = new HashSet<>();

  public Feed(int capacity) {
    this.capacity = capacity;
  }

  /** Queues an update for a consumer, and returns false if it was dropped. */
  public synchronized boolean offer(Consumer<Update> consumer, Update update) {
    if (update instanceof Update.Sample sample) {
      if (pending.size() >= capacity) {
        if (inGap.add(consumer)) {
          then(() -> consumer.accept(new Update.Gap(sample.time())));
        }
        return false;
      }
      inGap.remove(consumer);
    }
    then(() -> consumer.accept(update));
    return true;
  }

  /** Runs a task once all that was offered before it has been delivered. */
  public synchronized void then(Runnable task) {
    pending.add(task);
    notifyAll();
  }

  /** Waits for deliveries, which the one consuming thread then runs in order. */
  public synchronized List<Runnable> take() throws InterruptedException {
    while (pending.isEmpty()) {
      wait();
    }
    List<Runnable> batch = new ArrayList<>(pending);
    pending.clear();
    return batch;
  }
}
