package org.encoderua.drivers.family;

import static org.encoderua.drivers.core.Parameter.Access.READ;
import static org.encoderua.drivers.core.Parameter.Access.WRITE;
import static org.encoderua.drivers.core.Parameter.Unit.CELSIUS;
import static org.encoderua.drivers.core.Parameter.Unit.COUNTS;
import static org.encoderua.drivers.core.Parameter.Unit.MILLISECONDS;
import static org.encoderua.drivers.core.Parameter.Unit.NANOSECONDS;
import static org.encoderua.drivers.core.ValueType.INT32;
import static org.encoderua.drivers.core.ValueType.TEXT;
import static org.encoderua.drivers.core.ValueType.UINT16;
import static org.encoderua.drivers.core.ValueType.UINT32;
import static org.encoderua.drivers.core.ValueType.UINT8;

import java.util.List;
import java.util.Map;
import org.encoderua.drivers.cia406.Entries;
import org.encoderua.drivers.cia406.StandardObjects;
import org.encoderua.drivers.core.Parameter;
import org.encoderua.drivers.family.EthercatObjects.Pdo;
import org.encoderua.drivers.sdo.Address;

/** The object dictionary of the Baumer EAL580 and EAM580 (their manual, 7.3 to 7.7). */
final class Eax580Objects {
  private static final Map<Integer, String> ALARM_BITS =
      Map.of(
          0, "Position error",
          1, "Self-test failed",
          12, "Sampling error: light control (EAL580) or magnetic (EAM580)",
          13, "Internal CRC error",
          14, "Internal frame error",
          15, "Stored data are corrupt");
  private static final Map<Integer, String> WARNING_BITS =
      Map.of(
          0, "Speed too high",
          1, "Light control at its limit (EAL580)",
          4, "Battery low",
          12, "Trigger error of the position measurement",
          13, "Magnetic sampling is weak (EAM580)",
          14, "Operating time counter failed",
          15, "Temperature sensor does not answer");

  static final Map<Address, Parameter> ALL = describe();

  private Eax580Objects() {}

  private static Map<Address, Parameter> describe() {
    Entries entries =
        new Entries()
            .copy(StandardObjects.ALL, 0x1000, 0x1008, 0x1009, 0x100A, 0x1010, 0x1011, 0x1018)
            .copyWithBits(StandardObjects.ALL, Map.of(0, "Generic error"), 0x1001);
    EthercatObjects.describe(
            entries,
            List.of(
                new Pdo(1, "position"),
                new Pdo(2, "position and speed"),
                new Pdo(5, "position, speed, latch time, alarms and warnings"),
                new Pdo(1, "raw position"),
                new Pdo(6, "position, speed, latch time, alarms, warnings and temperature"),
                new Pdo(3, "position, warnings and latch time"),
                new Pdo(1, "position in 16 bits")))
        .member(2, "Cycle", UINT32, READ, "Between two measurements; with SM3, the least.")
        .unit(NANOSECONDS);
    vendor(entries);
    profile(entries);
    return entries.build();
  }

  private static void vendor(Entries entries) {
    String erases = " A change erases the preset.";
    entries
        .value(0x2000, "LatchTime", UINT32, READ, "The system time at which it last measured.")
        .unit(NANOSECONDS)
        .group(0x2001, "GearFactor")
        .size()
        .member(1, "Mode", UINT16, WRITE, "If on, 6002 is one turn of the gear's output." + erases)
        .named(0, "Off")
        .named(1, "On")
        .member(2, "Numerator", UINT32, WRITE, "Turns of the encoder." + erases)
        .member(3, "Denominator", UINT32, WRITE, "Turns of the gear's output." + erases)
        .group(0x2002, "SpeedCalculation")
        .size()
        .member(1, "Mode", UINT8, WRITE, "Whether the speed is worked out.")
        .named(0, "Off")
        .named(1, "On")
        .member(2, "Unit", UINT8, WRITE, "The unit of 2004.")
        .named(0, "Counts a second")
        .named(1, "Counts in 100 ms")
        .named(2, "Counts in 10 ms")
        .named(3, "rpm")
        .member(3, "UpdateTime", UINT8, WRITE, "How often the speed is worked out; at least 1.")
        .unit(MILLISECONDS)
        .member(4, "FilterDepth", UINT8, WRITE, "Over how many updates it is smoothed; at least 1.")
        .value(0x2003, "PositionValue16", UINT16, READ, "The low 16 bits of the position.")
        .unit(COUNTS)
        .value(0x2004, "Speed", INT32, READ, "In the unit that 2002.02 chooses.")
        .value(0x2005, "ButtonPresetValue", UINT32, WRITE, "What the push button presets to.")
        .unit(COUNTS)
        .value(0x2120, "Temperature", INT32, READ, "Of the sensor.")
        .unit(CELSIUS)
        .value(0x2122, "OrderNumber", TEXT, READ, "The vendor's order number.")
        .value(
            0x2201, "ExpectedCycle", UINT32, READ, "The speed's time base; the key cycle sets it.")
        .unit(NANOSECONDS);
  }

  private static void profile(Entries entries) {
    entries
        .copy(StandardObjects.ALL, 0x6001, 0x6002, 0x6003, 0x6004, 0x6501, 0x6502)
        .copy(StandardObjects.ALL, 0x6507, 0x6508, 0x6509, 0x650B)
        .copyWithBits(
            StandardObjects.ALL, Map.of(0, "Counterclockwise", 2, "Scaling"), 0x6000, 0x6500)
        .value(0x600C, "RawPosition", UINT32, READ, "The sensor's steps, without the scaling.")
        .copyWithBits(StandardObjects.ALL, ALARM_BITS, 0x6503, 0x6504)
        .copyWithBits(StandardObjects.ALL, WARNING_BITS, 0x6505, 0x6506)
        .copy(Ac58EthercatObjects.ALL, 0x650A);
  }
}
