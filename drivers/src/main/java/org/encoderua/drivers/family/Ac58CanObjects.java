package org.encoderua.drivers.family;

import static org.encoderua.drivers.core.Parameter.Access.PRESET;
import static org.encoderua.drivers.core.Parameter.Access.READ;
import static org.encoderua.drivers.core.Parameter.Access.WRITE;
import static org.encoderua.drivers.core.Parameter.Unit.COUNTS;
import static org.encoderua.drivers.core.ValueType.INT16;
import static org.encoderua.drivers.core.ValueType.INT32;
import static org.encoderua.drivers.core.ValueType.UINT16;
import static org.encoderua.drivers.core.ValueType.UINT32;
import static org.encoderua.drivers.core.ValueType.UINT8;

import java.util.List;
import java.util.Map;
import org.encoderua.drivers.cia406.Entries;
import org.encoderua.drivers.cia406.StandardObjects;
import org.encoderua.drivers.core.Parameter;
import org.encoderua.drivers.sdo.Address;

/** The object dictionary of the Hengstler AC58 CANopen (its manual, 5.1). */
final class Ac58CanObjects {
  private static final Map<Integer, String> OPERATING_BITS =
      Map.of(
          0, "Counterclockwise",
          1, "Hardware check",
          2, "Scaling",
          12, "Residual value compensation");
  private static final Map<Integer, String> ALARM_BITS =
      Map.of(0, "Position error", 1, "Hardware check failed");
  private static final Map<Integer, String> WARNING_BITS =
      Map.of(0, "Faster than 10000 rpm", 2, "Watchdog reset", 3, "Over 100000 operating hours");
  private static final List<String> LAYOUTS =
      List.of("position", "position and flags", "position, speed and acceleration");

  static final Map<Address, Parameter> ALL = describe();

  private Ac58CanObjects() {}

  private static Map<Address, Parameter> describe() {
    Entries entries = new Entries();
    communication(entries);
    vendor(entries);
    profile(entries);
    return entries.build();
  }

  private static void communication(Entries entries) {
    entries
        .copy(StandardObjects.ALL, 0x1000, 0x1003, 0x1005, 0x1008, 0x1009, 0x100A)
        .copy(StandardObjects.ALL, 0x100C, 0x100D, 0x1010, 0x1011, 0x1014, 0x1018)
        .value(0x1001, "ErrorRegister", UINT8, READ, "Whether an alarm is present.")
        .bit(0, "Generic error")
        .group(0x1004, "SupportedPdos")
        .member(0, "All", UINT32, READ, "Transmit PDOs, and above them receive PDOs.")
        .member(1, "Synchronous", UINT32, READ, "Those of them that follow SYNC.")
        .member(2, "Asynchronous", UINT32, READ, "Those of them that do not.")
        .value(0x100B, "NodeId", UINT32, READ, "The node number on the DIP switches.")
        .value(0x100E, "GuardCobId", UINT32, WRITE, "The identifier of node guarding.")
        .value(0x100F, "SupportedSdos", UINT32, READ, "Server SDOs, and above them client SDOs.");
    StandardObjects.pdoCommunication(entries, 0x1800, 1);
    StandardObjects.pdoCommunication(entries, 0x1802, 2);
  }

  private static void vendor(Entries entries) {
    Ac58.describeWarningsAndShift(entries)
        // The manual lists these two as writable, but gives a write no meaning.
        .value(0x2002, "Speed", INT16, READ, "Sensor steps in 5 ms, positive when clockwise.")
        .value(0x2003, "Acceleration", INT16, READ, "The change of the speed in 5 ms.");
    entries.value(0x2005, "PdoLayout", UINT8, WRITE, "What PDO 1 and, above it, PDO 2 carry.");
    for (int second = 0; second < LAYOUTS.size(); second++) {
      for (int first = 0; first < LAYOUTS.size(); first++) {
        entries.named(
            16L * second + first,
            "PDO 1: " + LAYOUTS.get(first) + "; PDO 2: " + LAYOUTS.get(second));
      }
    }
  }

  private static void profile(Entries entries) {
    entries
        .copy(StandardObjects.ALL, 0x6001, 0x6002, 0x6004, 0x6200, 0x6501)
        .copy(StandardObjects.ALL, 0x6507, 0x6508, 0x6509, 0x650B)
        .value(
            0x6000,
            "OperatingParameters",
            UINT16,
            WRITE,
            "A change of direction or scaling erases the preset. Bit 12 acts after a power cycle.")
        .bits(OPERATING_BITS)
        .value(0x6003, "PresetValue", UINT32, PRESET, "Sets the position; 0xFFFFFFFF erases it.")
        .unit(COUNTS)
        .value(0x6500, "OperatingStatus", UINT16, READ, "The operating parameters as set.")
        .bits(OPERATING_BITS)
        .value(0x6502, "Revolutions", UINT16, READ, "How many turns the sensor tells apart.")
        .copyWithBits(StandardObjects.ALL, ALARM_BITS, 0x6503, 0x6504)
        .copyWithBits(StandardObjects.ALL, WARNING_BITS, 0x6505, 0x6506)
        .value(0x650A, "OffsetInForce", INT32, READ, "The value of 2001 that is applied.")
        .unit(COUNTS);
  }
}
