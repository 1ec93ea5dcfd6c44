package org.encoderua.simulator.canopen;

/** A way in which devices in the field depart from the usual. None is on by default. */
public enum Quirk {
  /** Expedited uploads answer 0x42, with junk in the unused bytes. */
  UPLOAD_OMITS_SIZE,
  /** Expedited uploads answer 0x43 whatever the size; downloads still need the true size. */
  UPLOAD_PADS_TO_FOUR_BYTES,
  /** After an unfinished segmented transfer, new ones are refused until the client aborts. */
  STAYS_IN_TRANSFER,
  /** SDO requests shorter than eight bytes are ignored. */
  INSISTS_ON_EIGHT_BYTES,
  /** 0x1A00 and 0x1A01 refuse writes. Only a {@link GenericNode} heeds it. */
  READ_ONLY_MAPPING,
  /** 0x1017, 0x1800, 0x1801 and 0x6200 refuse writes. Only a {@link GenericNode} heeds it. */
  READ_ONLY_COMMUNICATION,
  /** The node becomes operational by itself after each boot-up. */
  SENDS_BEFORE_START,
  /** No boot-up frame follows power-on or a reset. */
  NO_BOOT_UP,
  /** Faults show in the object dictionary only. */
  NO_EMERGENCY,
  /** Guard replies repeat the last toggle bit. */
  STUCK_TOGGLE,
  /** Each parameter write goes to EEPROM at once. Only a {@link GenericNode} heeds it. */
  SAVES_AUTONOMOUSLY
}
