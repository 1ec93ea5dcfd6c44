package org.encoderua.simulator.profinet;

/** Position, speed and preset (6.7). */
final class Measurement {
  private static final long PRESET_PAUSE = 10_000_000;
  private static final int GENERIC_XIST1_SHIFT = 2;
  private static final int QUIRK_XIST1_SHIFT = 4;
  private static final int QUIRK_XIST2_SHIFT = 2;

  /** The scaled position without the offset, and with it. */
  record Position(long bare, long preset) {}

  private final Board board;
  private final Configuration configuration;
  private Position held = new Position(0, 0);
  private boolean faulty;
  private long pauseEnds = Long.MIN_VALUE;

  Measurement(Board board, Configuration configuration) {
    this.board = board;
    this.configuration = configuration;
  }

  /** Keeps the last good position when a fault begins. */
  void noticeFault() {
    held = reported();
    faulty = board.positionFault;
  }

  Position actual() {
    Scaling scaling = configuration.scaling();
    long steps = board.sensor.steps(board.now) + configuration.trim;
    long bare = scaling.counts(steps, board.model.stepsPerRevolution());
    return new Position(bare, scaling.wrap(bare + configuration.offset()));
  }

  boolean paused() {
    return board.now < pauseEnds;
  }

  long xist1() {
    Position position = reported();
    boolean spared = configuration.active().has(Settings.PRESET_SPARES_XIST1);
    return (spared ? position.bare() : position.preset()) << xist1Shift();
  }

  long xist2() {
    return xist3() << xist2Shift();
  }

  long xist3() {
    return reported().preset();
  }

  int xist1Shift() {
    return shift(QUIRK_XIST1_SHIFT, board.model.isAc58() ? 0 : GENERIC_XIST1_SHIFT);
  }

  int xist2Shift() {
    return shift(QUIRK_XIST2_SHIFT, 0);
  }

  long speed(int bits) {
    return inVelocityUnit(board.sensor.rpm(), bits);
  }

  long acceleration() {
    return inVelocityUnit(board.sensor.rpmPerSecond(board.now), Integer.SIZE);
  }

  /** Sets or shifts the position, and returns whether the request is to be acknowledged. */
  boolean preset(long value, boolean relative, boolean nonVolatile) {
    Scaling scaling = configuration.scaling();
    boolean inRange = value < scaling.range() && (relative ? value > -scaling.range() : value >= 0);
    if (!inRange || faulty || !configuration.active().has(Settings.CLASS_4)) {
      return false;
    }
    if (board.has(Quirk.PRESET_PAUSE)) {
      held = reported();
      pauseEnds = board.now + PRESET_PAUSE;
    }
    if (!board.has(Quirk.IGNORES_PRESET)) {
      Position before = actual();
      long target = relative ? scaling.wrap(before.preset() + value) : value;
      configuration.setOffset(scaling.wrap(target - before.bare()), nonVolatile);
      board.presets++;
      board.note("preset=" + target);
    }
    return true;
  }

  private Position reported() {
    return faulty || paused() ? held : actual();
  }

  private int shift(int quirky, int usual) {
    boolean fits = board.model.bits() + quirky <= Integer.SIZE;
    return board.has(Quirk.SHIFTED_POSITIONS) && fits ? quirky : usual;
  }

  private long inVelocityUnit(double rpm, int bits) {
    if (faulty) {
      return 0;
    }
    Settings settings = configuration.active();
    Scaling scaling = configuration.scaling();
    long value =
        Math.round(
            settings
                .velocityUnit()
                .fromRpm(scaling.sign() * rpm, scaling.units(), settings.reference(), bits));
    long limit = 1L << (bits - 1);
    return board.has(Quirk.WRAPPING_SPEED) ? value : Math.max(-limit, Math.min(limit - 1, value));
  }
}
