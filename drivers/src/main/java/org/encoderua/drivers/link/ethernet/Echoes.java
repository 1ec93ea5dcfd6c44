package org.encoderua.drivers.link.ethernet;

import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;

/** Knows our own frames again, on a system that hands them back to us. */
final class Echoes {
  private static final int MOST = 256;

  private final boolean expected;
  private final Deque<ByteBuffer> sent = new ArrayDeque<>();

  Echoes(boolean expected) {
    this.expected = expected;
  }

  synchronized void sending(byte[] frame, int length) {
    if (expected) {
      sent.addLast(ByteBuffer.wrap(Arrays.copyOf(frame, length)));
    }
    if (sent.size() > MOST) {
      sent.removeFirst();
    }
  }

  synchronized boolean isEcho(byte[] frame) {
    return sent.remove(ByteBuffer.wrap(frame));
  }
}
