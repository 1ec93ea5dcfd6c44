package org.encoderua.drivers.family;

import static org.encoderua.drivers.core.Parameter.Access.READ;
import static org.encoderua.drivers.core.Parameter.Access.WRITE;
import static org.encoderua.drivers.core.Parameter.Unit.CELSIUS;
import static org.encoderua.drivers.core.Parameter.Unit.COUNTS;
import static org.encoderua.drivers.core.Parameter.Unit.MILLISECONDS;
import static org.encoderua.drivers.core.Parameter.Unit.NANOSECONDS;
import static org.encoderua.drivers.core.ValueType.BOOLEAN;
import static org.encoderua.drivers.core.ValueType.INT16;
import static org.encoderua.drivers.core.ValueType.INT32;
import static org.encoderua.drivers.core.ValueType.INT8;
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

/** The object dictionary of the Hengstler AC58 EtherCAT (its manual, 6.1). */
final class Ac58EthercatObjects {
  private static final int BISS_COUNTERS = 21;
  private static final Map<Integer, String> OPERATING_BITS =
      Map.of(0, "Counterclockwise", 2, "Scaling", 12, "Residual value compensation");
  private static final Map<Integer, String> WARNING_BITS =
      Map.of(
          0, "Speed beyond its limits",
          2, "Watchdog reset",
          3, "Over 100000 operating hours",
          14, "Cycles were missed; write 0 to 4400.02 to clear this",
          15, "Temperature beyond its limits");

  static final Map<Address, Parameter> ALL = describe();

  private Ac58EthercatObjects() {}

  private static Map<Address, Parameter> describe() {
    Entries entries = new Entries();
    communication(entries);
    speed(Ac58.describeWarningsAndShift(entries));
    vendor(entries);
    profile(entries);
    return entries.build();
  }

  private static void communication(Entries entries) {
    entries
        .copy(StandardObjects.ALL, 0x1003, 0x1008, 0x1009, 0x100A, 0x1010, 0x1011, 0x1018)
        .value(0x1000, "DeviceType", UINT32, READ, "0, as the ETG has not adopted the profile.")
        .copyWithBits(StandardObjects.ALL, Map.of(0, "Generic error"), 0x1001)
        .group(0x1C10, "RequestMailboxPdos")
        .member(0, "Count", UINT8, READ, "A mailbox has no PDOs.")
        .group(0x1C11, "ReplyMailboxPdos")
        .member(0, "Count", UINT8, READ, "A mailbox has no PDOs.");
    EthercatObjects.describe(
            entries,
            List.of(
                new Pdo(1, "position"),
                new Pdo(2, "position and warning flags"),
                new Pdo(3, "position and speed"),
                new Pdo(2, "position and latch time")))
        .member(32, "SyncError", BOOLEAN, READ, "Whether synchronisation has failed.");
  }

  private static void speed(Entries entries) {
    String limit = " In the unit of 2002.06, up to 16383; 0 for none.";
    String reserved = "Reserved by the vendor.";
    entries
        .group(0x2002, "Speed")
        .size()
        .member(1, "IntegrationTime", UINT16, WRITE, "Up to 100, and at least two cycles.")
        .unit(MILLISECONDS)
        .member(2, "Multiplier", UINT16, WRITE, "Scales the speed.")
        .member(3, "Divider", UINT16, WRITE, "Scales the speed.")
        .member(4, "LowerLimit", UINT16, WRITE, "A slower shaft raises a warning." + limit)
        .member(5, "UpperLimit", UINT16, WRITE, "A faster shaft raises a warning." + limit)
        .member(
            6,
            "Actual",
            INT16,
            READ,
            "Sensor steps a second, times the multiplier, over the divider. Only with PDO 1A02.")
        .group(0x2003, "Acceleration")
        .size()
        .member(1, "IntegrationTime", UINT16, READ, reserved)
        .member(2, "Multiplier", UINT16, WRITE, reserved)
        .member(3, "Divider", UINT16, WRITE, reserved)
        .member(6, "Actual", INT16, READ, reserved);
  }

  private static void vendor(Entries entries) {
    entries.value(0x2006, "SensorProtocol", UINT8, READ, "How the bus cover reads the sensor.");
    List<String> protocols = List.of("BiSS-C", "BiSS-C, one way", "SSI standard", "SSI extended");
    for (int code = 1; code <= protocols.size(); code++) {
      String protocol = protocols.get(code - 1);
      entries.named(code, protocol).named(code + 128, protocol + ", inverted");
      if (protocol.startsWith("SSI")) {
        entries
            .named(code + 64, protocol + ", Gray code")
            .named(code + 192, protocol + ", inverted, Gray code");
      }
    }
    entries
        .value(0x2009, "LatchTime", UINT32, READ, "When it last measured. Only with PDO 1A03.")
        .unit(NANOSECONDS)
        .group(0x2120, "Temperature")
        .size()
        .member(1, "Unused", INT8, READ, "Reserved by the vendor.")
        .member(2, "LowerLimit", INT8, WRITE, "A colder sensor raises a warning.")
        .unit(CELSIUS)
        .member(3, "UpperLimit", INT8, WRITE, "A warmer sensor raises a warning.")
        .unit(CELSIUS)
        .member(4, "Actual", INT8, READ, "Of the sensor, up to 2 s old. Not all sensors tell it.")
        .unit(CELSIUS)
        .value(0x2121, "ProductionDate", UINT16, READ, "Month and year, as 0xMMYY.")
        .value(0x2122, "OrderNumber", TEXT, READ, "That of the bus cover.")
        .group(0x4400, "ErrorCounters")
        .size()
        .member(1, "SensorErrors", UINT32, WRITE, "Bad frames from the sensor. 0 clears 4401 too.")
        .member(2, "MissedCycles", UINT32, WRITE, "Inputs that no frame fetched. 0 clears it.")
        .group(0x4401, "SensorErrorCounters")
        .size();
    for (int sub = 1; sub <= BISS_COUNTERS; sub++) {
      entries.member(sub, "Counter" + sub, UINT32, READ, "The manual does not say of what.");
    }
    entries.value(
        0x4402, "SensorErrorThreshold", UINT8, WRITE, "Bad frames that make an emergency.");
  }

  private static void profile(Entries entries) {
    entries
        .copy(StandardObjects.ALL, 0x6001, 0x6004, 0x6501, 0x6507, 0x6508, 0x6509, 0x650B)
        .copy(Ac58CanObjects.ALL, 0x6003, 0x6502)
        .copyWithBits(Ac58CanObjects.ALL, OPERATING_BITS, 0x6000, 0x6500)
        .value(0x6002, "TotalRange", UINT32, WRITE, "0 is 2^32. A change erases the preset.")
        .unit(COUNTS)
        .copyWithBits(StandardObjects.ALL, Map.of(0, "Position error"), 0x6503, 0x6504)
        .copyWithBits(StandardObjects.ALL, WARNING_BITS, 0x6505, 0x6506)
        .group(0x650A, "ModuleIdentification")
        .size()
        .member(1, "VendorOffset", INT32, READ, "The vendor's shift of the zero; always 0.");
  }
}
