package org.encoderua.simulator.canopen;

import static org.encoderua.simulator.canopen.DataType.U32;
import static org.encoderua.simulator.canopen.DataType.U8;

import java.util.ArrayList;
import java.util.List;
import org.encoderua.drivers.link.CanFrame;

/** Announces faults as they come and go, and keeps 0x1001 and 0x1003 (5.1.2.2, 5.1.2.3). */
final class Emergencies {
  private static final int HISTORY_LENGTH = 8;

  private final Board board;
  private final EmergencyScheme scheme;
  private final Cell cobId;

  /** The newest is first. */
  private final List<EmergencyCode> history = new ArrayList<>();

  private Faults present = Faults.NONE;

  Emergencies(Board board, EmergencyScheme scheme, Cell cobId) {
    this.board = board;
    this.scheme = scheme;
    this.cobId = cobId;
    board.dictionary.readOnly(0x1001, 0, U8, () -> scheme.errorRegister(present));
    board.dictionary.writable(0x1003, 0, U8, history::size, this::clearHistory);
    for (int sub = 1; sub <= HISTORY_LENGTH; sub++) {
      int age = sub - 1;
      board.dictionary.readOnly(
          0x1003, sub, U32, () -> age < history.size() ? history.get(age).code : 0);
    }
  }

  /** Forgets everything, so that faults that last are announced again. */
  void reset() {
    history.clear();
    present = Faults.NONE;
  }

  void update(Faults faults, NmtState state) {
    if (faults.equals(present)) {
      return;
    }
    List<EmergencyCode> gone = codes(present.without(faults));
    List<EmergencyCode> come = codes(faults.without(present));
    present = faults;
    if (!gone.isEmpty() && state.communicates()) {
      send(EmergencyCode.ERROR_RESET);
    }
    for (EmergencyCode code : come) {
      history.add(0, code);
      if (history.size() > HISTORY_LENGTH) {
        history.remove(HISTORY_LENGTH);
      }
      if (state.communicates()) {
        send(code);
      }
    }
  }

  void send(EmergencyCode code) {
    if (!board.has(Quirk.NO_EMERGENCY)) {
      long register = scheme.errorRegister(present);
      long data = code.code | (register << 16) | (scheme.detail(present) << 24);
      board.send(new CanFrame(CobId.identifier(cobId), false, 8, data));
    }
  }

  private List<EmergencyCode> codes(Faults faults) {
    List<EmergencyCode> codes = new ArrayList<>(scheme.codes(faults));
    if (faults.masterLost()) {
      codes.add(EmergencyCode.LIFE_GUARD);
    }
    return codes;
  }

  private void clearHistory(long count) throws Refusal {
    AbortCode.INVALID_VALUE.refuseIf(count != 0);
    history.clear();
  }
}
