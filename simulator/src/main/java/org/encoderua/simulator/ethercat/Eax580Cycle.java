package org.encoderua.simulator.ethercat;

import org.encoderua.simulator.ethercat.coe.AbortCode;
import org.encoderua.simulator.ethercat.coe.DataType;
import org.encoderua.simulator.ethercat.coe.Refusal;
import org.encoderua.simulator.ethercat.coe.Writable;

/** The cycle that an EAx580 believes it runs at: 0x2201, as it stood on the way to SAFE-OP. */
final class Eax580Cycle {
  static final long MINIMUM = 62_500;

  private static final long MAXIMUM = 255_000_000;
  private static final long MICROSECOND = 1000;
  private static final long LONGEST_RAW_ONLY = 100_000;

  private final Timing timing;
  private final Memory.Parameter expected;
  private long believed;

  Eax580Cycle(Model model) {
    timing = model.timing;
    expected = model.memory.unstored(Timing.FREE_RUN_CYCLE);
    model
        .dictionary
        .variable(0x2201, "Expected Cycle Time For Position Update", DataType.UINT32)
        .reads(expected::get)
        .within(MINIMUM, MAXIMUM)
        .writes(
            Writable.ALWAYS,
            value -> {
              Refusal.unless(value % MICROSECOND == 0 || value == MINIMUM, AbortCode.OUT_OF_RANGE);
              expected.set(value - value % MICROSECOND);
            });
  }

  void reset() {
    believed = Timing.FREE_RUN_CYCLE;
  }

  void takeOver() {
    if (timing.mode() != Timing.Mode.SM3) {
      expected.set(timing.cycle());
    }
    believed = expected.get();
  }

  /** Whether there is time for nothing but the raw position (6.8). */
  boolean tooShort() {
    return believed <= LONGEST_RAW_ONLY;
  }

  /** The factor by which the speed is wrong, since the encoder counts cycles to tell the time. */
  double speedError() {
    return (double) timing.cycleNear(believed) / believed;
  }
}
