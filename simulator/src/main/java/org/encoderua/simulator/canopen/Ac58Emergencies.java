package org.encoderua.simulator.canopen;

import java.util.ArrayList;
import java.util.List;

/** The emergencies of 5.1.4.10 and 5.1.4.12. */
final class Ac58Emergencies implements EmergencyScheme {
  private static final int WATCHDOG_OR_OPERATING_TIME = 0b1100;

  @Override
  public List<EmergencyCode> codes(Faults faults) {
    List<EmergencyCode> codes = new ArrayList<>();
    if (faults.alarms() != 0) {
      codes.add(EmergencyCode.GENERIC);
    }
    if ((faults.warnings() & Board.OVERSPEED) != 0) {
      codes.add(EmergencyCode.DEVICE_SPECIFIC);
    }
    if ((faults.warnings() & WATCHDOG_OR_OPERATING_TIME) != 0) {
      codes.add(EmergencyCode.DEVICE_HARDWARE);
    }
    return codes;
  }

  /** Only bit 0 exists, and warnings do not set it (5.1.2.2). */
  @Override
  public int errorRegister(Faults faults) {
    return faults.alarms() != 0 || faults.masterLost() ? 1 : 0;
  }

  /** The manual promises nothing here, so a master must read 0x6503 and 0x6505. */
  @Override
  public long detail(Faults faults) {
    return 0;
  }
}
