package org.encoderua.simulator.canopen;

import java.util.ArrayList;
import java.util.List;

/** The generic encoder announces its alarms, and leaves its warnings to be polled. */
final class GenericEmergencies implements EmergencyScheme {
  // Bits of 0x1001.
  private static final int GENERIC_ERROR = 0x01;
  private static final int COMMUNICATION_ERROR = 0x10;
  private static final int PROFILE_ERROR = 0x20;

  @Override
  public List<EmergencyCode> codes(Faults faults) {
    List<EmergencyCode> codes = new ArrayList<>();
    if ((faults.alarms() & Board.POSITION_ERROR) != 0) {
      codes.add(EmergencyCode.POSITION_ERROR);
    }
    if ((faults.alarms() & ~Board.POSITION_ERROR) != 0) {
      codes.add(EmergencyCode.GENERIC);
    }
    return codes;
  }

  @Override
  public int errorRegister(Faults faults) {
    return (faults.alarms() != 0 ? GENERIC_ERROR | PROFILE_ERROR : 0)
        | (faults.masterLost() ? GENERIC_ERROR | COMMUNICATION_ERROR : 0);
  }

  /** 0x6503, then 0x6505. */
  @Override
  public long detail(Faults faults) {
    return faults.alarms() | ((long) faults.warnings() << 16);
  }
}
