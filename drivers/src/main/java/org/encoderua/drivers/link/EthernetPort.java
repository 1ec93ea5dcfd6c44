package org.encoderua.drivers.link;

/** A way onto an Ethernet, which can be opened again after its link has failed. */
@FunctionalInterface
public interface EthernetPort {
  EthernetLink open() throws LinkException;
}
