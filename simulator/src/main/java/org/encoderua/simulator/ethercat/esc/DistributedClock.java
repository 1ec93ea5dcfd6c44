package org.encoderua.simulator.ethercat.esc;

import org.encoderua.simulator.ethercat.wire.LittleEndian;

/** The receive times, the system time and the registers of its control loop. */
public final class DistributedClock implements RegisterBlock {
  static final int RECEIVE_TIME_IN = 0x0900;
  static final int SYSTEM_TIME = 0x0910;
  static final int RECEIVE_TIME = 0x0918;
  static final int OFFSET = 0x0920;
  static final int DELAY = 0x0928;
  static final int END = 0x0936;

  private static final int RECEIVE_TIME_OUT = 0x0904;
  private static final int DIFFERENCE = 0x092C;
  private static final int SPEED_COUNTER_START = 0x0930;
  private static final int DIFFERENCE_FILTER = 0x0934;
  private static final int SPEED_FILTER = 0x0935;

  private static final int DEFAULT_SPEED_COUNTER_START = 0x1000;
  private static final int DEFAULT_DIFFERENCE_FILTER = 4;
  private static final int DEFAULT_SPEED_FILTER = 12;
  private static final long NOT_BEHIND = 0x8000_0000L;

  /** What a real controller shows for a port that no frame has come in through. */
  private static final long NEVER_LATCHED = 0x6666_6F68L;

  private final byte[] memory;
  private final int width;
  private final LocalClock local = new LocalClock();
  private final byte[] received = new byte[Integer.BYTES];
  private long offset;
  private long arrival;
  private long loopNanos;
  private boolean refreshed;
  private boolean latch;
  private boolean compare;
  private boolean resetLoop;
  private boolean compared;
  private double difference;

  DistributedClock(byte[] memory, int width) {
    this.memory = memory;
    this.width = width;
  }

  @Override
  public void reset() {
    LittleEndian.put(memory, RECEIVE_TIME_OUT, 4, NEVER_LATCHED);
    LittleEndian.put(memory, SPEED_COUNTER_START, 2, DEFAULT_SPEED_COUNTER_START);
    memory[DIFFERENCE_FILTER] = DEFAULT_DIFFERENCE_FILTER;
    memory[SPEED_FILTER] = DEFAULT_SPEED_FILTER;
    offset = 0;
    compared = false;
  }

  /** A read gives the time at which the frame passed the reference clock. */
  @Override
  public void refresh(int address) {
    if (!refreshed) {
      refreshed = true;
      LittleEndian.put(memory, SYSTEM_TIME, width, systemTime(arrival) - delay());
      long mean = Math.round(difference);
      long magnitude = Math.min(Integer.MAX_VALUE, Math.abs(mean));
      LittleEndian.put(
          memory, DIFFERENCE, 4, compared ? magnitude | (mean >= 0 ? NOT_BEHIND : 0) : 0);
    }
  }

  @Override
  public boolean write(int address, byte value) {
    if (address < RECEIVE_TIME_OUT) {
      latch |= address == RECEIVE_TIME_IN;
    } else if (address >= SYSTEM_TIME && address < RECEIVE_TIME) {
      compare |= address == SYSTEM_TIME;
      if (address - SYSTEM_TIME < received.length) {
        received[address - SYSTEM_TIME] = value;
      }
    } else if (address >= OFFSET && address < DIFFERENCE) {
      memory[address] = value;
    } else if ((address & ~1) == SPEED_COUNTER_START || address >= DIFFERENCE_FILTER) {
      memory[address] = value;
      resetLoop = true;
    } else {
      return false;
    }
    return true;
  }

  @Override
  public void endFrame(long now) {
    if (latch) {
      LittleEndian.put(memory, RECEIVE_TIME_IN, 4, local.at(arrival));
      LittleEndian.put(memory, RECEIVE_TIME, width, local.at(arrival));
      if (loopNanos > 0) {
        LittleEndian.put(memory, RECEIVE_TIME_OUT, 4, local.at(arrival + loopNanos));
      }
    }
    if (compare) {
      int reference = (int) LittleEndian.u32(received, 0);
      int ahead = (int) (systemTime(arrival) - delay()) - reference;
      int depth = compared ? memory[DIFFERENCE_FILTER] & 0x0F : 0;
      difference += (ahead - difference) / (1 << depth);
      compared = true;
      local.steer(arrival, reference, ahead);
    }
    if (resetLoop) {
      local.resetLoop(arrival);
      compared = false;
    }
    offset = LittleEndian.get(memory, OFFSET, width);
    latch = false;
    compare = false;
    resetLoop = false;
  }

  /** The system time, counted on beyond the width of its register. */
  public long systemTime(long now) {
    return local.at(now) + offset;
  }

  /** Cuts a time to the width of the registers. */
  public long truncate(long systemTime) {
    return width == Long.BYTES ? systemTime : systemTime & 0xFFFF_FFFFL;
  }

  public void setDrift(long now, double ppm) {
    local.setDrift(now, ppm);
  }

  int width() {
    return width;
  }

  void setLocalTime(long now, long value) {
    local.resetLoop(now);
    local.set(now, value);
  }

  void beginFrame(long arrivalTime, long loop) {
    arrival = arrivalTime;
    loopNanos = loop;
    refreshed = false;
  }

  private long delay() {
    return LittleEndian.u32(memory, DELAY);
  }
}
