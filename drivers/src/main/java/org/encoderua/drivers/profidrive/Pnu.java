package org.encoderua.drivers.profidrive;

import java.util.Optional;

/** The numbers of the parameters that procedures use. */
public final class Pnu {
  static final int TELEGRAM = 922;
  static final int SIGN_OF_LIFE = 925;
  static final int LOAD = 970;
  static final int STORE = 971;
  static final int RESET = 972;
  static final int LOAD_DEVICE = 976;
  static final int STORE_DEVICE = 977;
  static final int SENSOR_FORMAT = 979;
  static final int NUMBER_LIST = 980;
  static final int VELOCITY_REFERENCE = 60000;
  static final int VELOCITY_UNIT = 60001;
  static final int PRESET = 65000;
  static final int STATUS = 65001;
  static final int PRESET_64 = 65002;
  static final int FUNCTION_CONTROL = 65004;
  static final int PARAMETER_CONTROL = 65005;
  static final int COUNTS_PER_REVOLUTION = 65006;
  static final int RANGE = 65007;
  static final int COUNTS_PER_REVOLUTION_64 = 65008;
  static final int RANGE_64 = 65009;

  private Pnu() {}

  /** From 65000, P65000 or p65000. */
  static Optional<Integer> parse(String text) {
    return text.matches("[Pp]?[0-9]{1,5}")
        ? Optional.of(Integer.parseInt(text.replaceFirst("[Pp]", "")))
        : Optional.empty();
  }
}
