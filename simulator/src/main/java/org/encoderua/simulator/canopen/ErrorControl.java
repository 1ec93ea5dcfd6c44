package org.encoderua.simulator.canopen;

import org.encoderua.drivers.link.CanFrame;

/** Boot-up, node guarding and life guarding (6.2), and the heartbeat of CiA 301. */
final class ErrorControl {
  static final int BASE = 0x700;

  private static final int TOGGLE = 0x80;

  private final Board board;
  private final Communication settings;
  private int lastToggle = TOGGLE;
  private long lastRequest = Board.NEVER;
  private boolean masterLost;
  private long heartbeatPeriod;
  private long heartbeatDue = Board.NEVER;

  ErrorControl(Board board, Communication settings) {
    this.board = board;
    this.settings = settings;
  }

  void reset() {
    lastToggle = TOGGLE;
    lastRequest = Board.NEVER;
    masterLost = false;
    heartbeatPeriod = 0;
    heartbeatDue = Board.NEVER;
  }

  void sendBootUp() {
    if (!board.has(Quirk.NO_BOOT_UP)) {
      board.send(CanFrame.of(BASE + board.nodeId, NmtState.INITIALISING.code));
    }
  }

  void remoteRequest(int id, NmtState state) {
    // CiA 301 allows one protocol at a time, and a heartbeat time selects the heartbeat.
    if (id != CobId.identifier(settings.guardId()) || heartbeatPeriod != 0) {
      return;
    }
    if (!board.has(Quirk.STUCK_TOGGLE)) {
      lastToggle ^= TOGGLE;
    }
    board.send(CanFrame.of(id, lastToggle | state.code));
    lastRequest = board.now();
    masterLost = false;
  }

  /** Returns whether the life time has just run out. It runs from the first request on. */
  boolean lifeTimeExpired() {
    if (lifeTime() == 0) {
      lastRequest = Board.NEVER;
      masterLost = false;
    }
    if (board.now() < lifeEnd()) {
      return false;
    }
    lastRequest = Board.NEVER;
    masterLost = true;
    return true;
  }

  boolean masterLost() {
    return masterLost;
  }

  void beat(NmtState state) {
    long period = settings.heartbeatTime().get() * Board.MILLISECOND;
    if (period != heartbeatPeriod) {
      heartbeatPeriod = period;
      heartbeatDue = period == 0 ? Board.NEVER : board.now() + period;
    }
    if (board.now() >= heartbeatDue) {
      board.send(CanFrame.of(BASE + board.nodeId, state.code));
      heartbeatDue += period * (1 + (board.now() - heartbeatDue) / period);
    }
  }

  long due() {
    return Math.min(heartbeatDue, lifeEnd());
  }

  private long lifeEnd() {
    return lastRequest == Board.NEVER ? Board.NEVER : lastRequest + lifeTime();
  }

  private long lifeTime() {
    if (settings.heartbeatTime().get() != 0) {
      return 0;
    }
    return settings.guardTime().get() * settings.lifeTimeFactor().get() * Board.MILLISECOND;
  }
}
