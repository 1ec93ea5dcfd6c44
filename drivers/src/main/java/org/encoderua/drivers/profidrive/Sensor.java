package org.encoderua.drivers.profidrive;

import com.google.common.math.LongMath;
import java.util.List;
import org.encoderua.drivers.core.ChannelSignal;
import org.encoderua.drivers.core.DeviceException;
import org.encoderua.drivers.core.DeviceException.Kind;

/**
 * The sensor as it is built, by P979.
 *
 * @param resolution the steps in a revolution; on a linear sensor, the nanometres of a step
 */
record Sensor(boolean linear, long resolution, long revolutions, int shift1, int shift2) {
  private static final int ELEMENTS = 6;

  static Sensor read(ParameterAccess access) throws DeviceException {
    return of(access.readArray(Pnu.SENSOR_FORMAT, ELEMENTS));
  }

  static Sensor of(List<Long> format) throws DeviceException {
    if (format.size() < ELEMENTS
        || format.subList(2, ELEMENTS).stream().anyMatch(element -> element >>> Integer.SIZE != 0)
        || format.get(2) == 0
        || format.get(3) > 31
        || format.get(4) > 31) {
      throw new DeviceException(Kind.DEVICE_FAILURE, "its P979 describes no sensor: " + format);
    }
    return new Sensor(
        (format.get(1) & 1) != 0,
        format.get(2),
        Math.max(1, format.get(5)),
        format.get(3).intValue(),
        format.get(4).intValue());
  }

  long range() {
    return LongMath.saturatedMultiply(resolution, revolutions);
  }

  int shiftOf(ChannelSignal position) {
    return position == ChannelSignal.G1_XIST1
        ? shift1
        : position == ChannelSignal.G1_XIST2 ? shift2 : 0;
  }
}
