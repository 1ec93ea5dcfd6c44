package org.encoderua.simulator.ethercat.coe;

/** A value in a device's RAM. */
public interface Cell {
  long get();

  void set(long value);
}
