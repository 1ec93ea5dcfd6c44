package org.encoderua.drivers.family;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.encoderua.drivers.cia406.Cia406;
import org.encoderua.drivers.cia406.Dictionary;
import org.encoderua.drivers.core.DeviceException;
import org.encoderua.drivers.core.Quality;
import org.encoderua.drivers.sdo.Address;

/** The speed of the AC58 with EtherCAT, object 2002 (its manual, 6.2.5). */
final class Ac58Speed {
  static final Address ACTUAL = new Address(0x2002, 6);

  /** Saturated, in either direction, and a fault of the timing. */
  static final Map<Long, Quality> MARKERS =
      Map.of(
          0x7FFEL, Quality.OUT_OF_RANGE,
          -0x8000L, Quality.OUT_OF_RANGE,
          0x7FFFL, Quality.CONFIGURATION_ERROR);

  private static final Address INTEGRATION_TIME = new Address(0x2002, 1);
  private static final Address MULTIPLIER = new Address(0x2002, 2);
  private static final Address DIVIDER = new Address(0x2002, 3);
  private static final Address LOWER_LIMIT = new Address(0x2002, 4);
  private static final Address UPPER_LIMIT = new Address(0x2002, 5);
  private static final long GREATEST = 32_765;
  private static final long FASTEST_RPM = 12_000;
  private static final Duration LONGEST_SINGLE_TURN_CYCLE = Duration.ofMillis(1);

  private Ac58Speed() {}

  /** By formula 6. The one under 2002.06 has multiplier and divider the wrong way round. */
  static double step(Dictionary dictionary) throws DeviceException {
    return (double) dictionary.read(DIVIDER)
        / dictionary.read(MULTIPLIER)
        / dictionary.read(Cia406.PHYSICAL_RESOLUTION);
  }

  /**
   * From the factory, 17 bits saturate the speed at 15 rpm. A divider is chosen only while nobody
   * has scaled the speed, or set a limit in its unit.
   */
  static Map<Address, Long> divider(Dictionary dictionary) throws DeviceException {
    boolean untouched =
        dictionary.read(MULTIPLIER) == 1
            && dictionary.read(DIVIDER) == 1
            && dictionary.read(LOWER_LIMIT) == 0
            && dictionary.read(UPPER_LIMIT) == 0;
    long divider = dictionary.read(Cia406.PHYSICAL_RESOLUTION) * FASTEST_RPM / 60 / 32_000 + 1;
    return untouched ? Map.of(DIVIDER, Math.min(divider, 0xFFFF)) : Map.of();
  }

  /** Not at a cycle that is too long for it; nor counterclockwise, where its sign is not given. */
  static boolean isSure(Duration cycle, Dictionary dictionary) throws DeviceException {
    Duration integration = integrationTime(dictionary);
    boolean singleTurn = dictionary.read(Cia406.REVOLUTIONS) <= 1;
    return cycle.multipliedBy(2).compareTo(integration) <= 0
        && !(singleTurn && cycle.compareTo(LONGEST_SINGLE_TURN_CYCLE) > 0)
        && (dictionary.read(Cia406.OPERATING_PARAMETERS) & Cia406.COUNTERCLOCKWISE) == 0;
  }

  static Duration integrationTime(Dictionary dictionary) throws DeviceException {
    return Duration.ofMillis(dictionary.read(INTEGRATION_TIME));
  }

  static List<String> notices(Dictionary dictionary) throws DeviceException {
    double rpm = GREATEST * step(dictionary) * 60;
    return rpm >= FASTEST_RPM
        ? List.of()
        : List.of("The speed saturates at %.0f rpm; a greater 2002.03 widens that".formatted(rpm));
  }
}
