package org.encoderua.drivers.cia406.ethercat;

import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What makes a slave measure, with the value that says so in 1C33.01 (ETG.1020, 21). */
public enum Sync {
  FREE_RUN(0, "free-run"),
  SM3(1, "sm3"),
  DC(2, "dc");

  static final Map<String, Sync> BY_NAME =
      Stream.of(values()).collect(Collectors.toUnmodifiableMap(Sync::toString, sync -> sync));

  private final long code;
  private final String key;

  Sync(long code, String key) {
    this.code = code;
    this.key = key;
  }

  long code() {
    return code;
  }

  @Override
  public String toString() {
    return key;
  }
}
