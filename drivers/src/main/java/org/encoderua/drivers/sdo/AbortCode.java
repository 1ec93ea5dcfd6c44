package org.encoderua.drivers.sdo;

import static org.encoderua.drivers.core.DeviceException.Kind.DEVICE_FAILURE;
import static org.encoderua.drivers.core.DeviceException.Kind.INVALID_VALUE;
import static org.encoderua.drivers.core.DeviceException.Kind.NOT_READABLE;
import static org.encoderua.drivers.core.DeviceException.Kind.NOT_SUPPORTED;
import static org.encoderua.drivers.core.DeviceException.Kind.NOT_WRITABLE;
import static org.encoderua.drivers.core.DeviceException.Kind.WRONG_LENGTH;
import static org.encoderua.drivers.core.DeviceException.Kind.WRONG_STATE;

import java.util.Map;
import org.encoderua.drivers.core.DeviceException;
import org.encoderua.drivers.core.DeviceException.Kind;

/** Why an SDO transfer was broken off (CiA 301, 7.2.4.3.17). */
public enum AbortCode {
  TOGGLE(0x0503_0000, DEVICE_FAILURE, "the toggle bit did not alternate"),
  TIMEOUT(0x0504_0000, DEVICE_FAILURE, "the transfer timed out"),
  COMMAND(0x0504_0001, DEVICE_FAILURE, "the command byte is unknown or out of place"),
  BLOCK_SIZE(0x0504_0002, DEVICE_FAILURE, "the block size is invalid"),
  SEQUENCE(0x0504_0003, DEVICE_FAILURE, "the sequence number is invalid"),
  CHECKSUM(0x0504_0004, DEVICE_FAILURE, "the checksum is wrong"),
  MEMORY(0x0504_0005, DEVICE_FAILURE, "out of memory"),
  ACCESS(0x0601_0000, NOT_SUPPORTED, "the object does not support this access"),
  WRITE_ONLY(0x0601_0001, NOT_READABLE, "the object is write-only"),
  READ_ONLY(0x0601_0002, NOT_WRITABLE, "the object is read-only"),
  NO_OBJECT(0x0602_0000, NOT_SUPPORTED, "the object does not exist"),
  NOT_MAPPABLE(0x0604_0041, INVALID_VALUE, "the object cannot be mapped to a PDO"),
  PDO_LENGTH(0x0604_0042, INVALID_VALUE, "the mapped objects would not fit the PDO"),
  PARAMETER_CONFLICT(0x0604_0043, INVALID_VALUE, "the value does not fit other parameters"),
  INTERNAL_CONFLICT(0x0604_0047, DEVICE_FAILURE, "an incompatibility inside the device"),
  HARDWARE(0x0606_0000, DEVICE_FAILURE, "a hardware error"),
  LENGTH(0x0607_0010, WRONG_LENGTH, "the length does not match the object's type"),
  TOO_LONG(0x0607_0012, WRONG_LENGTH, "the data are too long for the object's type"),
  TOO_SHORT(0x0607_0013, WRONG_LENGTH, "the data are too short for the object's type"),
  NO_SUBINDEX(0x0609_0011, NOT_SUPPORTED, "the subindex does not exist"),
  VALUE(0x0609_0030, INVALID_VALUE, "the value is not valid"),
  TOO_HIGH(0x0609_0031, INVALID_VALUE, "the value is too high"),
  TOO_LOW(0x0609_0032, INVALID_VALUE, "the value is too low"),
  LIMITS(0x0609_0036, INVALID_VALUE, "the maximum is less than the minimum"),
  NO_CONNECTION(0x060A_0023, DEVICE_FAILURE, "no SDO connection is free"),
  GENERAL(0x0800_0000, DEVICE_FAILURE, "a general error"),
  NOT_STORED(0x0800_0020, DEVICE_FAILURE, "the data cannot be transferred or stored"),
  LOCAL_CONTROL(0x0800_0021, WRONG_STATE, "not possible while the device is under local control"),
  STATE(0x0800_0022, WRONG_STATE, "not possible in the device's present state"),
  NO_DICTIONARY(0x0800_0023, DEVICE_FAILURE, "the device has no object dictionary"),
  NO_DATA(0x0800_0024, NOT_READABLE, "no data are available");

  /** What CoE has beyond those (ETG.1020). */
  private static final Map<Integer, String> OF_COE =
      Map.of(
          0x0601_0003, "subindex 0 must be 0 while the others are written",
          0x0601_0004, "the object does not support complete access",
          0x0601_0005, "the object is longer than the mailbox",
          0x0601_0006, "the object is mapped to an output, and so cannot be written",
          0x0609_0033, "the configured modules are not those that are there");

  private final int code;
  private final Kind kind;
  private final String meaning;

  AbortCode(int code, Kind kind, String meaning) {
    this.code = code;
    this.kind = kind;
    this.meaning = meaning;
  }

  public int code() {
    return code;
  }

  /** A device's refusal, with its own code and what that means. */
  public static DeviceException refusal(Address address, int code) {
    String text = "the device refused %s with abort code 0x%08X: ".formatted(address, code);
    for (AbortCode known : values()) {
      if (known.code == code) {
        return new DeviceException(known.kind, text + known.meaning);
      }
    }
    return new DeviceException(
        OF_COE.containsKey(code) ? NOT_SUPPORTED : DEVICE_FAILURE,
        text + OF_COE.getOrDefault(code, "a code of the vendor's; see its manual"));
  }
}
