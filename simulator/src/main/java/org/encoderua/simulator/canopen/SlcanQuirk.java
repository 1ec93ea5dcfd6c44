package org.encoderua.simulator.canopen;

/** A way in which SLCAN adapters in the field depart from Lawicel's. */
public enum SlcanQuirk {
  /** CANable firmware: it acknowledges nothing, its S7 is 750 kbit/s, and V names its source. */
  CANABLE,
  /** Each line is written in two pieces, with a pause between them unless lines are backing up. */
  FRAGMENTS,
  /** Lines end in CR LF. */
  CRLF,
  /** A line that is no frame precedes each frame. */
  NOISE,
  /** Each frame ends in four hex digits of milliseconds, whatever the Z command says. */
  TIMESTAMPS,
  /**
   * Of lines that the host wrote less than 0.5 ms apart, all but the first lose their second half.
   *
   * <p>A serial line does not tell when its bytes came, so the adapter polls it every 0.25 ms and
   * judges each read alone: n lines are a burst if the poll before was less than (n - 1) times 0.5
   * ms ago. A late poll therefore lets a burst pass, and is never blamed on the host. A relay
   * between two ptys that is held up can still join lines that the host had spaced.
   */
  TRUNCATES_BURSTS
}
