package org.encoderua.simulator.ethercat;

import java.util.Arrays;
import org.encoderua.simulator.ethercat.coe.AbortCode;
import org.encoderua.simulator.ethercat.coe.DataType;
import org.encoderua.simulator.ethercat.coe.DictionaryObject;
import org.encoderua.simulator.ethercat.coe.Refusal;
import org.encoderua.simulator.ethercat.coe.Writable;
import org.encoderua.simulator.ethercat.esc.SyncUnit;

/** What makes an encoder sample its position, and how often that happens. */
final class Timing {
  /** The synchronization types of 0x1C33:01, in the order of their codes. */
  enum Mode {
    FREE_RUN(0),
    SM3(1),
    DC(2);

    private static final Mode[] BY_CODE = values();

    private final int code;

    Mode(int code) {
      this.code = code;
    }

    int code() {
      return code;
    }
  }

  static final long MILLISECOND = 1_000_000;
  static final long FREE_RUN_CYCLE = MILLISECOND;

  private static final int INTERVALS = 15;

  private final Mode defaultMode;
  private final long[] intervals = new long[INTERVALS];
  private Mode requested;
  private Mode mode;
  private long syncCycle;
  private long reads;
  private long lastRead;
  private long measuredCycle;

  /** Sync0 cycles in OP whose inputs the master has not read, in all and in a row. */
  long missed;

  long missedInRow;

  /** With SM3, the reads that came sooner after the last than the minimum cycle. */
  long tooSoon;

  Timing(Mode defaultMode) {
    this.defaultMode = defaultMode;
    this.requested = defaultMode;
    this.mode = defaultMode;
  }

  /** Adds 0x1C33:01. */
  void define(DictionaryObject parameters, Writable when) {
    parameters
        .add(1, "Synchronization Type", DataType.UINT16)
        .reads(() -> (mode == Mode.DC ? mode : requested).code())
        .writes(
            when,
            value -> {
              Refusal.unless(
                  value >= defaultMode.code() && value <= Mode.DC.code(), AbortCode.OUT_OF_RANGE);
              requested = Mode.BY_CODE[(int) value];
            });
  }

  void reset() {
    requested = defaultMode;
    missed = 0;
    tooSoon = 0;
    stop();
  }

  /** An active Sync0 selects DC by itself; without one, DC cannot be had. */
  int check(SyncUnit sync, long minimumCycle) {
    if (sync.activation() == 0) {
      return requested == Mode.DC ? AlStatusCode.INVALID_SYNC_CONFIGURATION : AlStatusCode.NONE;
    }
    if (sync.activation() != SyncUnit.CYCLIC_SYNC0) {
      return AlStatusCode.INVALID_SYNC_CONFIGURATION;
    }
    return sync.cycle() < minimumCycle ? AlStatusCode.INVALID_SYNC_CYCLE : AlStatusCode.NONE;
  }

  void start(SyncUnit sync) {
    mode = sync.activation() == 0 ? requested : Mode.DC;
    syncCycle = sync.cycle();
  }

  void stop() {
    mode = defaultMode;
    reads = 0;
    measuredCycle = 0;
    missedInRow = 0;
  }

  /** The mode in SAFE-OP and OP. */
  Mode mode() {
    return mode;
  }

  /** The time between samples, or 0 while it is not known. */
  long cycle() {
    return switch (mode) {
      case FREE_RUN -> FREE_RUN_CYCLE;
      case SM3 -> measuredCycle;
      case DC -> syncCycle;
    };
  }

  boolean inputsWereRead() {
    return reads > 0;
  }

  /** The cycle is the median of the last intervals, so that a master's hiccup does not count. */
  void noteRead(long now, long minimumCycle) {
    if (reads > 0 && mode == Mode.SM3) {
      tooSoon += now - lastRead < minimumCycle ? 1 : 0;
      intervals[(int) ((reads - 1) % INTERVALS)] = now - lastRead;
      if (reads <= INTERVALS || reads % INTERVALS == 0) {
        long[] sorted = Arrays.copyOf(intervals, (int) Math.min(reads, INTERVALS));
        Arrays.sort(sorted);
        measuredCycle = sorted[(sorted.length - 1) / 2];
      }
    }
    reads++;
    lastRead = now;
    missedInRow = 0;
  }

  /** The cycle, with a measured one taken for the nominal if it is within a fifth of that. */
  long cycleNear(long nominal) {
    boolean near = mode == Mode.SM3 && (cycle() == 0 || Math.abs(cycle() - nominal) <= nominal / 5);
    return near ? nominal : cycle();
  }
}
