package org.encoderua.simulator.canopen;

import static org.encoderua.simulator.canopen.DataType.U16;
import static org.encoderua.simulator.canopen.DataType.U32;
import static org.encoderua.simulator.canopen.DataType.U8;

import java.util.List;

/** The communication record of a PDO (0x1800 onwards), by the rules of CiA 301. */
final class GenericPdo {
  final PdoParameters parameters;
  private final Board board;
  private final PdoMapping mapping;

  /** The first PDO has number 0. */
  GenericPdo(Board board, int number, int type, List<Long> mapped) {
    this.board = board;
    Memory memory = board.memory;
    parameters =
        new PdoParameters(
            memory.communication(0x180L + 0x100L * number + board.nodeId, Memory.STORED),
            memory.communication(type, Memory.STORED),
            memory.communication(0, Memory.STORED),
            memory.communication(0, Memory.STORED));
    mapping = new PdoMapping(board, 0x1A00 + number, parameters.cobId(), mapped);

    int index = 0x1800 + number;
    ObjectDictionary dictionary = board.dictionary;
    dictionary.constant(index, 0, U8, 5);
    dictionary.parameter(index, 1, U32, parameters.cobId(), this::checkCobId);
    dictionary.parameter(index, 2, U8, parameters.type(), PdoParameters::checkType);
    dictionary.parameter(
        index,
        3,
        U16,
        parameters.inhibitTime(),
        time -> AbortCode.INVALID_VALUE.refuseIf(isValid()));
    dictionary.parameter(index, 5, U16, parameters.timer(), ObjectDictionary.ANY);
  }

  TransmitPdo transmitter() {
    return new TransmitPdo(board, parameters, mapping::payload, /* sendsOnStart= */ true);
  }

  private boolean isValid() {
    return CobId.enabled(parameters.cobId());
  }

  private void checkCobId(long value) throws Refusal {
    CobId.allowing(CobId.DISABLED | CobId.NO_REMOTE_REQUEST).accept(value);
    long id = value & CobId.IDENTIFIER;
    AbortCode.INVALID_VALUE.refuseIf(isValid() && id != CobId.identifier(parameters.cobId()));
    AbortCode.INVALID_VALUE.refuseIf((value & CobId.DISABLED) == 0 && isRestricted(id));
  }

  /** The identifiers that CiA 301 keeps for NMT, the default SDOs, error control and the future. */
  private static boolean isRestricted(long id) {
    return id <= 0x07F
        || (id >= 0x101 && id <= 0x180)
        || (id >= 0x581 && id <= 0x5FF)
        || (id >= 0x601 && id <= 0x67F)
        || (id >= 0x6E0 && id <= 0x6FF)
        || id >= 0x701;
  }
}
