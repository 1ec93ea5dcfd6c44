package org.encoderua.simulator.ethercat.wire;

import org.jspecify.annotations.Nullable;

/** The states of the application layer, with their codes in AL control and AL status. */
public enum AlState {
  INIT(1),
  PREOP(2),
  BOOT(3),
  SAFEOP(4),
  OP(8);

  /** The bits of the two registers that hold the state. */
  public static final int MASK = 0x0F;

  /** Acknowledges an error in AL control, and shows one in AL status. */
  public static final int ERROR_FLAG = 0x10;

  public final int code;

  AlState(int code) {
    this.code = code;
  }

  public static @Nullable AlState of(int code) {
    for (AlState state : values()) {
      if (state.code == code) {
        return state;
      }
    }
    return null;
  }

  public boolean hasProcessData() {
    return this == SAFEOP || this == OP;
  }
}
