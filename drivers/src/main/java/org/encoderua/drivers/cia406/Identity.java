package org.encoderua.drivers.cia406;

import java.util.Locale;
import org.encoderua.drivers.core.DeviceException;
import org.encoderua.drivers.core.Nameplate;
import org.encoderua.drivers.sdo.SdoChannel;

/** What a device says it is. A number that it does not tell is 0. */
public record Identity(
    long deviceType, long vendor, long product, long revision, long serial, String name) {
  private static final long SINGLE_TURN = 1;
  private static final long FIRST_LINEAR_TYPE = 7;
  private static final long LAST_LINEAR_TYPE = 10;

  /** What CiA 406 has a device without a serial number say. */
  static final long NO_SERIAL = 0xFFFF_FFFFL;

  public Identity {
    serial = serial == NO_SERIAL ? 0 : serial;
  }

  String serialText() {
    return Long.toString(serial);
  }

  static Identity read(SdoChannel sdo) throws DeviceException {
    Dictionary any = new Dictionary(sdo, StandardObjects.ALL, false);
    long serial = any.find(Cia406.SERIAL).orElse(0);
    long deviceType = any.find(Cia406.DEVICE_TYPE).orElse(0);
    if ((serial == 0 || serial == NO_SERIAL) && (deviceType & 0xFFFF) == Cia406.PROFILE_NUMBER) {
      serial = any.find(Cia406.PROFILE_SERIAL).orElse(0);
    }
    return new Identity(
        deviceType,
        any.find(Cia406.VENDOR).orElse(0),
        any.find(Cia406.PRODUCT).orElse(0),
        any.find(Cia406.REVISION).orElse(0),
        serial,
        any.findText(Cia406.DEVICE_NAME));
  }

  public boolean isEncoder() {
    return (deviceType & 0xFFFF) == Cia406.PROFILE_NUMBER;
  }

  boolean isSingleTurn() {
    return deviceType >> 16 == SINGLE_TURN;
  }

  boolean isLinear() {
    return deviceType >> 16 >= FIRST_LINEAR_TYPE && deviceType >> 16 <= LAST_LINEAR_TYPE;
  }

  Nameplate nameplate(Family family, Dictionary dictionary) throws DeviceException {
    long versions = dictionary.find(Cia406.PROFILE_VERSION).orElse(0) & 0xFFFF;
    return new Nameplate(
        family.manufacturer(this),
        family.model(this),
        Long.toString(product),
        serial == 0 ? "" : Long.toString(serial),
        "0x%08X".formatted(revision),
        dictionary.findText(Cia406.HARDWARE_VERSION),
        dictionary.findText(Cia406.SOFTWARE_VERSION),
        versions == 0 ? "" : family.profileVersion(versions >> 8, versions & 0xFF));
  }

  @Override
  public String toString() {
    return String.format(
        Locale.ROOT,
        "%s(vendor 0x%X, product 0x%X, serial number %d%s)",
        name.isEmpty() ? "" : "\"" + name + "\" ",
        vendor,
        product,
        serial,
        deviceType == 0 ? "" : ", profile " + (deviceType & 0xFFFF));
  }
}
