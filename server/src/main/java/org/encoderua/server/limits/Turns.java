package org.encoderua.server.limits;

import com.google.common.util.concurrent.Uninterruptibles;
import java.time.Duration;
import java.util.Collections;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.concurrent.Semaphore;
import org.eclipse.milo.opcua.stack.core.StatusCodes;
import org.eclipse.milo.opcua.stack.core.UaException;

/**
 * Lets a few costly requests run at once. A session has one place in the line, so that it cannot
 * crowd out the others.
 */
public final class Turns {
  /** What runs in a turn. */
  public interface Work<T> {
    T run() throws UaException;
  }

  private final Semaphore places;
  private final Duration patience;
  private final Map<Object, Semaphore> sessions = Collections.synchronizedMap(new WeakHashMap<>());

  public Turns(int atOnce, Duration patience) {
    places = new Semaphore(atOnce, true);
    this.patience = patience;
  }

  /** Throws Bad_ServerTooBusy, and has done nothing, if the turn does not come in time. */
  public <T> T take(Object session, Work<T> work) throws UaException {
    Semaphore own = sessions.computeIfAbsent(session, key -> new Semaphore(1, true));
    return holding(own, () -> holding(places, work));
  }

  private <T> T holding(Semaphore semaphore, Work<T> work) throws UaException {
    if (!Uninterruptibles.tryAcquireUninterruptibly(semaphore, patience)) {
      throw new UaException(StatusCodes.Bad_ServerTooBusy);
    }
    try {
      return work.run();
    } finally {
      semaphore.release();
    }
  }
}
