package org.encoderua.simulator.canopen;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Queue;
import org.encoderua.drivers.link.CanFrame;

/** Sends SDO replies in order, so that those after a delayed one wait for it. */
final class SdoReplies {
  private static final int REPLY_BASE = 0x580;
  private static final int MAX_WAITING = 64;

  private record Reply(long due, CanFrame frame) {}

  private final Board board;
  private final SdoFaults faults;
  private final Queue<Reply> waiting = new ArrayDeque<>();

  SdoReplies(Board board, SdoFaults faults) {
    this.board = board;
    this.faults = faults;
  }

  /** A reply that names its entry, followed by four bytes (4.3). */
  void send(int command, Address address, long data) {
    long rest = address.index() | ((long) address.sub() << 16) | (data << 24);
    sendSegment(command, address, rest);
  }

  /** A reply with seven bytes after its command. */
  void sendSegment(int command, Address address, long data) {
    Duration delay = faults.delayedReplies.remove(address);
    long due = board.now() + (delay == null ? 0 : delay.toNanos());
    if (waiting.size() < MAX_WAITING) {
      CanFrame frame = new CanFrame(REPLY_BASE + board.nodeId, false, 8, command | (data << 8));
      waiting.add(new Reply(due, frame));
    }
    advance();
  }

  void advance() {
    while (due() <= board.now()) {
      board.send(waiting.remove().frame());
    }
  }

  long due() {
    Reply next = waiting.peek();
    return next == null ? Board.NEVER : next.due();
  }

  void clear() {
    waiting.clear();
  }
}
