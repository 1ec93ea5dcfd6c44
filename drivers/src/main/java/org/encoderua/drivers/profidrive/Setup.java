package org.encoderua.drivers.profidrive;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import org.encoderua.drivers.core.DeviceException;
import org.encoderua.drivers.core.DeviceException.Kind;
import org.encoderua.drivers.core.Settings;

/**
 * What is in force on a device, by P979 and P65001.
 *
 * @param version of the profile: 0x0402 for 4.2
 */
record Setup(Sensor sensor, Tuning tuning, long offset, int version) {
  static final int STATUS_ELEMENTS = 19;
  private static final int LEAST_ELEMENTS = 12;
  private static final long LOW = 0xFFFF_FFFFL;

  /** P65001, of which a device of profile 4.1 has twelve elements. */
  record Status(List<Long> elements) {
    static final int FAULTS = 2;
    static final int RANGE = 10;

    static Status read(ParameterAccess access) throws DeviceException {
      List<Long> elements = access.readArray(Pnu.STATUS, STATUS_ELEMENTS);
      if (elements.size() < LEAST_ELEMENTS) {
        throw new DeviceException(Kind.DEVICE_FAILURE, "its P65001 is too short: " + elements);
      }
      return new Status(elements);
    }

    long faults() {
      return elements.get(FAULTS);
    }

    long warnings() {
      return elements.get(4);
    }

    /**
     * An element, with its upper half where the sensor needs one. Only the AC58's order of the
     * halves is known, so they must agree with the element, unless that has overflowed.
     */
    private long wide(int element, int upperHalf, Sensor sensor) {
      long narrow = elements.get(element);
      if (sensor.range() <= LOW || elements.size() < STATUS_ELEMENTS) {
        return narrow;
      }
      long whole = (elements.get(upperHalf) << 32) | elements.get(upperHalf + 1);
      return (whole & LOW) == narrow || narrow == LOW ? whole : narrow;
    }
  }

  static Setup of(Sensor sensor, Status status) {
    List<Long> elements = status.elements();
    long functions = elements.get(1) & 0x7F;
    boolean scaled = (functions & Tuning.SCALING) != 0;
    Map<Setting, Long> values = new EnumMap<>(Setting.class);
    values.put(Setting.FUNCTIONS, functions);
    values.put(Setting.COUNTS_PER_REVOLUTION, scaled ? elements.get(9) : sensor.resolution());
    long range = status.wide(Status.RANGE, 15, sensor);
    values.put(Setting.RANGE, !scaled ? sensor.range() : range == 0 ? LOW + 1 : range);
    values.put(Setting.VELOCITY_UNIT, elements.get(11));
    if (elements.size() > LEAST_ELEMENTS) {
      values.put(Setting.VELOCITY_REFERENCE, elements.get(12));
    }
    return new Setup(
        sensor, new Tuning(values), status.wide(8, 17, sensor), elements.get(6).intValue());
  }

  boolean isLinear() {
    return sensor.linear() || tuning.has(Tuning.LINEAR);
  }

  /** 0 on a linear encoder. */
  long countsPerRevolution() {
    return isLinear() ? 0 : tuning.get(Setting.COUNTS_PER_REVOLUTION);
  }

  /** 0 where it is not known. */
  long range() {
    return sensor.linear() && !tuning.has(Tuning.SCALING) ? 0 : tuning.get(Setting.RANGE);
  }

  /** The profile has class 4 switch scaling on and off, but not every device may. */
  boolean isAmbiguous() {
    return tuning.has(Tuning.SCALING) && !tuning.has(Tuning.CLASS_4);
  }

  Settings settings(long presetValue) {
    return new Settings(
        isLinear() ? 0 : sensor.resolution(),
        isLinear() ? 0 : sensor.revolutions(),
        countsPerRevolution(),
        range(),
        0,
        tuning.has(Tuning.COUNTERCLOCKWISE),
        presetValue,
        OptionalLong.of(offset),
        Optional.empty());
  }

  String versionText() {
    return ((version >> 8) & 0xFF) + "." + (version & 0xFF);
  }

  /** Whether the device must make up for a remainder where its sensor wraps. */
  boolean hasRemainder() {
    return tuning.has(Tuning.SCALING)
        && !isLinear()
        && range() > 0
        && countsPerRevolution() * sensor.revolutions() % range() != 0;
  }
}
