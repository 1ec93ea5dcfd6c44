package org.encoderua.simulator.ethercat.esc;

import java.util.Arrays;
import org.encoderua.simulator.ethercat.wire.LittleEndian;

/**
 * Makes the Sync0 pulses. It waits for the system time to equal the next pulse's, so a time in the
 * past is reached only when the clock has wrapped: after 4.3 s with 32 bits, and never with 64.
 */
public final class SyncUnit implements RegisterBlock {
  /** The value of the activation register for cyclic pulses of Sync0 alone. */
  public static final int CYCLIC_SYNC0 = 0x03;

  static final int OWNER = 0x0980;
  static final int START_TIME = 0x0990;
  static final int CYCLE_TIME = 0x09A0;

  private static final int ACTIVATION = 0x0981;
  private static final int SIGNAL_BITS = 0x07;
  private static final int OWNED_BY_PDI = 0x01;

  private final byte[] memory;
  private final DistributedClock clock;
  private final byte[] startTime = new byte[Long.BYTES];
  private boolean active;
  private boolean due;
  private long next;
  private long last;
  private long pulses;

  SyncUnit(byte[] memory, DistributedClock clock) {
    this.memory = memory;
    this.clock = clock;
  }

  @Override
  public void reset() {
    Arrays.fill(startTime, (byte) 0);
    active = false;
    due = false;
    next = 0;
  }

  @Override
  public void refresh(int address) {
    long shown = active ? next : LittleEndian.get(startTime, 0, Long.BYTES);
    LittleEndian.put(memory, START_TIME, clock.width(), shown);
  }

  @Override
  public boolean write(int address, byte value) {
    if (address != OWNER && (memory[OWNER] & OWNED_BY_PDI) != 0) {
      return false;
    }
    if (address >= START_TIME && address < CYCLE_TIME) {
      startTime[address - START_TIME] = value;
    } else {
      memory[address] = value;
    }
    return true;
  }

  /** The start time is taken over at activation; writing it later has no effect. */
  @Override
  public void endFrame(long now) {
    boolean wasActive = active;
    active = (activation() & CYCLIC_SYNC0) == CYCLIC_SYNC0;
    if (active && !wasActive) {
      next = LittleEndian.get(startTime, 0, Long.BYTES);
      due = true;
    }
    due &= active;
    aim(now);
  }

  public int activation() {
    return memory[ACTIVATION] & SIGNAL_BITS;
  }

  public long cycle() {
    return LittleEndian.u32(memory, CYCLE_TIME);
  }

  /** How many pulses there have ever been. */
  public long pulses() {
    return pulses;
  }

  /** The system time of the latest pulse. */
  public long lastPulse() {
    return last;
  }

  /** Whether the next pulse is no further away than the cycle makes it. */
  public boolean pulsing(long now) {
    return due && next - clock.systemTime(now) <= 2 * cycle();
  }

  /** Finds the next pulse anew, since the system time may have been set past it. */
  void aim(long now) {
    if (due) {
      long time = clock.systemTime(now);
      long wait = clock.truncate(next - time);
      next = time + wait;
      due = wait >= 0;
    }
  }

  void advance(long now) {
    if (!due) {
      return;
    }
    long late = clock.systemTime(now) - next;
    if (late >= 0) {
      long cycle = cycle();
      long further = cycle == 0 ? 0 : late / cycle;
      pulses += further + 1;
      last = next + further * cycle;
      next = last + cycle;
      due = cycle != 0;
    }
  }
}
