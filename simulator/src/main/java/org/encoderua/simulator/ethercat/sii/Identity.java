package org.encoderua.simulator.ethercat.sii;

/** What object 0x1018 and words 8 to 15 of the SII say. */
public record Identity(long vendor, long product, long revision, long serial) {
  public Identity {
    if (serial >>> Integer.SIZE != 0) {
      throw new IllegalArgumentException("serial number " + serial + " does not fit in 32 bits");
    }
  }
}
