package org.encoderua.simulator.canopen;

import java.util.List;

/** One kind of encoder. Making it fills the object dictionary of its board. */
interface Model {
  Communication communication();

  List<TransmitPdo> pdos();

  Position position();

  EmergencyScheme emergencyScheme();

  /** Whether the parameters that were just loaded let the node go on the bus. */
  default boolean canBoot() {
    return true;
  }
}
