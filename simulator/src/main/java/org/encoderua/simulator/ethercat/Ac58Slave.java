package org.encoderua.simulator.ethercat;

/** Hengstler's ACURO AC58 with EtherCAT. */
public final class Ac58Slave extends EncoderSlave {
  private final Ac58Model model;

  /** An AC58/1217: 17 bits a turn, and 4096 turns. */
  public Ac58Slave(long serial) {
    this(serial, 17, 12);
  }

  /** Takes up to 22 and 12 bits, and 32 in all. With 0 multi-turn bits it is a single-turn type. */
  public Ac58Slave(long serial, int singleTurnBits, int multiTurnBits) {
    this(new Ac58Model(serial, Ac58Position.resolution(singleTurnBits, multiTurnBits)));
  }

  private Ac58Slave(Ac58Model model) {
    super(model);
    this.model = model;
  }

  /** Sets 0x2006, at first 1 for BiSS-C. Standard SSI and one-way BiSS carry no temperature. */
  public void setEncoderProtocol(int protocol) {
    change(() -> model.diagnosis.setProtocol(protocol));
  }
}
