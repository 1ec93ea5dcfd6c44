package org.encoderua.simulator.canopen;

/**
 * The content of a PDO.
 *
 * @param watched the part whose change makes an event-driven PDO go out
 */
record Payload(int length, long data, long watched) {
  Payload(int length, long data) {
    this(length, data, data);
  }
}
