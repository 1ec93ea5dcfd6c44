package org.encoderua.drivers.ethercat.mailbox;

import java.util.Arrays;
import java.util.Optional;
import org.encoderua.drivers.ethercat.wire.Bytes;

/** What a mailbox holds (ETG.1000.4, 5.6). */
public final class Message {
  public static final int COE = 3;
  static final int ERROR = 0;
  static final int FOE = 4;
  static final int HEADER = 6;

  private final int protocol;
  private final byte[] body;

  Message(int protocol, byte[] body) {
    this.protocol = protocol;
    this.body = body;
  }

  /** Empty if its length is beyond the mailbox. */
  public static Optional<Message> read(byte[] mailbox) {
    int end = HEADER + Bytes.u16(mailbox, 0);
    return end > mailbox.length
        ? Optional.empty()
        : Optional.of(new Message(mailbox[5] & 0x0F, Arrays.copyOfRange(mailbox, HEADER, end)));
  }

  /** The whole mailbox, since only a write to its last byte hands it over. */
  byte[] write(int mailboxSize, int counter) {
    byte[] mailbox = new byte[mailboxSize];
    Bytes.wrap(mailbox)
        .putShort((short) body.length)
        .position(5)
        .put((byte) ((counter << 4) | protocol))
        .put(body);
    return mailbox;
  }

  public int protocol() {
    return protocol;
  }

  public byte[] body() {
    return body;
  }
}
