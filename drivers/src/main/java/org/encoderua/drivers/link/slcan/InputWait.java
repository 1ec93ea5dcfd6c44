package org.encoderua.drivers.link.slcan;

/** Sleeps until a serial port may have input. One thread waits, and any may wake it. */
interface InputWait extends AutoCloseable {
  /** Why a wait has ended. */
  enum End {
    /** There may be input, or the time is up. */
    LOOK,
    WOKEN,
    HANG_UP
  }

  End await(long nanos);

  /** Ends the current wait, or else the next one. */
  void wake();

  @Override
  void close();
}
