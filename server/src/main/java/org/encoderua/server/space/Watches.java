package org.encoderua.server.space;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ScheduledFuture;
import java.util.concurrent.TimeUnit;
import org.eclipse.milo.opcua.sdk.server.items.DataItem;
import org.encoderua.drivers.core.Timebase;
import org.jspecify.annotations.Nullable;

/** All monitored items on our variables, and the polling of those whose values are not pushed. */
final class Watches {
  private static final long POLL_TICK_MILLIS = 50;

  private record Entry(Variable variable, Watch watch) {}

  private final ScheduledExecutorService timer;
  private final Timebase time;
  private final Map<DataItem, Entry> entries = new HashMap<>();
  private final Set<Variable> watched = ConcurrentHashMap.newKeySet();
  private @Nullable ScheduledFuture<?> polling;

  Watches(ScheduledExecutorService timer, Timebase time) {
    this.timer = timer;
    this.time = time;
  }

  private void start() {
    polling =
        timer.scheduleWithFixedDelay(
            () -> watched.forEach(variable -> variable.pollIfDue(time.nanos())),
            0,
            POLL_TICK_MILLIS,
            TimeUnit.MILLISECONDS);
  }

  synchronized void stop() {
    if (polling != null) {
      polling.cancel(false);
      polling = null;
    }
  }

  /** Feeds an item as its parameters and mode now say. */
  synchronized void update(DataItem item, Variable variable) {
    remove(item);
    if (item.isSamplingEnabled()) {
      Watch watch = new Watch(item, timer, time);
      entries.put(item, new Entry(variable, watch));
      variable.add(watch);
      watched.add(variable);
      if (polling == null) {
        start();
      }
    }
  }

  synchronized void remove(DataItem item) {
    Entry entry = entries.remove(item);
    if (entry != null) {
      if (!entry.variable().remove(entry.watch())) {
        watched.remove(entry.variable());
      }
      entry.watch().cancel();
      if (watched.isEmpty()) {
        stop();
      }
    }
  }
}
