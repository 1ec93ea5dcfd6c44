package org.encoderua.drivers.canopen;

import java.time.Duration;
import java.util.Optional;

/**
 * Judges a started node by its heartbeats or its replies to node guarding (CiA 301, 7.2.8.3.2).
 * Silence counts only once the node has been heard, since some devices offer neither.
 */
final class ErrorControl {
  private static final int TOGGLE = 0x80;

  /** One lost request or reply makes the toggle bit repeat, and so may two. */
  private static final int REPEATS_ALLOWED = 2;

  private final boolean guarded;
  private final Duration timeout;
  private final long started;
  private boolean heard;
  private boolean operational;
  private long lastHeard;
  private int lastToggle;
  private int repeats;

  ErrorControl(boolean guarded, Duration timeout, long now) {
    this.guarded = guarded;
    this.timeout = timeout;
    started = now;
  }

  /** Takes a state byte, and returns what is wrong with it. */
  Optional<String> report(int stateByte, long now) {
    int toggle = stateByte & TOGGLE;
    repeats = guarded && heard && toggle == lastToggle ? repeats + 1 : 0;
    lastToggle = toggle;
    lastHeard = now;
    heard = true;
    if (repeats > REPEATS_ALLOWED) {
      return Optional.of("its guarding replies no longer toggle, so its program may have stopped");
    }
    if ((stateByte & ~TOGGLE) == Nmt.STATE_OPERATIONAL) {
      operational = true;
    } else if (operational) {
      return Optional.of(
          "it left the operational state; is its supply steady, or is there another master?");
    } else if (now - started > timeout.toNanos() / 2) {
      // Until then, the report may have been under way when we sent the start command.
      return Optional.of("it does not enter the operational state");
    }
    return Optional.empty();
  }

  Optional<String> check(long now) {
    if (heard && now - lastHeard > timeout.toNanos()) {
      String what = guarded ? "no guarding reply" : "no heartbeat";
      return Optional.of(what + " for " + timeout.toMillis() + " ms; check its supply and cable");
    }
    return Optional.empty();
  }
}
