package org.encoderua.simulator.canopen;

/** The error codes that the simulated devices send. */
enum EmergencyCode {
  ERROR_RESET(0x0000),
  GENERIC(0x1000),
  DEVICE_HARDWARE(0x5000),
  POSITION_ERROR(0x7320),
  LIFE_GUARD(0x8130),
  DEVICE_SPECIFIC(0xFF00);

  final int code;

  EmergencyCode(int code) {
    this.code = code;
  }
}
