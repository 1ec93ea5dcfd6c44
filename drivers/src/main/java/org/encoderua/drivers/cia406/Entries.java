package org.encoderua.drivers.cia406;

import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import org.encoderua.drivers.core.Parameter;
import org.encoderua.drivers.core.Parameter.Access;
import org.encoderua.drivers.core.Parameter.Unit;
import org.encoderua.drivers.core.ValueType;
import org.encoderua.drivers.sdo.Address;
import org.jspecify.annotations.Nullable;

/** Writes down an object dictionary. Unit, bits and values apply to the entry before them. */
public final class Entries {
  private final SortedMap<Address, Parameter> entries = new TreeMap<>();
  private int groupIndex;
  private String groupName = "";
  private @Nullable Address last;

  /** An object with a single value. */
  public Entries value(int index, String name, ValueType type, Access access, String text) {
    return put(Address.of(index), "%04X".formatted(index), "", name, type, access, text);
  }

  /** An array or a record, whose members follow. */
  public Entries group(int index, String name) {
    groupIndex = index;
    groupName = name;
    return this;
  }

  public Entries member(int sub, String name, ValueType type, Access access, String text) {
    String id = "%04X.%02X".formatted(groupIndex, sub);
    return put(new Address(groupIndex, sub), id, groupName, name, type, access, text);
  }

  /** Subindex 0 of a group, where it only tells the size. */
  public Entries size() {
    return member(0, "HighestSubindex", ValueType.UINT8, Access.READ, "The last subindex in use.");
  }

  /** Takes over all entries of these objects. */
  public Entries copy(Map<Address, Parameter> other, int... indexes) {
    for (int index : indexes) {
      other.forEach(
          (address, entry) -> {
            if (address.index() == index) {
              entries.put(address, entry);
            }
          });
    }
    return this;
  }

  /** Takes over single-valued objects, but with a device's own meanings for their bits. */
  public Entries copyWithBits(
      Map<Address, Parameter> other, Map<Integer, String> bits, int... indexes) {
    copy(other, indexes);
    for (int index : indexes) {
      last = Address.of(index);
      Parameter entry = lastEntry();
      amend(entry, entry.unit(), bits, entry.values());
    }
    return this;
  }

  public Entries unit(Unit unit) {
    Parameter entry = lastEntry();
    return amend(entry, unit, entry.bits(), entry.values());
  }

  public Entries bit(int number, String meaning) {
    Parameter entry = lastEntry();
    return amend(entry, entry.unit(), with(entry.bits(), number, meaning), entry.values());
  }

  public Entries bits(Map<Integer, String> meanings) {
    meanings.forEach(this::bit);
    return this;
  }

  public Entries named(long value, String meaning) {
    Parameter entry = lastEntry();
    return amend(entry, entry.unit(), entry.bits(), with(entry.values(), value, meaning));
  }

  public SortedMap<Address, Parameter> build() {
    return Collections.unmodifiableSortedMap(new TreeMap<>(entries));
  }

  private Entries put(
      Address address,
      String id,
      String group,
      String name,
      ValueType type,
      Access access,
      String text) {
    last = address;
    entries.put(
        address, new Parameter(id, group, name, text, type, access, Unit.NONE, Map.of(), Map.of()));
    return this;
  }

  private Parameter lastEntry() {
    return Objects.requireNonNull(entries.get(Objects.requireNonNull(last)));
  }

  private Entries amend(
      Parameter old, Unit unit, Map<Integer, String> bits, Map<Long, String> values) {
    entries.put(
        last,
        new Parameter(
            old.id(),
            old.groupName(),
            old.name(),
            old.description(),
            old.type(),
            old.access(),
            unit,
            bits,
            values));
    return this;
  }

  private static <K> Map<K, String> with(Map<K, String> map, K key, String meaning) {
    Map<K, String> more = new HashMap<>(map);
    more.put(key, meaning);
    return Map.copyOf(more);
  }
}
