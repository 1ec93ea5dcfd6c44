package org.encoderua.simulator.canopen;

/** One parameter, with its value in RAM and its value in EEPROM. */
final class Cell {
  private final long standard;
  private final long storedBits;
  private long ram;
  private long eeprom;
  private boolean written;

  /** Bits outside {@code storedBits} return to their standard value at each reset. */
  Cell(long standard, long storedBits) {
    this.standard = standard;
    this.storedBits = storedBits;
    this.ram = standard;
    this.eeprom = standard;
  }

  long get() {
    return ram;
  }

  void set(long value) {
    ram = value;
    written = true;
  }

  /** Whether {@link #set} was called since this was last asked. */
  boolean takeWritten() {
    boolean result = written;
    written = false;
    return result;
  }

  void save() {
    eeprom = (ram & storedBits) | (standard & ~storedBits);
  }

  void load() {
    ram = eeprom;
  }

  void resetRam() {
    ram = standard;
  }

  void resetEeprom() {
    eeprom = standard;
  }
}
