package org.encoderua.simulator.canopen;

import org.encoderua.drivers.link.LinkException;

/** The adapter's end of a serial line. One thread reads, another writes, and any may close. */
interface SerialLine extends AutoCloseable {
  /** Returns the bytes that have come, possibly none, without waiting. */
  byte[] read() throws LinkException;

  /** Blocks for as long as the host does not read. */
  void write(byte[] bytes) throws LinkException;

  @Override
  void close();
}
