package org.encoderua.simulator.profinet;

/** Behaviour that real devices show or may show, and that a controller has to live with. */
public enum Quirk {
  /** The output IOCR gets the frame ID of the input IOCR. */
  SAME_FRAME_ID,

  /** Responses come from UDP port 49155, and the calls of an AR are rejected at any other. */
  ANSWERS_FROM_OTHER_PORT,

  /** Input frames, with zero data and bad IOPS, begin 30 ms before the Connect response. */
  EARLY_FRAMES,

  /** The Connect response and ApplicationReady both report a port as a substitute. */
  MODULE_DIFF,

  /** No frame has a VLAN tag. */
  UNTAGGED,

  /** A response has the byte order that its request did not have. */
  OTHER_BYTE_ORDER,

  /** A Connect that asks for RT class 2 is refused. */
  CLASS_1_ONLY,

  /** A Connect that asks for RT class 1 is refused. */
  CLASS_2_ONLY,

  /** The UUID of an AR that was accepted since power-on is refused. */
  FRESH_AR_UUID,

  /** PrmEnd is refused until an output frame has come in which every IOPS and IOCS is good. */
  OUTPUTS_BEFORE_PRM_END,

  /** Every 16th input frame is 7 ms late, and those due meanwhile come in a burst with it. */
  FRAME_GAPS,

  /** Responses come in fragments of 64 bytes, each after the FACK for the one before. */
  FRAGMENTS,

  /** The serial numbers in fragments and FACKs are nonsense. */
  WRONG_FRAGMENT_SERIALS,

  /** Unknown DCP blocks of odd length stand in front of those that Identify and Get ask for. */
  ODD_DCP_BLOCKS,

  /** After a DCP Get or Set, those from other MAC addresses are ignored for 3 s. */
  ONE_DCP_PEER,

  /** Each call is carried out, but answered only when it is repeated or pinged. */
  LOSES_FIRST_RESPONSE,

  /** As on p-net, no response is kept: a repeated request is carried out again. */
  FORGETS_CALLS,

  /** The first two reads of a parameter response are refused with DE 80 B5. */
  SLOW_PARAMETERS,

  /** Values of 1, 2 and 4 bytes have the formats 0x41 to 0x43. */
  UNTYPED_FORMATS,

  /** INT64 is 0x38 and UINT64 is 0x37, as in section 8.1.1, in changes too. */
  MANUAL_TYPE_CODES,

  /** "Control requested" is bit 10 of ZSW2_ENC, as in table 6, and not bit 9. */
  CONTROL_REQUESTED_BIT_10,

  /** Parameter access is at record 47 alone. */
  RECORD_47,

  /** G1_XIST1 is shifted left by 4 and G1_XIST2 by 2, each if it fits, as P979 then says. */
  SHIFTED_POSITIONS,

  /** A speed that does not fit its signal overflows. */
  WRAPPING_SPEED,

  /** A preset freezes the position for 10 ms, and is acknowledged after that. */
  PRESET_PAUSE,

  /** A preset is acknowledged, but moves nothing. */
  IGNORES_PRESET,

  /** Faults and warnings show only in P65001 and the status words. */
  NO_ALARMS,

  /** During a fault, G1_XIST2 of telegram 100 holds the error code. */
  ERROR_CODE_IN_TELEGRAM_100,

  /** Slot 1 is empty from power-on until a Connect names its module rightly. */
  EMPTY_UNTIL_CONNECTED,

  /** A second controller gets an AR in which every submodule is locked by the first. */
  LOCKS_SUBMODULES,

  /** P972 = 1 is refused unless P972 = 2 came before. */
  RESET_NEEDS_PREPARING,

  /** A written parameter takes effect at once, and P972 = 100 is refused. */
  IMMEDIATE_PARAMETERS,

  /** A change of direction or scaling leaves the offset in force. */
  KEEPS_OFFSET,

  /** P972 = 100 is refused, so written parameters take effect only after a store and a restart. */
  NO_ACTIVATION
}
