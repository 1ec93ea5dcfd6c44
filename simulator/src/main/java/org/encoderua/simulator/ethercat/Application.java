package org.encoderua.simulator.ethercat;

import java.util.OptionalLong;
import org.encoderua.simulator.ethercat.esc.Controller;

/** What stands behind a slave controller. */
interface Application {
  Board board();

  Controller controller();

  /** Begins after a reset of the controller. */
  void start();

  /** Notes what must outlast the coming loss of power. */
  default void stop() {}

  /** Acts on the controller's events and on the time that has passed. */
  void run();

  /** Raises the error flag, and leaves OP for SAFE-OP. */
  void fail(int alStatusCode);

  /** Hears of a quirk that the slave did not have before. */
  default void acquire(Quirk quirk) {}

  /** The time at which the application has reset the device, if it has. */
  default OptionalLong resetTime() {
    return OptionalLong.empty();
  }
}
