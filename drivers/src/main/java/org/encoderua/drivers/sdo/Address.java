package org.encoderua.drivers.sdo;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The place of an entry in an object dictionary. */
public record Address(int index, int sub) implements Comparable<Address> {
  private static final Pattern NOTATION =
      Pattern.compile("(?i)(?:0x)?([0-9A-F]{4})h?(?:(?:[.:]|sub)([0-9A-F]{1,2})h?)?");

  public static Address of(int index) {
    return new Address(index, 0);
  }

  /** Reads 6001, 0x6001, 6001h, 2000.01, 2000:1 or 2000sub1; all digits are hexadecimal. */
  public static Optional<Address> parse(String text) {
    Matcher match = NOTATION.matcher(text.strip());
    if (!match.matches()) {
      return Optional.empty();
    }
    int sub = match.group(2) == null ? 0 : Integer.parseInt(match.group(2), 16);
    return Optional.of(new Address(Integer.parseInt(match.group(1), 16), sub));
  }

  @Override
  public int compareTo(Address other) {
    return index == other.index ? sub - other.sub : index - other.index;
  }

  @Override
  public String toString() {
    return sub == 0 ? "%04X".formatted(index) : "%04X.%02X".formatted(index, sub);
  }
}
