package org.encoderua.simulator.ethercat.esc;

/** The logic behind some registers. Their values lie in the memory that all blocks share. */
interface RegisterBlock {
  /** Sets what is not zero after power-on. */
  void reset();

  /** Brings a byte up to date before the master reads it. */
  default void refresh(int address) {}

  /** Takes a byte from the master, and says whether that counts as a write. */
  boolean write(int address, byte value);

  /** Acts on what the frame wrote: a controller waits for the checksum at its end. */
  default void endFrame(long now) {}
}
