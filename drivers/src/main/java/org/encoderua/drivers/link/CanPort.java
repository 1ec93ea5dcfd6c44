package org.encoderua.drivers.link;

/** A way onto a CAN bus, which can be opened again after its link has failed. */
@FunctionalInterface
public interface CanPort {
  CanLink open() throws LinkException;
}
