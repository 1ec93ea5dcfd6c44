package org.encoderua.server.faults;

/** A way from the server to an encoder. */
enum Route {
  CANOPEN,
  /** CANopen through an EL6751. Frames are mangled on its line, and cuts befall the encoder. */
  EL6751,
  /** The same, but cuts befall the terminal. */
  EL6751_ITSELF,
  ETHERCAT_AC58,
  ETHERCAT_EAL580,
  /** Telegram 83, whose preset is a parameter and a handshake. */
  PROFINET,
  /** Telegram 860, whose preset is not acknowledged. */
  PROFINET_860,
  ADS_NODE,
  ADS_SLAVE,
  /** An encoder of no known family, behind an EL6751. */
  EL6751_GENERIC,
  ETHERCAT_GENERIC;

  boolean isAds() {
    return this == ADS_NODE || this == ADS_SLAVE;
  }

  /** TCP hands over whole bytes in order, or nothing. */
  boolean knows(Fault fault) {
    return !isAds() || fault == Fault.LOST || fault == Fault.DELAYED || Fault.CUTS.contains(fault);
  }
}
