package org.encoderua.simulator.canopen;

import static org.encoderua.simulator.canopen.DataType.U32;
import static org.encoderua.simulator.canopen.DataType.U8;

import java.util.ArrayList;
import java.util.List;

/**
 * The four warning positions of 0x2000 (5.1.3.1). As 5.1.3.5 calls every flag "exceeded", their
 * meaning is that of the EtherCAT manual: in pairs, at or above and then at or below.
 */
final class Ac58WarningPositions {
  private static final int COUNT = 4;
  private static final long LIMIT = (1L << 30) - 1;
  private static final long WARN_BELOW = 1L << 30;
  private static final long WARN_ABOVE = 1L << 31;

  private final List<Cell> settings = new ArrayList<>();

  Ac58WarningPositions(Board board, Position position) {
    ObjectDictionary.Write withinRange =
        value -> AbortCode.VALUE_TOO_HIGH.refuseIf((value & LIMIT) > position.rangeInForce());
    board.dictionary.constant(0x2000, 0, U8, COUNT);
    for (int sub = 1; sub <= COUNT; sub++) {
      Cell setting = board.memory.application(0);
      settings.add(setting);
      board.dictionary.parameter(0x2000, sub, U32, setting, withinRange);
    }
  }

  long flags(long position) {
    long flags = 0;
    for (int i = 0; i < COUNT; i++) {
      long setting = settings.get(i).get();
      if ((setting & WARN_ABOVE) != 0 && position >= (setting & LIMIT)) {
        flags |= 0b01L << (2 * i);
      }
      if ((setting & WARN_BELOW) != 0 && position <= (setting & LIMIT)) {
        flags |= 0b10L << (2 * i);
      }
    }
    return flags;
  }
}
