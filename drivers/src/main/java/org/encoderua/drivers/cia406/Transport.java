package org.encoderua.drivers.cia406;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.encoderua.drivers.core.DeviceException;
import org.encoderua.drivers.core.Parameter;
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
    /**
     * A PDO, by its place in the list that {@link #prepare} returned.
     *
     * @param latch when it was measured, if the bus knows better than by its arrival
     */
    void processData(int pdo, byte[] data, Optional<Latch> latch);

    /** The values may be wrong, until the alarms have been read again. */
    void doubt();

    /** A PDO was too short for its mapping. */
    void malformed();
  }

  void listen(Listener listener);

  boolean linkIsUp();

  /**
   * Whether every PDO comes in each cycle. Such a device measures only while it is in operation, to
   * which {@link #prepare} takes it; {@link #start} then lets its PDOs through.
   */
  default boolean isCyclic() {
    return false;
  }

  /** The period at which a position that no PDO carries is read. */
  Duration interval();

  /** How long a change takes to show in the position. Devices work that out once a millisecond. */
  default Duration settling() {
    return Duration.ofMillis(5);
  }

  /** How long a value may go unconfirmed. */
  Duration timeout();

  SdoChannel sdo();

  /** Fails if the device is only to be looked at. Any thread may call it. */
  default void requireCommands() throws DeviceException {}

  /** Makes sure that a device answers, without changing a parameter. */
  void contact() throws DeviceException;

  /** Whether it is sure that the device has not restarted since it was last set up. */
  default boolean hasKeptRunning(F family) throws DeviceException {
    return false;
  }

  /** Whether a device has been powered on. */
  enum PowerOn {
    NO,
    PERHAPS,
    YES
  }

  /** What is known of that since this was last asked. */
  PowerOn takePowerOn() throws DeviceException;

  /** Refuses a device that belongs to another place on the bus. */
  default void admit(Identity identity) throws DeviceException {}

  /** Comes every few seconds while the device runs, and fails if that must end. */
  default void steady(Identity identity) throws DeviceException {}

  default Dictionary dictionary(F family) throws DeviceException {
    return family.dictionary(sdo());
  }

  /** What the values of a prepared device are worth. */
  default ValueRules rules(F family, Dictionary dictionary) throws DeviceException {
    return ValueRules.NONE;
  }

  /** Has a paused device load its defaults, after which it is paused again. */
  default void restore(F family, Dictionary dictionary) throws DeviceException {
    dictionary.write(Cia406.RESTORE, Cia406.LOAD);
  }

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

  /** Is told all entries of the device, for a bus on which a read must name its length. */
  default void expect(Map<Address, Parameter> entries) {}
}
