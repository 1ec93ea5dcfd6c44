package org.encoderua.simulator.ethercat.esc;

/** The commands of a datagram, in the order of their codes (ETG.1000.4, 5.4). */
enum Command {
  NOP(Addressing.NONE, Operation.READ),
  APRD(Addressing.POSITION, Operation.READ),
  APWR(Addressing.POSITION, Operation.WRITE),
  APRW(Addressing.POSITION, Operation.EXCHANGE),
  FPRD(Addressing.CONFIGURED, Operation.READ),
  FPWR(Addressing.CONFIGURED, Operation.WRITE),
  FPRW(Addressing.CONFIGURED, Operation.EXCHANGE),
  BRD(Addressing.BROADCAST, Operation.READ),
  BWR(Addressing.BROADCAST, Operation.WRITE),
  BRW(Addressing.BROADCAST, Operation.EXCHANGE),
  LRD(Addressing.LOGICAL, Operation.READ),
  LWR(Addressing.LOGICAL, Operation.WRITE),
  LRW(Addressing.LOGICAL, Operation.EXCHANGE),
  ARMW(Addressing.POSITION, Operation.DISTRIBUTE),
  FRMW(Addressing.CONFIGURED, Operation.DISTRIBUTE);

  enum Addressing {
    NONE,
    POSITION,
    CONFIGURED,
    BROADCAST,
    LOGICAL
  }

  enum Operation {
    READ,
    WRITE,
    EXCHANGE,
    /** The addressed slave reads, and all others write. */
    DISTRIBUTE
  }

  private static final Command[] BY_CODE = values();

  final Addressing addressing;
  final Operation operation;

  Command(Addressing addressing, Operation operation) {
    this.addressing = addressing;
    this.operation = operation;
  }

  /** A controller lets a command that it does not know pass. */
  static Command of(int code) {
    return code < BY_CODE.length ? BY_CODE[code] : NOP;
  }
}
