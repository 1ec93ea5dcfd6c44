package org.encoderua.drivers.canopen;

import java.util.List;
import org.encoderua.drivers.sdo.Address;

/** The entries of the communication profile that a master sets. */
public final class Cia301 {
  public static final Address SYNC_COB_ID = Address.of(0x1005);
  public static final Address GUARD_TIME = Address.of(0x100C);
  public static final Address LIFE_TIME_FACTOR = Address.of(0x100D);
  public static final Address GUARD_COB_ID = Address.of(0x100E);
  public static final Address EMERGENCY_COB_ID = Address.of(0x1014);
  public static final Address HEARTBEAT_TIME = Address.of(0x1017);

  private Cia301() {}

  public static boolean governsCommunication(Address address) {
    return isCobId(address)
        || isPdoParameter(address)
        || List.of(GUARD_TIME, LIFE_TIME_FACTOR, HEARTBEAT_TIME).contains(address);
  }

  /** Whether it is among the communication parameters of a transmit PDO. */
  public static boolean isPdoParameter(Address address) {
    return address.index() >= 0x1800 && address.index() < 0x1A00;
  }

  public static boolean isCobId(Address address) {
    return isSwitchableCobId(address) || List.of(SYNC_COB_ID, GUARD_COB_ID).contains(address);
  }

  /** Whether it is a COB-ID in which {@link CobId#INVALID} switches the object off. */
  public static boolean isSwitchableCobId(Address address) {
    return (isPdoParameter(address) && address.sub() == 1) || address.equals(EMERGENCY_COB_ID);
  }
}
