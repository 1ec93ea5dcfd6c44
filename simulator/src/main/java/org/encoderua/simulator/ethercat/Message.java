package org.encoderua.simulator.ethercat;

import org.encoderua.simulator.ethercat.wire.Fields;

/** What follows the mailbox header, and the type that the header gives it. */
final class Message {
  static final int HEADER_SIZE = 6;

  static final int ERROR = 0;
  static final int EOE = 2;
  static final int COE = 3;
  static final int FOE = 4;

  final int type;
  final byte[] data;

  /** False for a message that the slave sends of its own accord. */
  final boolean reply;

  private Message(int type, byte[] data, boolean reply) {
    this.type = type;
    this.data = data;
    this.reply = reply;
  }

  static Message reply(int type, byte[] data) {
    return new Message(type, data, true);
  }

  static Message unasked(int type, byte[] data) {
    return new Message(type, data, false);
  }

  byte[] withHeader(int counter) {
    return new Fields()
        .u16(data.length)
        .u16(0)
        .u8(0)
        .u8(type | (counter << 4))
        .bytes(data)
        .toArray();
  }
}
