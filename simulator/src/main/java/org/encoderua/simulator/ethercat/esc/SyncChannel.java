package org.encoderua.simulator.ethercat.esc;

import java.util.Arrays;
import org.encoderua.simulator.ethercat.wire.LittleEndian;

/**
 * One sync manager. An access opens its buffer at the first byte and completes it at the last. The
 * firmware never runs while a frame passes, so one buffer does the work of three.
 */
public final class SyncChannel implements RegisterBlock {
  /** In the control byte, as are the next three. */
  public static final int MAILBOX = 0x02;

  public static final int MASTER_WRITES = 0x04;
  public static final int PDI_INTERRUPT = 0x20;
  public static final int WATCHED = 0x40;

  static final int FIRST = 0x0800;
  static final int SIZE = 8;

  private static final int MODE_AND_DIRECTION = 0x0F;
  private static final int LENGTH = 2;
  private static final int CONTROL = 4;
  private static final int STATUS = 5;
  private static final int ACTIVATE = 6;
  private static final int PDI_CONTROL = 7;
  private static final int FULL = 0x08;
  private static final int ENABLE = 0x01;
  private static final int DEACTIVATE = 0x01;
  private static final int REPEAT = 0x02;

  private final byte[] memory;
  private final int base;
  private int start;
  private int length;
  private int control;
  private boolean enabled;
  private boolean open;
  private boolean full;
  private boolean completed;

  SyncChannel(byte[] memory, int number) {
    this.memory = memory;
    this.base = FIRST + SIZE * number;
  }

  @Override
  public void reset() {
    enabled = false;
    endFrame(0);
  }

  @Override
  public void refresh(int address) {
    memory[base + STATUS] = (byte) (full ? FULL : 0);
  }

  /** Start, length and control are locked while the channel works. */
  @Override
  public boolean write(int address, byte value) {
    int field = address - base;
    if (field == ACTIVATE || (field <= CONTROL && (!enabled || suspended()))) {
      memory[address] = value;
      return true;
    }
    return false;
  }

  @Override
  public void endFrame(long now) {
    start = LittleEndian.u16(memory, base);
    length = LittleEndian.u16(memory, base + LENGTH);
    control = LittleEndian.u8(memory, base + CONTROL);
    enabled = (memory[base + ACTIVATE] & ENABLE) != 0 && length > 0;
    if (!enabled) {
      empty();
    }
  }

  /** Whether the master has set it up so. A length of 0 asks for a channel that is off. */
  public boolean isSetUp(int expectedStart, int expectedLength, int expectedControl) {
    if (expectedLength == 0) {
      return !enabled;
    }
    return enabled
        && start == expectedStart
        && length == expectedLength
        && ((control ^ expectedControl) & MODE_AND_DIRECTION) == 0;
  }

  /** Empties the channel, and locks the master out of its memory. */
  public void suspend() {
    memory[base + PDI_CONTROL] |= DEACTIVATE;
    empty();
  }

  public void resume() {
    memory[base + PDI_CONTROL] &= ~DEACTIVATE;
  }

  public boolean full() {
    return full;
  }

  public boolean watched() {
    return (control & WATCHED) != 0;
  }

  /** Whether the master has read or written the last byte since the last call. */
  public boolean takeCompleted() {
    boolean result = completed;
    completed = false;
    return result;
  }

  /** Takes what the master wrote, which frees a mailbox. */
  public byte[] fetch() {
    full = false;
    return Arrays.copyOfRange(memory, start, start + length);
  }

  /** Gives the master something to read. Past its end, the buffer keeps its earlier content. */
  public void offer(byte[] data) {
    System.arraycopy(data, 0, memory, start, data.length);
    full = isMailbox();
    open &= !full;
  }

  public boolean repeatRequested() {
    return ((memory[base + ACTIVATE] ^ memory[base + PDI_CONTROL]) & REPEAT) != 0;
  }

  public void acknowledgeRepeat() {
    if (repeatRequested()) {
      memory[base + PDI_CONTROL] ^= REPEAT;
    }
  }

  boolean enabled() {
    return enabled;
  }

  int start() {
    return start;
  }

  int end() {
    return start + length;
  }

  boolean isMailbox() {
    return (control & MAILBOX) != 0;
  }

  /** Decides on an access by the master to a part of the buffer, and notes its effect. */
  boolean admit(boolean write, int from, int to) {
    if (suspended()
        || write != ((control & MASTER_WRITES) != 0)
        || (isMailbox() && full == write)) {
      return false;
    }
    if (from != start && !open) {
      return false;
    }
    open = to != end();
    if (!open) {
      completed = true;
      full = isMailbox() && write;
    }
    return true;
  }

  private boolean suspended() {
    return (memory[base + PDI_CONTROL] & DEACTIVATE) != 0;
  }

  private void empty() {
    open = false;
    full = false;
    completed = false;
  }
}
