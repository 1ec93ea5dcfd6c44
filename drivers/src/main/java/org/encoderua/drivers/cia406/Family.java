package org.encoderua.drivers.cia406;

import java.util.Map;
import java.util.Set;
import org.encoderua.drivers.core.DeviceException;
import org.encoderua.drivers.core.Encoder.Restored;
import org.encoderua.drivers.core.Parameter;
import org.encoderua.drivers.core.Quantity;
import org.encoderua.drivers.core.Settings;
import org.encoderua.drivers.sdo.Address;
import org.encoderua.drivers.sdo.SdoChannel;

/** What sets one line of CiA 406 encoders apart from the others. */
public interface Family {
  /** The value of the {@code family} key. */
  String id();

  /** The start of its type's name in the address space. */
  String typeName();

  boolean matches(Identity identity);

  /** Whether it is taken only if no other family matches. */
  default boolean isFallback() {
    return false;
  }

  String manufacturer(Identity identity);

  /** All entries that a device of this family may have. */
  Map<Address, Parameter> entries();

  /** The entries that every one has. */
  default Map<Address, Parameter> certainEntries() {
    return entries();
  }

  /** The entries that this device has. */
  default Dictionary dictionary(SdoChannel sdo) throws DeviceException {
    return new Dictionary(sdo, entries(), true);
  }

  /** Where velocity and acceleration come from. */
  Map<Quantity, Address> rates();

  /** What one step of such a rate is in revolutions and seconds; NaN if that is unknown. */
  double rateStep(Quantity rate, Settings settings, SpeedUnit configured);

  /** The entries that change what a position means. */
  default Set<Address> referenceEntries() {
    return Set.of(Cia406.OPERATING_PARAMETERS, Cia406.COUNTS_PER_REVOLUTION, Cia406.TOTAL_RANGE);
  }

  /** What the device adds to the position after scaling and preset. */
  default long shift(Dictionary dictionary) throws DeviceException {
    return 0;
  }

  /** Whether this preset value erases the preset instead. */
  default boolean erasesPreset(long value) {
    return false;
  }

  /** What to tell users whose range would make the position jump where the sensor wraps. */
  default String adviceOnRemainder(Dictionary dictionary) throws DeviceException {
    return "see the manual on endless operation";
  }

  /** Whether a preset may write non-volatile memory although the device does not say so. */
  boolean mayStorePresets();

  /**
   * Judges a restore that the device has accepted.
   *
   * @param changed whether the position reference changed with it
   */
  Restored confirmRestore(Dictionary dictionary, boolean changed) throws DeviceException;
}
