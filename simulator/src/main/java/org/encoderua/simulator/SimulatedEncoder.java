package org.encoderua.simulator;

/** What can be done to an encoder at the machine. Any thread may call these methods. */
public interface SimulatedEncoder {
  /** The speed of the shaft; positive is clockwise. */
  double rpm();

  /**
   * Turns the shaft, with or without power.
   *
   * @throws IllegalArgumentException if the speed is NaN or beyond {@link Shaft#MAX_RPM}
   */
  void setRpm(double rpm);

  boolean powered();

  /** Switching off loses the RAM; switching on starts the device from its non-volatile memory. */
  void setPowered(boolean powered);

  boolean connected();

  /** A disconnected device runs on, but its frames go nowhere and it hears nothing. */
  void setConnected(boolean connected);

  boolean positionFault();

  /** Makes the device report that its position is not valid. */
  void setPositionFault(boolean fault);
}
