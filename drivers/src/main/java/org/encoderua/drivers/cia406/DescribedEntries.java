package org.encoderua.drivers.cia406;

import com.google.common.base.Enums;
import com.google.common.base.Splitter;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.encoderua.drivers.core.Parameter;
import org.encoderua.drivers.core.ValueType;
import org.encoderua.drivers.sdo.Address;
import org.jspecify.annotations.Nullable;

/**
 * Entries that are known only from a device's own description, and the form in which they are
 * remembered: one a line, as id, group, name, type and access with tabs between.
 */
public final class DescribedEntries {
  private static final int FIELDS = 5;

  private DescribedEntries() {}

  /** The texts must be free of control characters. */
  public static Parameter of(
      String id, String group, String name, ValueType type, Parameter.Access access) {
    return new Parameter(
        id,
        group,
        name,
        "As the device describes it.",
        type,
        access,
        Parameter.Unit.NONE,
        Map.of(),
        Map.of());
  }

  static String write(Map<Address, Parameter> entries, Map<Address, Parameter> known) {
    return entries.entrySet().stream()
        .filter(each -> !isKnown(each.getValue(), known.get(each.getKey())))
        .map(Map.Entry::getValue)
        .map(
            entry ->
                String.join(
                    "\t",
                    entry.id(),
                    entry.groupName(),
                    entry.name(),
                    entry.type().name(),
                    entry.access().name()))
        .collect(Collectors.joining("\n"));
  }

  private static boolean isKnown(Parameter entry, @Nullable Parameter known) {
    return known != null && known.withType(entry.type()).equals(entry);
  }

  /** A line that makes no sense is left out; the device will tell again. */
  static Map<Address, Parameter> read(String text) {
    Map<Address, Parameter> entries = new TreeMap<>();
    for (String line : Splitter.on('\n').split(text)) {
      List<String> fields = Splitter.on('\t').splitToList(line);
      if (fields.size() == FIELDS) {
        Optional<Address> address = Address.parse(fields.get(0));
        ValueType type = Enums.getIfPresent(ValueType.class, fields.get(3)).orNull();
        Parameter.Access access =
            Enums.getIfPresent(Parameter.Access.class, fields.get(4)).orNull();
        if (address.isPresent() && type != null && access != null) {
          entries.put(address.get(), of(fields.get(0), fields.get(1), fields.get(2), type, access));
        }
      }
    }
    return entries;
  }
}
