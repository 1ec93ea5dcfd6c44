package org.encoderua.simulator.canopen;

/** The SDO abort codes of CiA 301, to which 4.3.2 refers. */
enum AbortCode {
  TOGGLE_NOT_ALTERNATED(0x0503_0000),
  UNEXPECTED_COMMAND(0x0504_0001),
  UNSUPPORTED_ACCESS(0x0601_0000),
  READ_ONLY(0x0601_0002),
  NO_OBJECT(0x0602_0000),
  NOT_MAPPABLE(0x0604_0041),
  MAPPING_TOO_LONG(0x0604_0042),
  DATA_TOO_LONG(0x0607_0012),
  DATA_TOO_SHORT(0x0607_0013),
  NO_SUBINDEX(0x0609_0011),
  INVALID_VALUE(0x0609_0030),
  VALUE_TOO_HIGH(0x0609_0031),
  VALUE_TOO_LOW(0x0609_0032),
  CANNOT_STORE(0x0800_0020);

  final int code;

  AbortCode(int code) {
    this.code = code;
  }

  void refuseIf(boolean condition) throws Refusal {
    if (condition) {
      throw new Refusal(this);
    }
  }
}
