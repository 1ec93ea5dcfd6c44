package org.encoderua.simulator.canopen;

import static org.encoderua.simulator.canopen.DataType.U16;
import static org.encoderua.simulator.canopen.DataType.U32;
import static org.encoderua.simulator.canopen.DataType.U64;
import static org.encoderua.simulator.canopen.DataType.U8;

/** The CiA 406 objects of the generic encoder. */
final class GenericMeasurement {
  private static final long OPERATING_BITS =
      Position.COUNTERCLOCKWISE | Position.HARDWARE_CHECK | Position.SCALING;
  private static final int SUPPORTED_ALARMS = 0b11;
  private static final int SUPPORTED_WARNINGS = 0b1_1111;

  final Position position;
  private final Board board;

  GenericMeasurement(Board board, GenericVariant variant) {
    this.board = board;
    boolean wide = variant == GenericVariant.HIGH_PRECISION;
    long fullRange = variant.resolution * variant.revolutions;
    // A range of 34 bits does not fit 0x6002, where 0 then stands for it.
    long leastRange = wide ? 0 : 1;
    position = new Position(board, variant.resolution, variant.revolutions, wide ? 0 : fullRange);

    ObjectDictionary dictionary = board.dictionary;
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
        steps -> position.beforeScalingChange(steps, 1, variant.resolution));
    dictionary.parameter(
        0x6002,
        0,
        U32,
        position.range,
        steps -> position.beforeScalingChange(steps, leastRange, fullRange));
    dictionary.writable(0x6003, 0, U32, position.preset::get, this::preset);
    dictionary.readOnly(0x6004, 0, U32, position::value);
    if (wide) {
      dictionary.readOnly(0x6008, 0, U64, position::value);
      dictionary.writable(0x6009, 0, U64, position.preset::get, this::preset);
    }
    dictionary.constant(0x6030, 0, U8, 1);
    dictionary.readOnly(0x6030, 1, variant.speedType, () -> variant.speedType.saturate(speed()));
    ProfileObjects.diagnosis(board, position, SUPPORTED_ALARMS, SUPPORTED_WARNINGS);
  }

  /** Scaled counts a second, positive while the position rises. */
  private long speed() {
    long clockwise = Math.round(board.shaft.rpm() * position.resolutionInForce() / 60);
    return position.has(Position.COUNTERCLOCKWISE) ? -clockwise : clockwise;
  }

  private void preset(long value) throws Refusal {
    AbortCode.VALUE_TOO_HIGH.refuseIf(Long.compareUnsigned(value, position.rangeInForce()) >= 0);
    position.setPreset(value);
  }
}
