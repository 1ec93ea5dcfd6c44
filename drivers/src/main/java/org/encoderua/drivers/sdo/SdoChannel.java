package org.encoderua.drivers.sdo;

import org.encoderua.drivers.core.DeviceException;

/**
 * Reads and writes one device's object dictionary. One thread uses it, and waits for each answer.
 */
public interface SdoChannel {
  /** Returns the bytes that the device sent, which can be more than the object has. */
  byte[] upload(Address address) throws DeviceException;

  /** Never repeats itself: without an answer the outcome is unknown. */
  void download(Address address, byte[] data) throws DeviceException;
}
