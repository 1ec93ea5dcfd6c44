package org.encoderua.server.limits;

/**
 * Something that sessions share. A fifth is set aside, so that each is sure of a little. Of the
 * rest, one may have half of what the others leave.
 */
record Quota(long total) {
  long sure() {
    return total / 5 / Budget.SESSIONS;
  }

  /** How much more a session may take. */
  long room(long own, long others) {
    long share = Math.max(sure(), (total - total / 5 - others) / 2);
    return Math.max(0, Math.min(share, total - others) - own);
  }
}
