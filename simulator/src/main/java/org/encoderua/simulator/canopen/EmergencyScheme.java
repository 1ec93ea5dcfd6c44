package org.encoderua.simulator.canopen;

import java.util.List;

/** How one model words its faults in emergency frames. */
interface EmergencyScheme {
  /** The codes that announce these alarms and warnings; some may have none. */
  List<EmergencyCode> codes(Faults faults);

  /** The value of 0x1001, and of byte 2. */
  int errorRegister(Faults faults);

  /** Bytes 3 to 7, which are the manufacturer's. */
  long detail(Faults faults);
}
