package org.encoderua.drivers.cia406;

import static org.encoderua.drivers.core.Parameter.Access.PRESET;
import static org.encoderua.drivers.core.Parameter.Access.READ;
import static org.encoderua.drivers.core.Parameter.Access.RESTORE;
import static org.encoderua.drivers.core.Parameter.Access.STORE;
import static org.encoderua.drivers.core.Parameter.Access.WRITE;
import static org.encoderua.drivers.core.Parameter.Unit.COUNTS;
import static org.encoderua.drivers.core.Parameter.Unit.MILLISECONDS;
import static org.encoderua.drivers.core.Parameter.Unit.TENTHS_OF_HOURS;
import static org.encoderua.drivers.core.Parameter.Unit.TENTHS_OF_MILLISECONDS;
import static org.encoderua.drivers.core.ValueType.INT16;
import static org.encoderua.drivers.core.ValueType.INT32;
import static org.encoderua.drivers.core.ValueType.TEXT;
import static org.encoderua.drivers.core.ValueType.UINT16;
import static org.encoderua.drivers.core.ValueType.UINT32;
import static org.encoderua.drivers.core.ValueType.UINT64;
import static org.encoderua.drivers.core.ValueType.UINT8;

import java.util.Map;
import java.util.SortedMap;
import org.encoderua.drivers.core.Parameter;
import org.encoderua.drivers.sdo.Address;

/** The objects of CiA 301 and CiA 406 that an encoder may have. Families pick from them. */
public final class StandardObjects {
  public static final int TRANSMIT_PDOS = 4;
  public static final int MAPPED_OBJECTS = 8;

  private static final Map<Integer, String> OPERATING_BITS =
      Map.of(0, "Counterclockwise", 1, "Commissioning diagnosis", 2, "Scaling");
  private static final Map<Integer, String> ALARM_BITS =
      Map.of(0, "Position error", 1, "Commissioning diagnosis failed");
  private static final Map<Integer, String> WARNING_BITS =
      Map.of(
          0, "Speed too high",
          1, "Light control at its limit",
          2, "Watchdog reset",
          3, "Operating time exceeded",
          4, "Battery low",
          5, "Reference point not reached");

  public static final SortedMap<Address, Parameter> ALL = describe();

  private StandardObjects() {}

  private static SortedMap<Address, Parameter> describe() {
    Entries entries = new Entries();
    communication(entries);
    for (int pdo = 0; pdo < TRANSMIT_PDOS; pdo++) {
      pdoCommunication(entries, 0x1800 + pdo, pdo + 1)
          .member(5, "EventTimer", UINT16, WRITE, "The period of the PDO; 0 for none.")
          .unit(MILLISECONDS)
          .group(0x1A00 + pdo, "Pdo" + (pdo + 1) + "Mapping")
          .member(0, "MappedObjects", UINT8, READ, "How many objects the PDO carries.");
      for (int sub = 1; sub <= MAPPED_OBJECTS; sub++) {
        entries.member(sub, "Object" + sub, UINT32, READ, "Index, subindex and length in bits.");
      }
    }
    parameters(entries);
    cams(entries);
    diagnostics(entries);
    return entries.build();
  }

  /**
   * The communication parameters of a transmit PDO, as far as every version of CiA 301 has them.
   */
  public static Entries pdoCommunication(Entries entries, int index, int number) {
    return entries
        .group(index, "Pdo" + number + "Communication")
        .size()
        .member(1, "CobId", UINT32, WRITE, "The PDO's identifier, in bits 0 to 10.")
        .bit(30, "No remote request")
        .bit(31, "Switched off")
        .member(2, "TransmissionType", UINT8, WRITE, "When it is sent; 1 to 240 count SYNCs.")
        .named(0, "On SYNC, if changed")
        .named(1, "On every SYNC")
        .named(252, "Latched on SYNC, sent on request")
        .named(253, "On request")
        .named(254, "On timer or change")
        .named(255, "On the profile's event")
        .member(3, "InhibitTime", UINT16, WRITE, "The least time between two of these PDOs.")
        .unit(TENTHS_OF_MILLISECONDS);
  }

  private static void communication(Entries entries) {
    entries
        .value(0x1000, "DeviceType", UINT32, READ, "Profile 406, and above it the encoder type.")
        .value(0x1001, "ErrorRegister", UINT8, READ, "The classes of error that are present.")
        .bits(Map.of(0, "Generic error", 1, "Current", 2, "Voltage", 3, "Temperature"))
        .bits(Map.of(4, "Communication", 5, "Profile-specific", 7, "Vendor-specific"))
        .value(0x1002, "VendorStatus", UINT32, READ, "A status word of the vendor's.")
        .group(0x1003, "ErrorHistory")
        .member(0, "Count", UINT8, WRITE, "How many errors are listed. Write 0 to clear them.");
    for (int sub = 1; sub <= 8; sub++) {
      entries.member(sub, "Error" + sub, UINT32, READ, "An emergency code; the first is newest.");
    }
    entries
        .value(0x1005, "SyncCobId", UINT32, WRITE, "The identifier of SYNC, in bits 0 to 10.")
        .value(0x1008, "DeviceName", TEXT, READ, "The vendor's name for the device.")
        .value(0x1009, "HardwareVersion", TEXT, READ, "The version of the hardware.")
        .value(0x100A, "SoftwareVersion", TEXT, READ, "The version of the firmware.")
        .value(0x100C, "GuardTime", UINT16, WRITE, "The period of node guarding.")
        .unit(MILLISECONDS)
        .value(0x100D, "LifeTimeFactor", UINT8, WRITE, "Guard times until the master is missed.")
        .group(0x1010, "StoreParameters")
        .size()
        .member(1, "StoreAll", UINT32, STORE, "Write 0x65766173 (\"save\") to store.")
        .bits(Map.of(0, "Stores on command", 1, "Stores by itself"))
        .group(0x1011, "RestoreDefaults")
        .size()
        .member(1, "RestoreAll", UINT32, RESTORE, "Write 0x64616F6C (\"load\") to restore.")
        .bit(0, "Restores on command")
        .value(0x1014, "EmergencyCobId", UINT32, WRITE, "Their identifier, in bits 0 to 10.")
        .value(0x1017, "HeartbeatTime", UINT16, WRITE, "The period of the heartbeat; 0 for none.")
        .unit(MILLISECONDS)
        .group(0x1018, "Identity")
        .size()
        .member(1, "VendorId", UINT32, READ, "The vendor's registered number.")
        .member(2, "ProductCode", UINT32, READ, "The vendor's number for the product.")
        .member(3, "RevisionNumber", UINT32, READ, "The revision of the product.")
        .member(4, "SerialNumber", UINT32, READ, "The number of this device.");
  }

  private static void parameters(Entries entries) {
    String erases = " A change erases the preset.";
    entries
        .value(0x6000, "OperatingParameters", UINT16, WRITE, "Direction and scaling." + erases)
        .bits(OPERATING_BITS)
        .value(0x6001, "CountsPerRevolution", UINT32, WRITE, "Used with scaling on." + erases)
        .unit(COUNTS)
        .value(0x6002, "TotalRange", UINT32, WRITE, "The count that wraps to zero." + erases)
        .unit(COUNTS)
        .value(0x6003, "PresetValue", UINT32, PRESET, "A write sets the position to this value.")
        .unit(COUNTS)
        .value(0x6004, "PositionValue", UINT32, READ, "The position after scaling and preset.")
        .unit(COUNTS)
        .group(0x6005, "LinearSteps")
        .member(1, "PositionStep", UINT32, WRITE, "Nanometres a count.")
        .member(2, "SpeedStep", UINT32, WRITE, "Hundredths of a millimetre a second, a count.")
        .value(0x6008, "PositionValue64", UINT64, READ, "The position, with 64 bits.")
        .unit(COUNTS)
        .value(0x6009, "PresetValue64", UINT64, PRESET, "A write sets the position to this value.")
        .unit(COUNTS)
        .group(0x6030, "Speed")
        .member(1, "Channel1", INT16, READ, "The speed, in a unit that varies by vendor.")
        .group(0x6040, "Acceleration")
        .member(1, "Channel1", INT16, READ, "The acceleration, in a unit that varies by vendor.")
        .group(0x6050, "Jerk")
        .member(1, "Channel1", INT16, READ, "The jerk, in a unit that varies by vendor.")
        .value(0x6200, "CyclicTimer", UINT16, WRITE, "The period of the first PDO; 0 for none.")
        .unit(MILLISECONDS);
  }

  private static void cams(Entries entries) {
    entries
        .group(0x6300, "CamState")
        .member(1, "Channel1", UINT8, READ, "One bit a cam: whether it is active.")
        .group(0x6301, "CamEnable")
        .member(1, "Channel1", UINT8, WRITE, "One bit a cam: whether it is in use.")
        .group(0x6302, "CamPolarity")
        .member(1, "Channel1", UINT8, WRITE, "One bit a cam: whether it is inverted.");
    for (int cam = 0; cam < 8; cam++) {
      entries
          .group(0x6310 + cam, "Cam" + (cam + 1) + "LowLimit")
          .member(1, "Channel1", INT32, WRITE, "Where the cam begins.")
          .unit(COUNTS)
          .group(0x6320 + cam, "Cam" + (cam + 1) + "HighLimit")
          .member(1, "Channel1", INT32, WRITE, "Where the cam ends.")
          .unit(COUNTS)
          .group(0x6330 + cam, "Cam" + (cam + 1) + "Hysteresis")
          .member(1, "Channel1", UINT16, WRITE, "The delay of the cam's switching points.")
          .unit(COUNTS);
    }
    entries
        .group(0x6400, "WorkAreaState")
        .member(1, "Channel1", UINT8, READ, "Where the position is against the work area.")
        .group(0x6401, "WorkAreaLowLimit")
        .member(1, "Channel1", INT32, WRITE, "Where the work area begins.")
        .unit(COUNTS)
        .group(0x6402, "WorkAreaHighLimit")
        .member(1, "Channel1", INT32, WRITE, "Where the work area ends.")
        .unit(COUNTS);
  }

  private static void diagnostics(Entries entries) {
    entries
        .value(0x6500, "OperatingStatus", UINT16, READ, "The operating parameters in force.")
        .bits(OPERATING_BITS)
        .value(0x6501, "PhysicalResolution", UINT32, READ, "The sensor's steps a revolution.")
        // The profile gives it 16 bits, but some vendors need more.
        .value(0x6502, "Revolutions", UINT32, READ, "How many turns the sensor tells apart.")
        .value(0x6503, "Alarms", UINT16, READ, "Faults under which the position may be wrong.")
        .bits(ALARM_BITS)
        .value(0x6504, "SupportedAlarms", UINT16, READ, "The alarms that the device can raise.")
        .bits(ALARM_BITS)
        .value(0x6505, "Warnings", UINT16, READ, "Limits passed while the position still holds.")
        .bits(WARNING_BITS)
        .value(0x6506, "SupportedWarnings", UINT16, READ, "The warnings that it can raise.")
        .bits(WARNING_BITS)
        .value(
            0x6507, "Versions", UINT32, READ, "The profile's version, and above it the firmware's.")
        .value(0x6508, "OperatingTime", UINT32, READ, "How long the device has been powered.")
        .unit(TENTHS_OF_HOURS)
        .value(0x6509, "PresetOffset", INT32, READ, "What the last preset adds to the position.")
        .unit(COUNTS)
        .group(0x650A, "ModuleIdentification")
        .member(1, "VendorOffset", INT32, READ, "The vendor's shift of the zero.")
        .member(2, "LowestPosition", INT32, READ, "The least position that the device reports.")
        .member(3, "HighestPosition", INT32, READ, "The greatest position that it reports.")
        .value(0x650B, "SerialNumber", UINT32, READ, "The number of this device.");
  }
}
