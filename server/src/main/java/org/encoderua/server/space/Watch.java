package org.encoderua.server.space;

import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ScheduledFuture;
import java.util.concurrent.TimeUnit;
import org.eclipse.milo.opcua.sdk.core.NumericRange;
import org.eclipse.milo.opcua.sdk.server.items.DataItem;
import org.eclipse.milo.opcua.sdk.server.items.MonitoredDataItem;
import org.eclipse.milo.opcua.stack.core.UaException;
import org.eclipse.milo.opcua.stack.core.types.builtin.DataValue;
import org.eclipse.milo.opcua.stack.core.types.builtin.StatusCode;
import org.eclipse.milo.opcua.stack.core.types.builtin.Variant;
import org.eclipse.milo.opcua.stack.core.types.structured.Range;
import org.encoderua.drivers.core.Timebase;
import org.jspecify.annotations.Nullable;

/**
 * Feeds one monitored item at its sampling interval. The last value of each interval is delivered
 * at its end, and a change of quality at once. Milo applies the item's deadband.
 */
final class Watch {
  private static final long SEMANTICS_CHANGED = 1 << 14;

  private final DataItem item;
  private final ScheduledExecutorService timer;
  private final Timebase time;
  private @Nullable DataValue held;
  private @Nullable StatusCode lastStatus;
  private long due;
  private @Nullable ScheduledFuture<?> flush;
  private boolean newRange;

  Watch(DataItem item, ScheduledExecutorService timer, Timebase time) {
    this.item = item;
    this.timer = timer;
    this.time = time;
    due = time.nanos();
  }

  long intervalNanos() {
    return (long) (item.getSamplingInterval() * 1e6);
  }

  /** The value counts as that of so many nanoseconds ago. */
  synchronized void offer(DataValue value, long lag) {
    long interval = intervalNanos();
    long wait = interval == 0 ? 0 : due - (time.nanos() - lag);
    if (wait <= 0 || !value.statusCode().equals(lastStatus)) {
      due += wait <= 0 && -wait < interval ? interval : interval - wait;
      deliver(value);
      return;
    }
    held = value;
    if (flush == null) {
      // A step of the clock can make a lag of any length.
      flush = timer.schedule(this::flush, Math.min(wait, interval), TimeUnit.NANOSECONDS);
    }
  }

  private synchronized void flush() {
    flush = null;
    if (held != null) {
      offer(held, 0);
    }
  }

  /** Forgets a value that is held back, once the item is fed from elsewhere or not at all. */
  synchronized void cancel() {
    held = null;
    if (flush != null) {
      flush.cancel(false);
    }
  }

  synchronized void rangeChanged(Range range) {
    newRange = true;
    if (item instanceof MonitoredDataItem data) {
      data.setEuRange(range);
    }
  }

  private void deliver(DataValue value) {
    held = null;
    lastStatus = value.statusCode();
    DataValue shown = partOf(item.getReadValueId().getIndexRange(), value);
    if (newRange && value.statusCode().isGood()) {
      // OPC 10000-8, 5.2: the next value says that its range must be read again.
      newRange = false;
      shown = shown.withStatus(new StatusCode(shown.statusCode().value() | SEMANTICS_CHANGED));
    }
    item.setValue(shown);
  }

  private static DataValue partOf(@Nullable String indexRange, DataValue value) {
    if (indexRange == null || indexRange.isEmpty() || value.statusCode().isBad()) {
      return value;
    }
    try {
      Object part =
          NumericRange.readFromValueAtRange(value.value(), NumericRange.parse(indexRange));
      return value.copy().setValue(new Variant(part)).build();
    } catch (UaException e) {
      return new DataValue(e.getStatusCode());
    }
  }
}
