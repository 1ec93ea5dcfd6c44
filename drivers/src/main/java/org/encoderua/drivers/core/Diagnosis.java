package org.encoderua.drivers.core;

/** Something that is wrong with a device at present, in plain words. */
public record Diagnosis(Severity severity, String text) {
  /** In rising order. */
  public enum Severity {
    /** Worth knowing, but no fault of the device. */
    NOTICE,
    MAINTENANCE,
    OUT_OF_SPECIFICATION,
    FAILURE
  }
}
