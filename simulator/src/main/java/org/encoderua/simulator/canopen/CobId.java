package org.encoderua.simulator.canopen;

/** The fields of a COB-ID entry (5.1.2.5, 5.1.2.17). */
final class CobId {
  static final long IDENTIFIER = 0x7FF;
  static final long NO_REMOTE_REQUEST = 1L << 30;
  static final long DISABLED = 1L << 31;

  private CobId() {}

  static int identifier(Cell cobId) {
    return (int) (cobId.get() & IDENTIFIER);
  }

  static boolean enabled(Cell cobId) {
    return (cobId.get() & DISABLED) == 0;
  }

  /** A rule that admits an 11-bit identifier with the given flags, and no other bit. */
  static ObjectDictionary.Write allowing(long flags) {
    return value -> AbortCode.INVALID_VALUE.refuseIf((value & ~(IDENTIFIER | flags)) != 0);
  }
}
