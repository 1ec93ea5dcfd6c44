package org.encoderua.simulator.canopen;

import org.encoderua.drivers.link.CanFrame;

/** The NMT state machine of section 6, which hands frames and time to the node's services. */
final class Firmware {
  private static final int NMT_ID = 0;
  private static final int ALL_NODES = 0;

  // The commands of 6.1.
  private static final int START = 0x01;
  private static final int STOP = 0x02;
  private static final int ENTER_PRE_OPERATIONAL = 0x80;
  private static final int RESET_NODE = 0x81;
  private static final int RESET_COMMUNICATION = 0x82;

  private static final long COMPLAINT_PERIOD = 1000 * Board.MILLISECOND;

  private final Board board;
  private final Model model;
  private final SdoReplies sdoReplies;
  private final SdoServer sdo;
  private final ErrorControl errorControl;
  private final Emergencies emergencies;
  private NmtState state = NmtState.INITIALISING;

  /** When a node that could not boot sends its next emergency (9.2.1). */
  private long complaintDue = Board.NEVER;

  Firmware(Board board, Model model, SdoFaults faults) {
    this.board = board;
    this.model = model;
    sdoReplies = new SdoReplies(board, faults);
    sdo = new SdoServer(board, faults, sdoReplies);
    errorControl = new ErrorControl(board, model.communication());
    emergencies =
        new Emergencies(board, model.emergencyScheme(), model.communication().emergencyId());
  }

  /** Takes the power-on values, and stays silent until {@link #boot}. */
  void reset() {
    board.memory.load();
    model.position().reset();
    resetServices();
  }

  /** Leaves the initialisation, if the node is still in it. */
  void boot() {
    if (state != NmtState.INITIALISING || complaintDue != Board.NEVER) {
      return;
    }
    if (!model.canBoot()) {
      complaintDue = board.now();
      return;
    }
    errorControl.sendBootUp();
    state = board.has(Quirk.SENDS_BEFORE_START) ? NmtState.OPERATIONAL : NmtState.PRE_OPERATIONAL;
  }

  /** Does what has become due, and reacts to whatever has changed. */
  void advance() {
    model.position().followShaft();
    if (board.now() >= complaintDue) {
      emergencies.send(EmergencyCode.GENERIC);
      complaintDue = board.now() + COMPLAINT_PERIOD;
    }
    if (state == NmtState.INITIALISING) {
      return;
    }
    if (errorControl.lifeTimeExpired() && state == NmtState.OPERATIONAL) {
      state = NmtState.PRE_OPERATIONAL;
    }
    errorControl.beat(state);
    sdoReplies.advance();
    emergencies.update(
        new Faults(board.alarms(), board.warnings(), errorControl.masterLost()), state);
    for (TransmitPdo pdo : model.pdos()) {
      pdo.advance(state);
    }
  }

  /** When {@link #advance} next has something to do. */
  long due() {
    long due = Math.min(complaintDue, Math.min(errorControl.due(), sdoReplies.due()));
    for (TransmitPdo pdo : model.pdos()) {
      due = Math.min(due, pdo.due());
    }
    return due;
  }

  void receive(CanFrame frame) {
    if (state == NmtState.INITIALISING) {
      return;
    }
    if (frame.remote()) {
      errorControl.remoteRequest(frame.id(), state);
      model.pdos().forEach(pdo -> pdo.remoteRequest(frame.id()));
    } else if (frame.id() == NMT_ID) {
      command(frame);
    } else if (frame.id() == SdoServer.REQUEST_BASE + board.nodeId && state.communicates()) {
      sdo.receive(frame);
    } else if (frame.id() == CobId.identifier(model.communication().syncId())
        && frame.length() == 0) {
      model.pdos().forEach(TransmitPdo::sync);
    }
  }

  private void command(CanFrame frame) {
    if (frame.length() != 2 || (frame.byteAt(1) != ALL_NODES && frame.byteAt(1) != board.nodeId)) {
      return;
    }
    switch (frame.byteAt(0)) {
      case START -> state = NmtState.OPERATIONAL;
      case ENTER_PRE_OPERATIONAL -> state = NmtState.PRE_OPERATIONAL;
      case STOP -> {
        state = NmtState.STOPPED;
        sdo.reset();
      }
      case RESET_NODE -> {
        reset();
        boot();
      }
      case RESET_COMMUNICATION -> {
        board.memory.loadCommunication();
        resetServices();
        boot();
      }
      default -> {
        // NMT is unconfirmed, so there is no way to refuse a command.
      }
    }
  }

  private void resetServices() {
    state = NmtState.INITIALISING;
    complaintDue = Board.NEVER;
    sdo.reset();
    errorControl.reset();
    emergencies.reset();
    model.pdos().forEach(TransmitPdo::stop);
  }
}
