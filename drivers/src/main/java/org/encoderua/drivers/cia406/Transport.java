package org.encoderua.drivers.cia406;

import java.time.Duration;
import java.util.List;
import org.encoderua.drivers.core.DeviceException;
import org.encoderua.drivers.sdo.Address;
import org.encoderua.drivers.sdo.DeviceListener;
import org.encoderua.drivers.sdo.PdoMapping;
import org.encoderua.drivers.sdo.SdoChannel;

/**
 * What the profile needs of a bus, for one device. The encoder's thread calls it.
 *
 * @param <F> what this bus needs to know of a family
 */
public interface Transport<F extends Family> {
  /** News of the device, with its process data. */
  interface Listener extends DeviceListener {
    /** A PDO, by its place in the list that {@link #prepare} returned. */
    void processData(int pdo, long data);

    /** A PDO was too short for its mapping. */
    void malformed();
  }

  void listen(Listener listener);

  boolean linkIsUp();

  /** The period at which samples are wanted. */
  Duration interval();

  /** How long a value may go unconfirmed. */
  Duration timeout();

  SdoChannel sdo();

  /** Makes sure that a device answers, without changing it. */
  void contact() throws DeviceException;

  /** Takes the device to a state in which it sends no process data and takes any parameter. */
  void pause() throws DeviceException;

  /**
   * Sets up process data and supervision on a paused device.
   *
   * @param storesByItself whether every write would go to non-volatile memory
   * @return the PDOs that will arrive
   */
  List<PdoMapping> prepare(F family, Dictionary dictionary, boolean storesByItself)
      throws DeviceException;

  void start() throws DeviceException;

  /** Lets go of the device, and leaves it as it is. */
  void release();

  /** Whether an entry governs communication, so that writes to it must go through this. */
  boolean governs(F family, Address address);

  /** Writes such an entry on a paused device, and keeps it so across the device's restarts. */
  void write(F family, Dictionary dictionary, Address address, long value) throws DeviceException;

  /**
   * Brings a paused device to the configured values of such entries, and to those written since.
   */
  void applyFixed(F family, Dictionary dictionary) throws DeviceException;

  /** Stops keeping what {@link #write} wrote. */
  void forgetWrites();
}
