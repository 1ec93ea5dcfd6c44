package org.encoderua.simulator.ethercat;

import java.util.EnumSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.encoderua.simulator.Shaft;

/** The surroundings of a slave's firmware: the time, the shaft, and what a test has arranged. */
final class Board {
  private static final int ROOM_TEMPERATURE = 25;

  final Shaft shaft = new Shaft();
  final Set<Quirk> quirks = EnumSet.noneOf(Quirk.class);

  /** The AL status code with which a state is refused, by the state's code. */
  final Map<Integer, Integer> refusals = new HashMap<>();

  /** The time since the slave was made. */
  long now;

  /** When the position was latched, and the system time then. */
  long latchTime;

  long latchSystemTime;
  long transitionToOp;
  boolean positionFault;
  int temperature = ROOM_TEMPERATURE;

  boolean has(Quirk quirk) {
    return quirks.contains(quirk);
  }

  /** The temperature as far as a signed byte goes. */
  int sensedTemperature() {
    return Math.max(Byte.MIN_VALUE, Math.min(Byte.MAX_VALUE, temperature));
  }

  int refusal(int state) {
    return refusals.getOrDefault(state, AlStatusCode.NONE);
  }
}
