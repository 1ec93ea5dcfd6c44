package org.encoderua.drivers.core;

/** The measurements that mean the same on every encoder. */
public enum Quantity implements Signal {
  /** The position as the device reports it: the 64 unsigned bits of a Long. */
  COUNTS,
  /** Revolutions, a Double. */
  POSITION,
  /** Revolutions a second, a Double; positive while the position rises. */
  VELOCITY,
  /** Revolutions a second squared, a Double. */
  ACCELERATION,
  /** Degrees Celsius inside the device, a Double. */
  TEMPERATURE
}
