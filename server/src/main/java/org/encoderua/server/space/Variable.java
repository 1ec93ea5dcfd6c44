package org.encoderua.server.space;

import com.google.common.collect.ObjectArrays;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.milo.opcua.stack.core.StatusCodes;
import org.eclipse.milo.opcua.stack.core.UaException;
import org.eclipse.milo.opcua.stack.core.types.builtin.DataValue;
import org.eclipse.milo.opcua.stack.core.types.builtin.DateTime;
import org.eclipse.milo.opcua.stack.core.types.builtin.StatusCode;
import org.eclipse.milo.opcua.stack.core.types.builtin.Variant;
import org.eclipse.milo.opcua.stack.core.types.structured.Range;
import org.encoderua.server.security.Role;
import org.jspecify.annotations.Nullable;

/**
 * The value of a variable node, and those who watch it. It outlives its node, so that monitored
 * items carry on when a replaced device brings the node back.
 */
public final class Variable {
  /** Polled values are no faster than this, which leaves a bus room for its process data. */
  static final Duration FASTEST_POLL = Duration.ofMillis(250);

  /** Carries out a client's write. The value has the variable's type. */
  @FunctionalInterface
  public interface Writer {
    void write(Caller caller, Object value) throws UaException;
  }

  record Access(Role role, Writer writer, Optional<Audit.Subject> command) {}

  private static final Watch[] NOBODY = {};
  static final DataValue WAITING = new DataValue(StatusCodes.Bad_WaitingForInitialData);
  private static final CompletableFuture<?> DONE = CompletableFuture.completedFuture(null);

  /** Keeps the values in their order. */
  private final Object setting = new Object();

  private volatile Watch[] watches = NOBODY;
  private volatile DataValue value = WAITING;
  private volatile @Nullable Supplier<CompletableFuture<?>> source;
  private volatile @Nullable Access access;
  private volatile @Nullable Consumer<DataValue> keeper;
  private volatile long statusChanges;
  private volatile long lastPoll;
  private volatile boolean pollNow;
  private CompletableFuture<?> fetching = DONE;

  public DataValue get() {
    return value;
  }

  /** Tells someone who only looks now and then whether the status held in between. */
  public long statusChanges() {
    return statusChanges;
  }

  /** Whether anyone wants every value, rather than the present one. */
  public boolean isFollowed() {
    return watches.length > 0 || keeper != null;
  }

  public void set(DataValue next) {
    set(next, 0);
  }

  /** The same, for one of a batch of values whose last is so many nanoseconds younger. */
  public void set(DataValue next, long lag) {
    synchronized (setting) {
      if (next.statusCode().value() != value.statusCode().value()) {
        statusChanges++;
      }
      value = next;
      Consumer<DataValue> keeping = keeper;
      if (keeping != null) {
        keeping.accept(next);
      }
      for (Watch watch : watches) {
        watch.offer(next, lag);
      }
    }
  }

  /** Sets a Good value, as of now. */
  public void setGood(Object next) {
    set(new DataValue(new Variant(next)));
  }

  /** Keeps the value, but as one that is no longer confirmed. */
  public void markStale() {
    DataValue last = value;
    if (last.statusCode().isGood()) {
      long stale = StatusCodes.Uncertain_NoCommunicationLastUsableValue;
      set(new DataValue(last.value(), new StatusCode(stale), last.sourceTime(), DateTime.now()));
    }
  }

  /**
   * Has the value fetched for each read, and polled while someone watches.
   *
   * @param fetch sets this variable and then completes; null if values are pushed
   */
  public void fetchWith(@Nullable Supplier<CompletableFuture<?>> fetch) {
    source = fetch;
    pollNow = true;
  }

  /** Like {@link #fetchWith}, for a value that is at hand. */
  public void computeWith(Supplier<Object> compute) {
    fetchWith(
        () -> {
          setGood(compute.get());
          return DONE;
        });
  }

  /** Names who gets every value from now on, in order. */
  public void keepWith(Consumer<DataValue> newKeeper) {
    keeper = newKeeper;
  }

  public void writeWith(Role role, Writer writer) {
    access = new Access(role, writer, Optional.empty());
  }

  /** The same, for a variable whose write is a command, and is audited by what that changes. */
  public void commandWith(Role role, Audit.Subject subject, Writer writer) {
    access = new Access(role, writer, Optional.of(subject));
  }

  /** Tells the watchers that the value has a new range. */
  public void rangeChanged(Range range) {
    Stream.of(watches).forEach(watch -> watch.rangeChanged(range));
  }

  @Nullable Access access() {
    return access;
  }

  public boolean isFetched() {
    return source != null;
  }

  /** Completes when the value is up to date. Readers share a fetch that is under way. */
  public synchronized CompletableFuture<?> refresh() {
    beginFetch();
    return source == null ? DONE : fetching;
  }

  /** Does nothing if values are pushed. */
  public synchronized void beginFetch() {
    Supplier<CompletableFuture<?>> fetch = source;
    if (fetch != null && fetching.isDone()) {
      fetching = fetch.get();
    }
  }

  void detach() {
    source = null;
    access = null;
    set(new DataValue(StatusCodes.Bad_NodeIdUnknown));
  }

  /** Gives a new watcher its first value. One that was fetched for someone else may be old. */
  void add(Watch watch) {
    synchronized (setting) {
      watches = ObjectArrays.concat(watches, watch);
      if (source == null) {
        watch.offer(value, 0);
      }
    }
    pollNow = true;
  }

  /** Returns whether anyone still watches. */
  boolean remove(Watch watch) {
    synchronized (setting) {
      watches = Stream.of(watches).filter(other -> !other.equals(watch)).toArray(Watch[]::new);
      return watches.length > 0;
    }
  }

  void pollIfDue(long now) {
    if (source == null) {
      return;
    }
    long period = Stream.of(watches).mapToLong(Watch::intervalNanos).min().orElse(Long.MAX_VALUE);
    if (pollNow || now - lastPoll >= Math.max(period, FASTEST_POLL.toNanos())) {
      pollNow = false;
      lastPoll = now;
      beginFetch();
    }
  }
}
