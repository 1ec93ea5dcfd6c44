package org.encoderua.server.security;

import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What a user may do. Each role includes those before it. */
public enum Role {
  NONE,
  /** Reads. */
  OBSERVER,
  /** Also presets. */
  OPERATOR,
  /** Also writes parameters, stores and restores. */
  ENGINEER;

  public static Map<String, Role> byName() {
    return Stream.of(values()).collect(Collectors.toMap(Role::toString, role -> role));
  }

  public boolean includes(Role other) {
    return compareTo(other) >= 0;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
