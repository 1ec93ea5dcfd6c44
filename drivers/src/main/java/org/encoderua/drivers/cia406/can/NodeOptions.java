package org.encoderua.drivers.cia406.can;

import java.time.Duration;

/**
 * How one encoder is run on its CANopen bus.
 *
 * @param interval the period of its samples; on change, the least time between two
 * @param timeout how long it may be silent
 * @param chosen whether the user has set the transmission or the interval
 */
public record NodeOptions(
    int nodeId, Transmission transmission, Duration interval, Duration timeout, boolean chosen) {

  /** What makes the encoder send its position. */
  public enum Transmission {
    TIMER,
    CHANGE,
    SYNC,
    REQUEST
  }

  /** The period of its heartbeat, or of its guarding. */
  Duration guardTime() {
    return timeout.dividedBy(4);
  }
}
