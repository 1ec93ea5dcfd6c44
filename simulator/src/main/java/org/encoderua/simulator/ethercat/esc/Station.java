package org.encoderua.simulator.ethercat.esc;

import org.encoderua.simulator.ethercat.wire.AlState;
import org.encoderua.simulator.ethercat.wire.Fields;
import org.encoderua.simulator.ethercat.wire.LittleEndian;

/** The registers that describe the chip, hold its addresses, and carry the AL state. */
public final class Station implements RegisterBlock {
  static final int INFORMATION = 0x0000;
  static final int ADDRESS = 0x0010;
  static final int ALIAS = 0x0012;
  static final int AL_CONTROL = 0x0120;
  static final int AL_STATUS = 0x0130;
  static final int AL_STATUS_CODE = 0x0134;
  static final int PDI_CONTROL = 0x0140;
  static final int EVENT_MASK = 0x0200;

  private static final int REVISION = 2;
  private static final int BUILD = 1;
  private static final int TWO_MII_PORTS = 0x0F;
  private static final int HAS_CLOCK = 0x04;
  private static final int CLOCK_HAS_64_BITS = 0x08;

  private final byte[] memory;
  private final Chip chip;
  private int address;
  private boolean controlWritten;

  Station(byte[] memory, Chip chip) {
    this.memory = memory;
    this.chip = chip;
  }

  @Override
  public void reset() {
    int features =
        switch (chip.clock()) {
          case NONE -> 0;
          case BITS_32 -> HAS_CLOCK;
          case RECEIVE_TIMES, BITS_64 -> HAS_CLOCK | CLOCK_HAS_64_BITS;
        };
    Fields information = new Fields().u8(chip.type()).u8(REVISION).u16(BUILD);
    information
        .u8(chip.fmmus())
        .u8(chip.channels())
        .u8(Controller.RAM_KIB)
        .u8(TWO_MII_PORTS)
        .u16(features);
    System.arraycopy(information.toArray(), 0, memory, INFORMATION, information.size());
    memory[AL_CONTROL] = (byte) AlState.INIT.code;
    setAlStatus(AlState.INIT.code, 0);
    address = 0;
    controlWritten = false;
  }

  @Override
  public boolean write(int register, byte value) {
    int word = register & ~1;
    if (word != ADDRESS && word != AL_CONTROL && word != EVENT_MASK) {
      return false;
    }
    memory[register] = value;
    controlWritten |= register == AL_CONTROL;
    return true;
  }

  @Override
  public void endFrame(long now) {
    address = LittleEndian.u16(memory, ADDRESS);
  }

  /** Whether the master has written AL control since the last call. */
  public boolean takeRequest() {
    boolean written = controlWritten;
    controlWritten = false;
    return written;
  }

  public int alControl() {
    return LittleEndian.u8(memory, AL_CONTROL);
  }

  public int alStatus() {
    return LittleEndian.u8(memory, AL_STATUS);
  }

  public void setAlStatus(int status, int code) {
    LittleEndian.put(memory, AL_STATUS, 2, status);
    LittleEndian.put(memory, AL_STATUS_CODE, 2, code);
  }

  boolean answersTo(int configured, boolean aliasEnabled) {
    return configured == address || (aliasEnabled && configured == LittleEndian.u16(memory, ALIAS));
  }
}
