package org.encoderua.simulator.ethercat.esc;

import java.util.Arrays;
import org.encoderua.simulator.ethercat.wire.LittleEndian;

/** DL control, DL status and the error counters of a slave with an IN and an OUT port. */
public final class Ports implements RegisterBlock {
  static final int DL_CONTROL = 0x0100;
  static final int DL_STATUS = 0x0110;
  static final int RX_ERRORS = 0x0300;
  static final int COUNTERS_END = 0x0314;

  private static final int LOOP_CONTROL = 0x0101;
  private static final int FIFO_SIZE = 0x0102;
  private static final int ALIAS_CONTROL = 0x0103;
  private static final int PROCESSING_ERRORS = 0x030C;
  private static final int LOST_LINKS = 0x0310;

  private static final int PORTS = 4;
  private static final int DESTROY_OTHER_FRAMES = 0x01;
  private static final int DEFAULT_FIFO_SIZE = 7;
  private static final int OUT_ALWAYS_CLOSED = 0x0C;
  private static final int EEPROM_LOADED = 0x01;
  private static final int PDI_WATCHDOG_RELOADED = 0x02;
  private static final int LINK_IN = 0x10;
  private static final int LINK_OUT = 0x20;
  private static final int LOOP_CLOSED = 1;
  private static final int COMMUNICATION = 2;

  private final byte[] memory;
  private final Eeprom eeprom;
  private boolean linkIn;
  private boolean linkOut;

  Ports(byte[] memory, Eeprom eeprom) {
    this.memory = memory;
    this.eeprom = eeprom;
  }

  @Override
  public void reset() {
    memory[DL_CONTROL] = DESTROY_OTHER_FRAMES;
    memory[FIFO_SIZE] = DEFAULT_FIFO_SIZE;
    linkIn = false;
    linkOut = false;
  }

  @Override
  public void refresh(int address) {
    if (address == DL_STATUS) {
      memory[address] =
          (byte)
              ((eeprom.loaded() ? EEPROM_LOADED : 0)
                  | PDI_WATCHDOG_RELOADED
                  | (linkIn ? LINK_IN : 0)
                  | (linkOut ? LINK_OUT : 0));
    } else if (address == DL_STATUS + 1) {
      int out = (linkOut ? COMMUNICATION : 0) | (forwards() ? 0 : LOOP_CLOSED);
      memory[address] =
          (byte) (COMMUNICATION | (out << 2) | (LOOP_CLOSED << 4) | (LOOP_CLOSED << 6));
    }
  }

  /** A write to a counter clears its whole group, whatever the value. */
  @Override
  public boolean write(int address, byte value) {
    if (address <= ALIAS_CONTROL) {
      memory[address] = value;
    } else if (address < RX_ERRORS) {
      return false;
    } else if (address < PROCESSING_ERRORS) {
      Arrays.fill(memory, RX_ERRORS, PROCESSING_ERRORS, (byte) 0);
    } else if (address < LOST_LINKS) {
      memory[address] = 0;
    } else {
      Arrays.fill(memory, LOST_LINKS, COUNTERS_END, (byte) 0);
    }
    return true;
  }

  public void setLinks(boolean in, boolean out) {
    if (linkIn && !in) {
      count(LOST_LINKS, 1);
    }
    if (linkOut && !out) {
      count(LOST_LINKS + 1, 1);
    }
    linkIn = in;
    linkOut = out;
  }

  /** Whether frames go on through the OUT port, rather than turn back here. */
  public boolean forwards() {
    return linkOut && (memory[LOOP_CONTROL] & OUT_ALWAYS_CLOSED) != OUT_ALWAYS_CLOSED;
  }

  public void addRxErrors(int port, int errors) {
    if (port < 0 || port >= PORTS || errors < 0) {
      throw new IllegalArgumentException("the port must be 0 to 3, and the count not negative");
    }
    count(RX_ERRORS + 2 * port, errors);
    count(RX_ERRORS + 2 * port + 1, errors);
  }

  void countProcessingError() {
    count(PROCESSING_ERRORS, 1);
  }

  boolean destroysOtherFrames() {
    return (memory[DL_CONTROL] & DESTROY_OTHER_FRAMES) != 0;
  }

  boolean aliasEnabled() {
    return (memory[ALIAS_CONTROL] & 1) != 0;
  }

  private void count(int counter, long events) {
    memory[counter] = (byte) Math.min(0xFF, LittleEndian.u8(memory, counter) + events);
  }
}
