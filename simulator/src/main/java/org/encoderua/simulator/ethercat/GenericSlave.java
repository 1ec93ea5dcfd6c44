package org.encoderua.simulator.ethercat;

/** An invented CiA 406 encoder of 4096 steps and 4096 turns, which no family knows. */
public final class GenericSlave extends EncoderSlave {
  /** The ways in which the encoder is made. */
  public enum Variant {
    PLAIN,

    /** Maps 0x6003 as an output, so that any output in OP presets it. OP needs outputs. */
    WITH_OUTPUTS,

    NO_SDO_INFO
  }

  public GenericSlave(long serial) {
    this(serial, Variant.PLAIN);
  }

  public GenericSlave(long serial, Variant variant) {
    super(new GenericModel(variant, serial));
  }
}
