package org.encoderua.server.model;

import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.milo.opcua.stack.core.StatusCodes;
import org.eclipse.milo.opcua.stack.core.UaException;
import org.encoderua.drivers.core.Timebase;
import org.encoderua.server.security.Role;
import org.encoderua.server.space.Caller;
import org.encoderua.server.space.Instance;
import org.encoderua.server.space.Method;
import org.encoderua.server.types.Di;
import org.jspecify.annotations.Nullable;

/** The lock of one encoder (OPC 10000-100, 7). A session holds it, for itself or for one call. */
final class ChannelLock {
  /** The holder, as clients see it. */
  record Holder(Object session, String client, String user) {
    static Holder of(Caller caller) {
      String client = caller.session().getClientDescription().getApplicationUri();
      return new Holder(caller.session(), Objects.requireNonNullElse(client, ""), caller.name());
    }
  }

  private final Timebase time;
  private @Nullable Holder holder;
  private boolean explicit;
  private int calls;
  private long lastUse;

  ChannelLock(Timebase time) {
    this.time = time;
  }

  synchronized Optional<Holder> holder() {
    if (calls == 0 && (!explicit || remaining().isZero())) {
      holder = null;
      explicit = false;
    }
    return Optional.ofNullable(holder);
  }

  synchronized Duration remaining() {
    Duration idle = Duration.ofNanos(calls > 0 ? 0 : time.nanos() - lastUse);
    Duration left = Di.MAX_INACTIVE_LOCK_TIME.minus(idle);
    return (explicit || calls > 0) && !left.isNegative() ? left : Duration.ZERO;
  }

  synchronized boolean init(Holder asker) {
    if (holder().isPresent()) {
      return false;
    }
    holder = asker;
    explicit = true;
    lastUse = time.nanos();
    return true;
  }

  synchronized boolean renew(Object session) {
    boolean held = isHeldBy(session) && explicit;
    if (held) {
      lastUse = time.nanos();
    }
    return held;
  }

  synchronized boolean exit(Object session) {
    return isHeldBy(session) && release();
  }

  /** Ends the lock, whoever has it. A command that is under way keeps it until it is done. */
  synchronized boolean release() {
    boolean held = holder().isPresent() && explicit;
    explicit = false;
    return held;
  }

  /**
   * Holds the lock for a command, until {@link #leave}.
   *
   * @param mustHold whether the session must have taken the lock itself
   */
  synchronized void enter(Holder asker, boolean mustHold) throws UaException {
    Optional<Holder> present = holder();
    if (present.isPresent() && !isHeldBy(asker.session())) {
      throw new UaException(StatusCodes.Bad_Locked, "locked by " + present.get().user());
    }
    if (mustHold && !explicit) {
      throw new UaException(StatusCodes.Bad_RequiresLock, "call Channel.Lock.InitLock first");
    }
    holder = present.orElse(asker);
    calls++;
  }

  synchronized void leave() {
    calls--;
    lastUse = time.nanos();
  }

  private boolean isHeldBy(Object session) {
    return holder().filter(present -> present.session().equals(session)).isPresent();
  }

  /** Shows the lock as a LockingServicesType. */
  void showAs(Instance lock) {
    lock.variable("Locked").computeWith(() -> holder().isPresent());
    lock.variable("LockingClient").computeWith(() -> holder().map(Holder::client).orElse(""));
    lock.variable("LockingUser").computeWith(() -> holder().map(Holder::user).orElse(""));
    lock.variable("RemainingLockTime").computeWith(() -> (double) remaining().toMillis());
    lock.method("InitLock", Role.OPERATOR, (caller, context) -> status(init(Holder.of(caller))));
    lock.method("RenewLock", Role.OPERATOR, (caller, none) -> status(renew(caller.session())));
    lock.method("ExitLock", Role.OPERATOR, (caller, none) -> status(exit(caller.session())));
    lock.method("BreakLock", Role.ENGINEER, (caller, none) -> status(release()));
  }

  private static Method.Outcome status(boolean done) {
    return Method.Outcome.good(done ? 0 : -1);
  }
}
