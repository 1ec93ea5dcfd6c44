package org.encoderua.simulator.ethercat;

import java.math.BigInteger;

/** Reads the shaft in physical steps, and counts how often the physical range has wrapped. */
final class Sensor {
  /** The physical resolution. */
  record Resolution(long steps, long turns) {
    static Resolution ofBits(int singleTurn, int multiTurn) {
      return new Resolution(1L << singleTurn, 1L << multiTurn);
    }

    long range() {
      return steps * turns;
    }
  }

  private static final double NANOS_IN_SECOND = 1e9;

  final Resolution resolution;

  private final Board board;
  private long zero;
  private long stepsAtPowerOff;

  Sensor(Board board, Resolution resolution) {
    this.board = board;
    this.resolution = resolution;
    stepsAtPowerOff = stepsAt(board.now);
    forgetWraps();
  }

  /** {@code value * multiplier / divider}, rounded down and wrapped, with no overflow. */
  static long scale(long value, long multiplier, long divider, long modulus) {
    long product = value * multiplier;
    if (Math.multiplyHigh(value, multiplier) == product >> 63) {
      return Math.floorMod(Math.floorDiv(product, divider), modulus);
    }
    BigInteger by = BigInteger.valueOf(divider);
    BigInteger wide = BigInteger.valueOf(value).multiply(BigInteger.valueOf(multiplier));
    return wide.subtract(wide.mod(by)).divide(by).mod(BigInteger.valueOf(modulus)).longValue();
  }

  /** The latched position within the physical range. */
  long raw(boolean counterClockwise) {
    return Math.floorMod(endless(counterClockwise), resolution.range());
  }

  /** The latched position, counted on past the physical zero. */
  long endless(boolean counterClockwise) {
    long clockwise = stepsAt(board.latchTime) - zero;
    return counterClockwise ? resolution.range() - clockwise : clockwise;
  }

  /** In steps a second, over the window that ended at the last multiple of the period. */
  double speed(long period, long window, boolean counterClockwise) {
    long end = board.latchTime - Math.floorMod(board.latchTime, period);
    long steps = stepsAt(end) - stepsAt(end - window);
    return (counterClockwise ? -steps : steps) * NANOS_IN_SECOND / window;
  }

  void forgetWraps() {
    zero = lastZeroBefore(stepsAt(board.now));
  }

  void powerOff() {
    stepsAtPowerOff = stepsAt(board.now);
  }

  /** A wrap without power goes uncounted, unless the shaft has made no more than these turns. */
  void powerOn(long traceableTurns) {
    long steps = stepsAt(board.now);
    if (Math.abs(steps - stepsAtPowerOff) > traceableTurns * resolution.steps()) {
      zero += lastZeroBefore(steps) - lastZeroBefore(stepsAtPowerOff);
    }
  }

  private long lastZeroBefore(long steps) {
    return steps - Math.floorMod(steps, resolution.range());
  }

  private long stepsAt(long time) {
    return board.shaft.stepsAt(time, resolution.steps());
  }
}
