package org.encoderua.simulator.ethercat.wire;

/** A request that a slave cannot hand to any protocol, and answers with mailbox type 0. */
public final class MailboxError extends Exception {
  /** The detail of the error reply (ETG.1000.4). */
  public enum Detail {
    UNSUPPORTED_PROTOCOL(2),
    INVALID_CHANNEL(3),
    SERVICE_NOT_SUPPORTED(4),
    INVALID_HEADER(5),
    SIZE_TOO_SHORT(6),
    INVALID_SIZE(8);

    private final int code;

    Detail(int code) {
      this.code = code;
    }
  }

  private static final int MAILBOX_COMMAND = 1;

  private final Detail detail;

  public MailboxError(Detail detail) {
    super(detail.name());
    this.detail = detail;
  }

  public byte[] reply() {
    return new Fields().u16(MAILBOX_COMMAND).u16(detail.code).toArray();
  }
}
