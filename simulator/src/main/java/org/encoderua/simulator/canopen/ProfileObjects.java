package org.encoderua.simulator.canopen;

import static org.encoderua.simulator.canopen.DataType.I32;
import static org.encoderua.simulator.canopen.DataType.U16;
import static org.encoderua.simulator.canopen.DataType.U32;
import static org.encoderua.simulator.canopen.DataType.U8;

import java.time.Duration;
import java.util.function.LongSupplier;

/** The entries of CiA 301 and CiA 406 that have the same form in every model. */
final class ProfileObjects {
  /** Bit 0 of 0x1010:01 and 0x1011:01. */
  static final long ON_COMMAND = 1;

  private static final long MULTI_TURN_ENCODER = 0x0002_0196;
  private static final long SAVE = 0x6576_6173;
  private static final long LOAD = 0x6461_6F6C;
  private static final long TENTH_OF_AN_HOUR = Duration.ofMinutes(6).toNanos();

  private ProfileObjects() {}

  static void identity(Board board, long vendor, long product, long revision, long serial) {
    ObjectDictionary dictionary = board.dictionary;
    dictionary.constant(0x1000, 0, U32, MULTI_TURN_ENCODER);
    dictionary.constant(0x1018, 0, U8, 4);
    dictionary.constant(0x1018, 1, U32, vendor);
    dictionary.constant(0x1018, 2, U32, product);
    dictionary.constant(0x1018, 3, U32, revision);
    dictionary.constant(0x1018, 4, U32, serial);
    dictionary.constant(0x650B, 0, U32, serial);
  }

  /** 0x1010 and 0x1011, which act only on their code words (5.1.2.13, 5.1.2.14). */
  static void storage(Board board, LongSupplier saveAbilities, Runnable restore) {
    ObjectDictionary dictionary = board.dictionary;
    dictionary.constant(0x1010, 0, U8, 1);
    dictionary.writable(0x1010, 1, U32, saveAbilities, on(SAVE, board.memory::save));
    dictionary.constant(0x1011, 0, U8, 1);
    dictionary.writable(0x1011, 1, U32, () -> ON_COMMAND, on(LOAD, restore));
  }

  static void diagnosis(
      Board board, Position position, int supportedAlarms, int supportedWarnings) {
    ObjectDictionary dictionary = board.dictionary;
    dictionary.readOnly(0x6500, 0, U16, position.operating::get);
    dictionary.constant(0x6501, 0, U32, position.physicalResolution);
    dictionary.constant(0x6502, 0, U16, position.revolutions);
    dictionary.readOnly(0x6503, 0, U16, board::alarms);
    dictionary.constant(0x6504, 0, U16, supportedAlarms);
    dictionary.readOnly(0x6505, 0, U16, board::warnings);
    dictionary.constant(0x6506, 0, U16, supportedWarnings);
    dictionary.readOnly(0x6508, 0, U32, () -> board.poweredTime() / TENTH_OF_AN_HOUR);
    dictionary.readOnly(0x6509, 0, I32, position.presetOffset::get);
  }

  private static ObjectDictionary.Write on(long codeWord, Runnable action) {
    return value -> {
      AbortCode.CANNOT_STORE.refuseIf(value != codeWord);
      action.run();
    };
  }
}
