package org.encoderua.simulator.ethercat;

import java.util.function.LongSupplier;

/**
 * The clock of a line, and the lock under which it is read, so that no slave sees time run
 * backwards. The lock is taken before a slave's own.
 */
final class Timebase {
  final LongSupplier nanos;

  /** Tells the line that a slave's links have come or gone. */
  final Runnable linksChanged;

  Timebase(LongSupplier nanos, Runnable linksChanged) {
    this.nanos = nanos;
    this.linksChanged = linksChanged;
  }

  /** For a slave outside any line, whose time stands still. */
  static Timebase stopped() {
    return new Timebase(() -> 0, () -> {});
  }
}
