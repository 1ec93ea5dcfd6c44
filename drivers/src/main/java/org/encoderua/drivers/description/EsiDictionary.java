package org.encoderua.drivers.description;

import com.google.common.base.Splitter;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.encoderua.drivers.core.ValueType;
import org.encoderua.drivers.sdo.Address;

/** The dictionary of one device in an ESI file. An object's members are those of its type. */
final class EsiDictionary {
  private static final int FIRST_OBJECT = 0x1000;

  /** Each entry looks through its type. A record of 256 members has about half as many. */
  private static final int MOST_IN_TYPE = 5000;

  private final Element dictionary;
  private final Map<Address, DescribedEntry> entries;
  private final Warnings warnings;
  private final Map<String, Element> types = new HashMap<>();
  private final Map<String, Map<Long, String>> enumerations = new HashMap<>();
  private final Set<Integer> indexes = new HashSet<>();

  EsiDictionary(Element dictionary, Map<Address, DescribedEntry> entries, Warnings warnings) {
    this.dictionary = dictionary;
    this.entries = entries;
    this.warnings = warnings;
    entries.keySet().forEach(address -> indexes.add(address.index()));
  }

  void read() throws Fault {
    for (Element type : dictionary.all("DataTypes", "DataType")) {
      if (type.size() > MOST_IN_TYPE) {
        throw new Fault(
            type.line(), "a type has over " + MOST_IN_TYPE + " elements, which is the limit");
      }
      types.put(type.textOf("Name"), type);
      Map<Long, String> values = new HashMap<>();
      for (Element named : type.all("EnumInfo")) {
        Numbers.parse(named.textOf("Enum"))
            .ifPresent(value -> values.put(value, EsiReader.english(named, "Text")));
      }
      enumerations.put(type.textOf("Name"), Map.copyOf(values));
    }
    for (Element object : dictionary.all("Objects", "Object")) {
      int index = (int) object.require("Index").number(0xFFFF);
      if (!indexes.add(index)) {
        warnings.add(object.line(), "%04X is described again; the first holds".formatted(index));
      } else if (index >= FIRST_OBJECT) {
        add(index, object);
        DescribedDevice.requireRoom(entries, object.line());
      }
    }
  }

  private void add(int index, Element object) throws Fault {
    String name = EsiReader.english(object, "Name");
    Element type = object.require("Type");
    List<Element> items = definition(type).map(each -> each.all("SubItem")).orElse(List.of());
    Optional<Element> access = object.first("Flags", "Access");
    if (items.isEmpty()) {
      entries.put(
          Address.of(index),
          entry("%04X".formatted(index), "", name, type, access, valueOf(object)));
      return;
    }
    String group = name.isEmpty() ? "%04X".formatted(index) : name;
    List<Element> infos = object.all("Info", "SubItem");
    Map<String, Element> infoByName = new HashMap<>();
    infos.forEach(info -> infoByName.putIfAbsent(EsiReader.english(info, "Name"), info));
    Set<Integer> subs = new HashSet<>();
    for (Element item : items) {
      Element itemType = item.require("Type");
      Optional<Element> array = definition(itemType).flatMap(each -> each.first("ArrayInfo"));
      // With a subindex of its own, an array is one string of bytes.
      boolean spreads = array.isPresent() && item.first("SubIdx").isEmpty();
      long first = (spreads ? array.get().require("LBound") : item.require("SubIdx")).number(0xFF);
      long count = spreads ? array.get().require("Elements").number(0xFFFF) : 1;
      Element member = spreads ? definition(itemType).orElseThrow().require("BaseType") : itemType;
      for (int sub = (int) first; sub < Math.min(first + count, 0x100); sub++) {
        if (!subs.add(sub)) {
          throw new Fault(item.line(), "subindex " + sub + " is described twice; keep one");
        }
        String own = EsiReader.english(item, "Name");
        if (spreads) {
          // An array's elements have their names only in the object, in their order.
          own =
              sub < infos.size()
                  ? EsiReader.english(infos.get(sub), "Name")
                  : "SubIndex %03d".formatted(sub);
        }
        entries.put(
            new Address(index, sub),
            entry(
                "%04X.%02X".formatted(index, sub),
                group,
                own,
                member,
                item.first("Flags", "Access").or(() -> access),
                Optional.ofNullable(infoByName.get(own)).map(EsiDictionary::valueOf).orElse("")));
      }
    }
  }

  private DescribedEntry entry(
      String id, String group, String name, Element type, Optional<Element> access, String value)
      throws Fault {
    String word = access.map(given -> given.text().toLowerCase(Locale.ROOT)).orElse("ro");
    if (!Set.of("ro", "rw", "wo").contains(word)) {
      throw new Fault(
          access.orElseThrow().line(), "<Access> is " + Names.quote(word) + "; write ro, rw or wo");
    }
    String states = access.map(given -> given.attribute("WriteRestrictions")).orElse("");
    boolean inOperation =
        states.isEmpty() || Splitter.on('_').splitToStream(states).anyMatch("OP"::equalsIgnoreCase);
    Map<Long, String> values = enumerations.getOrDefault(type.text(), Map.of());
    return DescribedEntry.of(id, group, name, typeOf(type), values, word, !inOperation, value);
  }

  private ValueType typeOf(Element type) {
    Optional<ValueType> basic = DataTypes.named(type.text());
    if (basic.isEmpty() && definition(type).isEmpty()) {
      warnings.add(
          type.line(), Names.quote(type.text()) + " is not defined, and is shown as bytes");
    }
    return basic
        .or(
            () ->
                definition(type)
                    .filter(each -> each.first("ArrayInfo").isEmpty())
                    .flatMap(each -> DataTypes.named(each.textOf("BaseType"))))
        .orElse(ValueType.BYTES);
  }

  private Optional<Element> definition(Element type) {
    return Optional.ofNullable(types.get(type.text()));
  }

  /** DefaultData has the bytes as the wire has them. */
  private static String valueOf(Element owner) {
    String data = owner.textOf("Info", "DefaultData");
    return data.isEmpty() ? owner.textOf("Info", "DefaultValue") : "bytes " + data;
  }
}
