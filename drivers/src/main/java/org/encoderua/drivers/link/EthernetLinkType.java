package org.encoderua.drivers.link;

/** A kind of way onto an Ethernet. Each contributes itself through a multibinder. */
public interface EthernetLinkType {
  /** What stands before the colon in the {@code link} key. */
  String scheme();

  /** Opens nothing yet. */
  EthernetPort port(String address, int etherType);
}
