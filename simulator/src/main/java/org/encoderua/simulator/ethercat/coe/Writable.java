package org.encoderua.simulator.ethercat.coe;

import org.encoderua.simulator.ethercat.wire.AlState;

/** The states in which an entry can be written. */
public enum Writable {
  NEVER(0b000),
  IN_PRE_OP(0b001),
  IN_PRE_OP_AND_OP(0b101),
  ALWAYS(0b111);

  /** One bit each for PRE-OP, SAFE-OP and OP, as an entry description has them. */
  final int states;

  Writable(int states) {
    this.states = states;
  }

  boolean in(AlState state) {
    int bit =
        switch (state) {
          case PREOP -> 0b001;
          case SAFEOP -> 0b010;
          case OP -> 0b100;
          case INIT, BOOT -> 0;
        };
    return (states & bit) != 0;
  }
}
