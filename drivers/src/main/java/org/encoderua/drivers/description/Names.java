package org.encoderua.drivers.description;

import java.util.Collection;
import java.util.HashSet;
import java.util.Set;
import java.util.regex.Pattern;
import org.encoderua.drivers.core.Parameter;

/** The names of nodes beside each other. Clients find a node by its name, so no two are alike. */
public final class Names {
  private static final int LONGEST = 128;
  private static final Pattern UNPRINTABLE = Pattern.compile("[\\p{C}\\p{Z}]+");

  private final Set<String> taken = new HashSet<>();
  private int repeats = 1;

  /** Keeps the names that these entries, or their groups, have. */
  public void reserve(Collection<Parameter> entries) {
    entries.forEach(each -> taken.add(each.groupName().isEmpty() ? each.name() : each.groupName()));
  }

  /** The name, with the id behind it if it is empty or taken; and then with a number too. */
  public String unique(String name, String id) {
    String candidate = clean(name);
    if (!candidate.isEmpty() && taken.add(candidate)) {
      return candidate;
    }
    String withId = (candidate + " " + id).strip();
    candidate = withId;
    while (!taken.add(candidate)) {
      candidate = withId + " " + ++repeats;
    }
    return candidate;
  }

  /** One short line that a terminal shows as it is. */
  static String clean(String text) {
    String line = plain(text);
    return line.codePointCount(0, line.length()) <= LONGEST
        ? line
        : line.substring(0, line.offsetByCodePoints(0, LONGEST)).strip();
  }

  static String plain(String text) {
    return UNPRINTABLE.matcher(text).replaceAll(" ").strip();
  }

  static String quote(String text) {
    return "\"" + clean(text) + "\"";
  }
}
