package org.encoderua.simulator.canopen;

import java.util.function.LongSupplier;

/** A multi-turn encoder of an invented vendor, after CiA 301 version 4 and CiA 406. */
public final class GenericNode extends SimulatedNode {
  private static final int MAX_NODE_ID = 127;

  /** An encoder with 16 bits a revolution and 4096 revolutions. */
  public GenericNode(int nodeId) {
    this(nodeId, GenericVariant.STANDARD, System::nanoTime);
  }

  GenericNode(int nodeId, GenericVariant variant, LongSupplier clock) {
    super(nodeId, MAX_NODE_ID, board -> new GenericModel(board, variant), clock);
  }

  /** An encoder with 20 bits and 16384 revolutions, whose position needs 0x6008 and 0x6009. */
  public static GenericNode highPrecision(int nodeId) {
    return new GenericNode(nodeId, GenericVariant.HIGH_PRECISION, System::nanoTime);
  }
}
