package org.encoderua.drivers.ethercat.wire;

/** The registers of an EtherCAT slave controller (ETG.1000.4, 6). */
public final class Register {
  /** How many FMMUs it has, and in the next byte how many sync managers. */
  public static final int RESOURCES = 0x0004;

  /** The alias is in the next word. */
  public static final int STATION_ADDRESS = 0x0010;

  public static final int LINK_STATUS = 0x0110;
  public static final int AL_CONTROL = 0x0120;
  public static final int AL_STATUS = 0x0130;
  public static final int ERROR_COUNTERS = 0x0300;
  public static final int WATCHDOG_DIVIDER = 0x0400;
  public static final int PROCESS_DATA_WATCHDOG = 0x0420;
  public static final int EEPROM_OWNER = 0x0500;
  public static final int EEPROM_CONTROL = 0x0502;
  public static final int FMMUS = 0x0600;
  public static final int SYNC_MANAGERS = 0x0800;
  public static final int PORT_TIMES = 0x0900;
  public static final int SYSTEM_TIME = 0x0910;
  public static final int LOCAL_RECEIVE_TIME = 0x0918;
  public static final int TIME_OFFSET = 0x0920;
  public static final int TIME_DELAY = 0x0928;
  public static final int TIME_DIFFERENCE = 0x092C;
  public static final int SPEED_COUNTER_START = 0x0930;
  public static final int SYNC_CONTROL = 0x0980;
  public static final int SYNC_ACTIVATION = 0x0981;
  public static final int SYNC_START = 0x0990;
  public static final int SYNC0_CYCLE = 0x09A0;

  private Register() {}
}
