package org.encoderua.drivers.family;

import java.util.Map;
import java.util.TreeMap;
import org.encoderua.drivers.cia406.Cia406;
import org.encoderua.drivers.cia406.Dictionary;
import org.encoderua.drivers.cia406.Entries;
import org.encoderua.drivers.cia406.Family;
import org.encoderua.drivers.cia406.Identity;
import org.encoderua.drivers.cia406.SpeedUnit;
import org.encoderua.drivers.cia406.StandardObjects;
import org.encoderua.drivers.core.DeviceException;
import org.encoderua.drivers.core.DeviceException.Kind;
import org.encoderua.drivers.core.Encoder.Restored;
import org.encoderua.drivers.core.Parameter;
import org.encoderua.drivers.core.Quantity;
import org.encoderua.drivers.core.Settings;
import org.encoderua.drivers.sdo.Address;
import org.encoderua.drivers.sdo.SdoChannel;

/** What the profile alone says of an encoder, on any bus. */
abstract class GenericFamily implements Family {
  private static final int ERROR_HISTORY = 0x1003;

  @Override
  public String id() {
    return "generic";
  }

  @Override
  public boolean matches(Identity identity) {
    return identity.isEncoder();
  }

  @Override
  public boolean isFallback() {
    return true;
  }

  @Override
  public Map<Address, Parameter> entries() {
    return StandardObjects.ALL;
  }

  @Override
  public Map<Address, Parameter> certainEntries() {
    return new Entries().copy(StandardObjects.ALL, Cia406.DEVICE_TYPE.index()).build();
  }

  /** The standard objects that the device answers for. */
  final Map<Address, Parameter> probe(SdoChannel sdo) throws DeviceException {
    Map<Address, Parameter> found = new TreeMap<>();
    int absentIndex = 0;
    for (Map.Entry<Address, Parameter> entry : entries().entrySet()) {
      Address address = entry.getKey();
      // The error history has only as many readable entries as there were errors.
      boolean history = address.index() == ERROR_HISTORY && address.sub() > 0;
      if (address.index() != absentIndex && (history || exists(sdo, address))) {
        found.put(address, entry.getValue());
      } else if (address.index() == ERROR_HISTORY || address.sub() == 1) {
        absentIndex = address.index();
      }
    }
    requirePosition(found);
    return found;
  }

  static void requirePosition(Map<Address, Parameter> found) throws DeviceException {
    if (!found.containsKey(Cia406.POSITION) && !found.containsKey(Cia406.POSITION_64)) {
      throw new DeviceException(
          Kind.CONFIGURATION, "it has no position in 6004 or 6008, so this family cannot serve it");
    }
  }

  /** Some devices answer any unknown object with a general error, so few refusals prove one. */
  private static boolean exists(SdoChannel sdo, Address address) throws DeviceException {
    try {
      sdo.upload(address);
      return true;
    } catch (DeviceException e) {
      if (e.isSilence()) {
        throw e;
      }
      boolean measured = address.equals(Cia406.POSITION) && e.kind() != Kind.NOT_SUPPORTED;
      return measured || e.kind() == Kind.NOT_READABLE || e.kind() == Kind.WRONG_STATE;
    }
  }

  @Override
  public Map<Quantity, Address> measurements() {
    return Map.of(Quantity.VELOCITY, Cia406.SPEED, Quantity.ACCELERATION, Cia406.ACCELERATION);
  }

  /** A vendor with a speed unit of its own has one for acceleration too, which we do not know. */
  @Override
  public double step(
      Quantity rate, Settings settings, SpeedUnit configured, Dictionary dictionary) {
    return rate == Quantity.VELOCITY || configured == SpeedUnit.COUNTS_PER_SECOND
        ? configured.step(settings.countsPerRevolution())
        : Double.NaN;
  }

  /** Many vendors store a preset at once. */
  @Override
  public boolean mayStorePresets() {
    return true;
  }

  /** By CiA 301 the defaults come with the next reset. A device that differs promises nothing. */
  @Override
  public Restored confirmRestore(Dictionary dictionary, boolean changed) {
    return new Restored(changed, !changed);
  }
}
