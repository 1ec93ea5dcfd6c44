package org.encoderua.drivers.canopen;

/** The identifiers of the predefined connection set, and the bits of a COB-ID entry. */
public final class CobId {
  public static final int NMT = 0x000;
  public static final int SYNC = 0x080;
  public static final int EMERGENCY = 0x080;
  public static final int SDO_REPLY = 0x580;
  public static final int SDO_REQUEST = 0x600;
  public static final int NODE_STATE = 0x700;

  /** Set in a COB-ID entry whose object is switched off. */
  public static final long INVALID = 1L << 31;

  /** Set in the entry of a PDO that answers no remote request. */
  public static final long NO_REMOTE_REQUEST = 1L << 30;

  /** Set in an entry with a 29-bit identifier. */
  public static final long EXTENDED = 1L << 29;

  private CobId() {}

  public static int identifier(long entry) {
    return (int) entry & 0x7FF;
  }

  /** Whether an entry names an object that is switched on, with an identifier that we can use. */
  public static boolean isUsable(long entry) {
    return (entry & (INVALID | EXTENDED)) == 0 && identifier(entry) != NMT;
  }

  /** Whether CiA 301, 7.3.5, keeps an identifier from configurable objects. */
  public static boolean isRestricted(int id) {
    return id <= 0x07F
        || (id >= 0x101 && id <= 0x180)
        || (id >= 0x581 && id <= 0x5FF)
        || (id >= 0x601 && id <= 0x67F)
        || (id >= 0x6E0 && id <= 0x6FF)
        || id >= 0x701;
  }
}
