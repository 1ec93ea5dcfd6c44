package org.encoderua.simulator.canopen;

import java.util.function.Supplier;
import org.encoderua.drivers.link.CanFrame;
import org.jspecify.annotations.Nullable;

/** Decides when a PDO goes out, by the two tables of 5.1.2.17. */
final class TransmitPdo {
  private static final long INHIBIT_UNIT = 100_000;

  /** Speed and acceleration look back 10 ms, so they change for that long after a stop. */
  private static final long SETTLING_TIME = 11 * Board.MILLISECOND;

  private final Board board;
  private final PdoParameters parameters;
  private final Supplier<Payload> payload;
  private final boolean sendsOnStart;

  private boolean active;
  private long type;
  private long period;
  private Payload last = new Payload(0, 0);
  private @Nullable Payload latched;
  private int syncs;
  private boolean pending;
  private long timerDue;
  private long nextReading;
  private long inhibitEnd;

  TransmitPdo(
      Board board, PdoParameters parameters, Supplier<Payload> payload, boolean sendsOnStart) {
    this.board = board;
    this.parameters = parameters;
    this.payload = payload;
    this.sendsOnStart = sendsOnStart;
  }

  void stop() {
    active = false;
  }

  void advance(NmtState state) {
    if (state != NmtState.OPERATIONAL || !CobId.enabled(parameters.cobId())) {
      stop();
      return;
    }
    takeOverParameters();
    if (type < PdoParameters.ON_EVENT) {
      return;
    }
    long now = board.now();
    if (now >= timerDue) {
      pending = true;
      timerDue += period * (1 + (now - timerDue) / period);
    }
    if (sendsOnChange() && now >= nextReading) {
      // The code disc is read each millisecond.
      nextReading = (now / Board.MILLISECOND + 1) * Board.MILLISECOND;
      pending |= changed();
    }
    if (pending && now >= inhibitEnd) {
      pending = false;
      inhibitEnd = now + parameters.inhibitTime().get() * INHIBIT_UNIT;
      send(payload.get());
    }
  }

  long due() {
    if (!active || type < PdoParameters.ON_EVENT) {
      return Board.NEVER;
    }
    if (pending) {
      return inhibitEnd;
    }
    boolean watching =
        sendsOnChange() && (board.shaft.turnedSince(board.now() - SETTLING_TIME) || changed());
    return watching ? Math.min(timerDue, nextReading) : timerDue;
  }

  void sync() {
    if (!active) {
      return;
    }
    if (type == PdoParameters.LATCHED_ON_SYNC) {
      latched = payload.get();
    } else if (type == PdoParameters.ON_SYNC_IF_CHANGED) {
      Payload present = payload.get();
      if (!present.equals(last)) {
        send(present);
      }
    } else if (type <= PdoParameters.LAST_CYCLIC && ++syncs >= type) {
      syncs = 0;
      send(payload.get());
    }
  }

  void remoteRequest(int id) {
    Cell cobId = parameters.cobId();
    if (active && id == CobId.identifier(cobId) && (cobId.get() & CobId.NO_REMOTE_REQUEST) == 0) {
      Payload answer = type == PdoParameters.LATCHED_ON_SYNC ? latched : payload.get();
      if (answer != null) {
        send(answer);
      }
    }
  }

  private void takeOverParameters() {
    long newType = parameters.type().get();
    long newPeriod = parameters.timer().get() * Board.MILLISECOND;
    if (active && newType == type && newPeriod == period) {
      return;
    }
    if (!active) {
      inhibitEnd = 0;
      last = payload.get();
    }
    pending = sendsOnStart && !active;
    active = true;
    type = newType;
    period = newPeriod;
    timerDue = period == 0 ? Board.NEVER : board.now() + period;
    syncs = 0;
    latched = null;
  }

  /** A timer replaces sending on change, unless there is an inhibit time too. */
  private boolean sendsOnChange() {
    return period == 0 || parameters.inhibitTime().get() > 0;
  }

  private boolean changed() {
    return payload.get().watched() != last.watched();
  }

  private void send(Payload content) {
    last = content;
    if (content.length() > 0) {
      int id = CobId.identifier(parameters.cobId());
      board.send(new CanFrame(id, false, content.length(), content.data()));
    }
  }
}
