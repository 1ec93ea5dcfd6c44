package org.encoderua.simulator.canopen;

import static org.encoderua.simulator.canopen.DataType.I16;
import static org.encoderua.simulator.canopen.DataType.I32;
import static org.encoderua.simulator.canopen.DataType.U16;
import static org.encoderua.simulator.canopen.DataType.U32;
import static org.encoderua.simulator.canopen.DataType.U8;

/** The encoder objects of the AC58, and the PDO layouts that carry them (5.1.3, 5.1.4). */
final class Ac58Measurement {
  private static final long RESOLUTION = 1 << 13;
  private static final long REVOLUTIONS = 1 << 12;
  private static final long OPERATING_BITS =
      Position.COUNTERCLOCKWISE
          | Position.HARDWARE_CHECK
          | Position.SCALING
          | Position.RESIDUAL_VALUE;
  private static final long ERASE_PRESET = 0xFFFF_FFFFL;
  private static final long SPEED_WINDOW = 5 * Board.MILLISECOND;
  private static final int SUPPORTED_ALARMS = 0b0011;
  private static final int SUPPORTED_WARNINGS = 0b1101;

  // The values of each half of 0x2005, beside 0 for the position alone.
  private static final int WITH_FLAGS = 1;
  private static final int WITH_MOTION = 2;

  final Position position;
  private final Ac58WarningPositions warningPositions;
  private final Cell offset;
  private final Cell layouts;

  Ac58Measurement(Board board) {
    position = new Position(board, RESOLUTION, REVOLUTIONS, RESOLUTION * REVOLUTIONS);
    warningPositions = new Ac58WarningPositions(board, position);
    offset = board.memory.application(0);
    layouts = board.memory.application(0);

    ObjectDictionary dictionary = board.dictionary;
    dictionary.parameter(0x2001, 0, I32, offset, ObjectDictionary.ANY);
    // The manual lists these two as writable, and gives a write no meaning.
    dictionary.writable(0x2002, 0, I16, () -> speed(0), ObjectDictionary.ANY);
    dictionary.writable(0x2003, 0, I16, this::acceleration, ObjectDictionary.ANY);
    dictionary.readOnly(0x2004, 0, U8, () -> warningPositions.flags(value()));
    dictionary.parameter(0x2005, 0, U8, layouts, Ac58Measurement::checkLayouts);

    dictionary.parameter(
        0x6000,
        0,
        U16,
        position.operating,
        bits -> position.beforeOperatingChange(bits, OPERATING_BITS));
    dictionary.parameter(
        0x6001,
        0,
        U32,
        position.resolution,
        steps -> position.beforeScalingChange(steps, 0, RESOLUTION));
    dictionary.parameter(
        0x6002,
        0,
        U32,
        position.range,
        steps -> position.beforeScalingChange(steps, 0, RESOLUTION * REVOLUTIONS));
    dictionary.writable(0x6003, 0, U32, position.preset::get, this::preset);
    dictionary.readOnly(0x6004, 0, U32, this::value);
    dictionary.readOnly(0x650A, 0, I32, offset::get);
    ProfileObjects.diagnosis(board, position, SUPPORTED_ALARMS, SUPPORTED_WARNINGS);
  }

  Payload firstPdo() {
    return payload(layouts.get() & 0xF);
  }

  Payload secondPdo() {
    return payload(layouts.get() >> 4);
  }

  private Payload payload(long layout) {
    long data = U32.bits(value());
    if (layout == WITH_FLAGS) {
      // By the footnote of 5.1.3.6, the event of this layout is a change of the flags.
      long flags = warningPositions.flags(value());
      return new Payload(5, data | (flags << 32), flags);
    }
    if (layout == WITH_MOTION) {
      return new Payload(8, data | (I16.bits(speed(0)) << 32) | (I16.bits(acceleration()) << 48));
    }
    return new Payload(4, data);
  }

  /** 0x2001 shifts the whole range (5.1.3.2), so it comes after the preset and the wrapping. */
  private long value() {
    return position.value() + offset.get();
  }

  private long speed(long ago) {
    return I16.saturate(position.steps(ago) - position.steps(ago + SPEED_WINDOW));
  }

  private long acceleration() {
    return I16.saturate(speed(0) - speed(SPEED_WINDOW));
  }

  private void preset(long value) throws Refusal {
    if (value == ERASE_PRESET) {
      position.erasePreset();
    } else {
      AbortCode.VALUE_TOO_HIGH.refuseIf(value > position.rangeInForce());
      position.setPreset(value);
    }
  }

  private static void checkLayouts(long value) throws Refusal {
    AbortCode.INVALID_VALUE.refuseIf((value & 0xF) > WITH_MOTION || (value >> 4) > WITH_MOTION);
  }
}
