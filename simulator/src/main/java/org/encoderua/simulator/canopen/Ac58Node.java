package org.encoderua.simulator.canopen;

import static org.encoderua.simulator.canopen.DataType.U32;

import java.util.function.LongSupplier;

/** A Hengstler AC58/1213 with CANopen: 13 bits a revolution, and 4096 revolutions. */
public final class Ac58Node extends SimulatedNode {
  /** Five DIP switches set the node number (4.1.1). */
  private static final int MAX_NODE_ID = 31;

  private static final long SERIAL_BASE = 58_000_000;

  /** An encoder whose serial number is 58,000,000 plus its node id. */
  public Ac58Node(int nodeId) {
    this(nodeId, SERIAL_BASE + nodeId);
  }

  public Ac58Node(int nodeId, long serial) {
    this(nodeId, serial, System::nanoTime);
  }

  Ac58Node(int nodeId, long serial, LongSupplier clock) {
    super(nodeId, MAX_NODE_ID, board -> new Ac58Model(board, serial), clock);
    if (U32.bits(serial) != serial) {
      throw new IllegalArgumentException("serial number " + serial + " does not fit 32 bits");
    }
  }
}
