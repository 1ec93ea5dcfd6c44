package org.encoderua.drivers.cia406;

import java.util.Map;

/** The unit of object 6030, which vendors choose differently and devices do not tell. */
public enum SpeedUnit {
  COUNTS_PER_SECOND(1),
  COUNTS_PER_100_MS(10),
  COUNTS_PER_10_MS(100),
  COUNTS_PER_MS(1000),
  RPM(0);

  static final Map<String, SpeedUnit> BY_NAME =
      Map.of(
          "counts/s", COUNTS_PER_SECOND,
          "counts/100ms", COUNTS_PER_100_MS,
          "counts/10ms", COUNTS_PER_10_MS,
          "counts/ms", COUNTS_PER_MS,
          "rpm", RPM);

  private final int periodsPerSecond;

  SpeedUnit(int periodsPerSecond) {
    this.periodsPerSecond = periodsPerSecond;
  }

  /** One step, in revolutions a second. */
  public double step(long countsPerRevolution) {
    return this == RPM ? 1 / 60.0 : (double) periodsPerSecond / countsPerRevolution;
  }
}
