package org.encoderua.simulator.ethercat.esc;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A slave controller's address space: blocks of registers, then RAM behind the sync managers. */
public final class Controller {
  /** The digital outputs, which a sync manager can guard like the RAM that follows them. */
  public static final int DIGITAL_OUTPUTS = 0x0F00;

  static final int RAM_KIB = 8;

  private static final int RAM = 0x1000;

  private final byte[] memory = new byte[RAM + RAM_KIB * 1024];
  private final @Nullable RegisterBlock[] registers = new RegisterBlock[DIGITAL_OUTPUTS];
  private final List<RegisterBlock> blocks = new ArrayList<>();
  private final Chip chip;
  private final Station station;
  private final Eeprom eeprom;
  private final Ports ports;
  private final Watchdog watchdog = new Watchdog(memory);
  private final DistributedClock clock;
  private final SyncUnit syncUnit;
  private final Fmmu[] fmmus;
  private final SyncChannel[] channels;
  private long now;
  private long frames;
  private boolean clockWritten;
  private boolean othersWritten;
  private boolean gotOutputs;
  private boolean accessed;

  public Controller(Chip chip, byte[] sii) {
    this.chip = chip;
    station = new Station(memory, chip);
    eeprom = new Eeprom(memory, sii, chip.eepromReadBytes());
    ports = new Ports(memory, eeprom);
    clock = new DistributedClock(memory, chip.clock() == Chip.Clock.BITS_32 ? 4 : 8);
    syncUnit = new SyncUnit(memory, clock);
    fmmus = new Fmmu[chip.fmmus()];
    channels = new SyncChannel[chip.channels()];
    Arrays.setAll(fmmus, number -> new Fmmu(memory, number));
    Arrays.setAll(channels, number -> new SyncChannel(memory, number));
    mapRegisters();
    mapClock();
    reset(0);
  }

  public Chip chip() {
    return chip;
  }

  public Station station() {
    return station;
  }

  public Eeprom eeprom() {
    return eeprom;
  }

  public Ports ports() {
    return ports;
  }

  public Watchdog watchdog() {
    return watchdog;
  }

  public DistributedClock clock() {
    return clock;
  }

  public SyncUnit syncUnit() {
    return syncUnit;
  }

  public SyncChannel channel(int number) {
    return channels[number];
  }

  /**
   * Whether the master has ever written through an FMMU or a sync manager other than the mailbox.
   */
  public boolean gotOutputs() {
    return gotOutputs;
  }

  /** How many EtherCAT frames have ever passed. */
  public long frames() {
    return frames;
  }

  /** Whether the master has written, or read more than registers, since this was last asked. */
  public boolean takeAccess() {
    boolean was = accessed;
    accessed = false;
    return was;
  }

  /** Loses all but the EEPROM, and starts the local time from 0. */
  public void reset(long time) {
    Arrays.fill(memory, (byte) 0);
    blocks.forEach(RegisterBlock::reset);
    clock.setLocalTime(time, 0);
  }

  public void setLocalTime(long time, long value) {
    clock.setLocalTime(time, value);
    syncUnit.aim(time);
  }

  /** Lets the timers run up to the given time. */
  public void advance(long time) {
    now = time;
    eeprom.advance(time);
    watchdog.advance(time);
    syncUnit.advance(time);
  }

  void beginFrame(long delay, long loop) {
    clock.beginFrame(now + delay, loop);
  }

  void endFrame() {
    frames++;
    if (othersWritten) {
      blocks.forEach(block -> block.endFrame(now));
    } else if (clockWritten) {
      clock.endFrame(now);
      syncUnit.aim(now);
    }
    othersWritten = false;
    clockWritten = false;
  }

  /** Says whether any byte could be read. A broadcast merges the bytes into the frame's. */
  boolean read(int address, byte[] frame, int offset, int length, boolean merge) {
    accessed |= address + length > DIGITAL_OUTPUTS;
    boolean done = false;
    int end = Math.min(address + length, memory.length);
    int from = address;
    while (from < end) {
      int to = endOfPart(from, end);
      if (from < DIGITAL_OUTPUTS ? refresh(from) : admit(false, from, to)) {
        for (int i = from; i < to; i++) {
          int target = offset + i - address;
          frame[target] = (byte) (memory[i] | (merge ? frame[target] : 0));
        }
        done = true;
      }
      from = to;
    }
    return done;
  }

  /** Says whether any byte could be written. */
  boolean write(int address, byte[] frame, int offset, int length) {
    accessed = true;
    boolean done = false;
    int end = Math.min(address + length, memory.length);
    int from = address;
    while (from < end) {
      int to = endOfPart(from, end);
      if (from < DIGITAL_OUTPUTS) {
        done |= writeRegister(from, frame[offset + from - address]);
      } else if (admit(true, from, to)) {
        System.arraycopy(frame, offset + from - address, memory, from, to - from);
        done = true;
      }
      from = to;
    }
    return done;
  }

  /** Says whether any FMMU moved data. */
  boolean transfer(boolean write, long address, byte[] frame, int offset, int length) {
    boolean done = false;
    for (Fmmu fmmu : fmmus) {
      done |= fmmu.transfer(write, address, frame, offset, length, this);
    }
    gotOutputs |= write && done;
    return done;
  }

  private boolean refresh(int address) {
    RegisterBlock block = registers[address];
    if (block != null) {
      block.refresh(address);
    }
    return block != null;
  }

  private boolean writeRegister(int address, byte value) {
    RegisterBlock block = registers[address];
    if (block == null) {
      return false;
    }
    if (block instanceof DistributedClock) {
      clockWritten = true;
    } else {
      othersWritten = true;
    }
    return block.write(address, value);
  }

  /** An access is split into single registers, and at the borders of the sync managers. */
  private int endOfPart(int from, int end) {
    if (from < DIGITAL_OUTPUTS) {
      return from + 1;
    }
    int to = end;
    for (SyncChannel channel : channels) {
      if (channel.enabled() && from < channel.end()) {
        to = Math.min(to, from < channel.start() ? channel.start() : channel.end());
      }
    }
    return to;
  }

  private boolean admit(boolean write, int from, int to) {
    for (SyncChannel channel : channels) {
      if (channel.enabled() && from >= channel.start() && from < channel.end()) {
        boolean admitted = channel.admit(write, from, to);
        if (admitted && write) {
          gotOutputs |= !channel.isMailbox() || !channel.equals(channels[0]);
          if (to == channel.end() && channel.watched()) {
            watchdog.trigger(now);
          }
        }
        return admitted;
      }
    }
    return true;
  }

  private void mapRegisters() {
    map(station, Station.INFORMATION, 10);
    map(station, Station.ADDRESS, 4);
    map(station, Station.AL_CONTROL, 2);
    map(station, Station.AL_STATUS, 6);
    map(station, Station.PDI_CONTROL, 2);
    map(station, Station.EVENT_MASK, 2);
    map(ports, Ports.DL_CONTROL, 4);
    map(ports, Ports.DL_STATUS, 2);
    map(ports, Ports.RX_ERRORS, Ports.COUNTERS_END - Ports.RX_ERRORS);
    map(watchdog, Watchdog.DIVIDER, 2);
    map(watchdog, Watchdog.PDI_TIME, 2);
    map(watchdog, Watchdog.TIME, 2);
    map(watchdog, Watchdog.STATUS, 4);
    map(eeprom, Eeprom.OWNER, Eeprom.END - Eeprom.OWNER);
    for (int i = 0; i < fmmus.length; i++) {
      map(fmmus[i], Fmmu.FIRST + i * Fmmu.SIZE, Fmmu.SIZE);
    }
    for (int i = 0; i < channels.length; i++) {
      map(channels[i], SyncChannel.FIRST + i * SyncChannel.SIZE, SyncChannel.SIZE);
    }
  }

  private void mapClock() {
    if (chip.clock() != Chip.Clock.NONE) {
      map(clock, DistributedClock.RECEIVE_TIME_IN, 16);
    }
    if (chip.clock() == Chip.Clock.BITS_32 || chip.clock() == Chip.Clock.BITS_64) {
      map(clock, DistributedClock.SYSTEM_TIME, clock.width());
      map(clock, DistributedClock.RECEIVE_TIME, clock.width());
      map(clock, DistributedClock.OFFSET, clock.width());
      map(clock, DistributedClock.DELAY, DistributedClock.END - DistributedClock.DELAY);
      map(syncUnit, SyncUnit.OWNER, 2);
      map(syncUnit, SyncUnit.START_TIME, clock.width());
      map(syncUnit, SyncUnit.CYCLE_TIME, 8);
    }
  }

  private void map(RegisterBlock block, int address, int length) {
    Arrays.fill(registers, address, address + length, block);
    if (!blocks.contains(block)) {
      blocks.add(block);
    }
  }
}
