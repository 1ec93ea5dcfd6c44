package org.encoderua.simulator.ethercat;

import java.util.ArrayDeque;
import java.util.Queue;
import org.encoderua.simulator.ethercat.coe.Service;
import org.jspecify.annotations.Nullable;

/** The emergencies that wait for the send mailbox. When too many wait, new ones are lost. */
final class Emergencies {
  static final int RESET = 0x0000;
  static final int GENERIC_ERROR = 0x1000;

  /** Bit 0 of the error register. */
  static final int ERROR_BIT = 0x01;

  static final int DATA_SIZE = 5;

  private static final int QUEUE_LENGTH = 32;

  private final Queue<byte[]> waiting = new ArrayDeque<>();

  static byte[] message(int code, int register, long data) {
    return Service.EMERGENCY.header().u16(code).u8(register).number(DATA_SIZE, data).toArray();
  }

  void send(int code, int register, long data) {
    if (waiting.size() < QUEUE_LENGTH) {
      waiting.add(message(code, register, data));
    }
  }

  byte @Nullable [] take() {
    return waiting.poll();
  }

  void clear() {
    waiting.clear();
  }
}
