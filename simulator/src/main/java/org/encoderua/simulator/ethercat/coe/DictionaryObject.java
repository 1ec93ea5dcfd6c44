package org.encoderua.simulator.ethercat.coe;

import java.util.Collection;
import java.util.Locale;
import java.util.NavigableMap;
import java.util.TreeMap;

/** The entries at one index. */
public final class DictionaryObject {
  enum Kind {
    VARIABLE(7),
    ARRAY(8),
    RECORD(9);

    final int code;

    Kind(int code) {
      this.code = code;
    }
  }

  final int index;
  final String name;
  final Kind kind;
  private final NavigableMap<Integer, Entry> entries = new TreeMap<>();

  DictionaryObject(int index, String name, Kind kind) {
    this.index = index;
    this.name = name;
    this.kind = kind;
  }

  public Entry add(int sub, String entryName, DataType type) {
    Entry entry = new Entry(index, sub, entryName, type);
    entries.put(sub, entry);
    return entry;
  }

  /** Adds an entry with no name of its own. */
  public Entry add(int sub, DataType type) {
    return add(sub, String.format(Locale.ROOT, "SubIndex %03d", sub), type);
  }

  /** Subindex 0, which in an array or a record tells the highest subindex. */
  public Entry first() {
    return entries.firstEntry().getValue();
  }

  int highestSub() {
    return entries.lastKey();
  }

  Collection<Entry> entries() {
    return entries.values();
  }

  Collection<Entry> entriesFromOneTo(int sub) {
    return entries.subMap(0, false, sub, true).values();
  }

  Entry entry(int sub) throws Refusal {
    Entry entry = entries.get(sub);
    if (entry == null) {
      throw new Refusal(AbortCode.NO_SUBINDEX);
    }
    return entry;
  }
}
