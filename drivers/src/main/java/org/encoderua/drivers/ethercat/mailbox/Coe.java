package org.encoderua.drivers.ethercat.mailbox;

import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.Optional;
import org.encoderua.drivers.ethercat.wire.Bytes;
import org.encoderua.drivers.sdo.Emergency;

/** The header of CANopen over EtherCAT (ETG.1000.6, 5.6.1). */
final class Coe {
  static final int HEADER = 2;
  static final int SDO_REQUEST = 2;
  static final int SDO_RESPONSE = 3;
  static final int SDO_INFORMATION = 8;

  /** Storing to flash is the slowest thing that a slave does before it replies. */
  static final Duration PATIENCE = Duration.ofSeconds(3);

  private static final int EMERGENCY = 1;

  private Coe() {}

  /** A body with its header written, and room for so many bytes more. */
  static ByteBuffer begin(int service, int size) {
    return Bytes.allocate(HEADER + size).putShort((short) (service << 12));
  }

  static int service(byte[] body) {
    return body.length < HEADER ? 0 : Bytes.u16(body, 0) >> 12;
  }

  static Optional<Emergency> emergency(Message message) {
    byte[] body = message.body();
    return message.protocol() == Message.COE && service(body) == EMERGENCY && body.length >= 10
        ? Optional.of(
            new Emergency(Bytes.u16(body, 2), Bytes.u8(body, 4), Bytes.number(body, 5, 5)))
        : Optional.empty();
  }
}
