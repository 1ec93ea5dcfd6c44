package org.encoderua.simulator.ethercat;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.encoderua.simulator.ethercat.coe.AbortCode;
import org.encoderua.simulator.ethercat.coe.DataType;
import org.encoderua.simulator.ethercat.coe.DictionaryObject;
import org.encoderua.simulator.ethercat.coe.Entry;
import org.encoderua.simulator.ethercat.coe.ObjectDictionary;
import org.encoderua.simulator.ethercat.coe.Refusal;
import org.encoderua.simulator.ethercat.coe.Writable;
import org.encoderua.simulator.ethercat.sii.SiiBuilder;

/** The fixed PDOs of one direction, of which at most one is assigned to the sync manager. */
final class PdoAssignment {
  private record Pdo(int index, String name, List<Entry> entries, int size) {}

  private static final int FIRST_ASSIGNMENT = 0x1C10;
  private static final int FIRST_RECEIVE_PDO = 0x1600;
  private static final int FIRST_TRANSMIT_PDO = 0x1A00;

  private final ObjectDictionary dictionary;
  private final Channel channel;
  private final int firstPdo;
  private final List<Pdo> pdos = new ArrayList<>();
  private int count;
  private int chosen;

  PdoAssignment(ObjectDictionary dictionary, Channel channel) {
    this.dictionary = dictionary;
    this.channel = channel;
    this.firstPdo = channel == Channel.INPUTS ? FIRST_TRANSMIT_PDO : FIRST_RECEIVE_PDO;
  }

  /** Fills the next mapping object. Each mapping is index, subindex and bits, as it is read. */
  private void add(DictionaryObject object, String name, int... mappings) {
    List<Entry> entries = new ArrayList<>();
    for (int mapping : mappings) {
      Entry entry = dictionary.entry(mapping >>> 16, (mapping >> 8) & 0xFF);
      entry.markMappable(channel == Channel.INPUTS);
      entries.add(entry);
      object.add(entries.size(), DataType.UINT32).constant(mapping);
    }
    pdos.add(new Pdo(nextIndex(), name, entries, entries.stream().mapToInt(Entry::size).sum()));
  }

  void addRecord(String name, int... mappings) {
    add(dictionary.record(nextIndex(), name), name, mappings);
  }

  void addArray(String name, int... mappings) {
    add(dictionary.array(nextIndex(), name), name, mappings);
  }

  /** Adds the assignment object, once all PDOs are there. */
  void define(BooleanSupplier needsClearing, BooleanSupplier readAborts) {
    DictionaryObject object =
        dictionary.array(
            FIRST_ASSIGNMENT + channel.number(),
            "Sync Manager " + channel.number() + " PDO Assignment");
    object
        .first()
        .reads(() -> count)
        .refusesUploadIf(readAborts)
        .within(0, pdos.isEmpty() ? 0 : 1)
        .writes(Writable.IN_PRE_OP, value -> count = (int) value);
    if (!pdos.isEmpty()) {
      object
          .add(1, DataType.UINT16)
          .reads(() -> firstPdo + (long) chosen)
          .refusesUploadIf(readAborts)
          .writes(
              Writable.IN_PRE_OP,
              value -> {
                Refusal.unless(
                    count == 0 || !needsClearing.getAsBoolean(), AbortCode.COUNT_NOT_ZERO);
                Refusal.unless(value >= firstPdo && value < nextIndex(), AbortCode.OUT_OF_RANGE);
                chosen = (int) value - firstPdo;
              });
    }
  }

  void reset() {
    count = pdos.isEmpty() ? 0 : 1;
    chosen = 0;
  }

  boolean isAssigned(int index) {
    return count > 0 && firstPdo + chosen == index;
  }

  List<Entry> entries() {
    return count == 0 ? List.of() : pdos.get(chosen).entries();
  }

  int size() {
    return count == 0 ? 0 : pdos.get(chosen).size();
  }

  int defaultSize() {
    return pdos.isEmpty() ? 0 : pdos.get(0).size();
  }

  void describeIn(SiiBuilder sii) {
    for (Pdo pdo : pdos) {
      List<SiiBuilder.Mapped> mapped =
          pdo.entries().stream()
              .map(
                  e -> new SiiBuilder.Mapped(e.index(), e.sub(), e.name(), e.type().code, e.bits()))
              .toList();
      int assignedTo = pdo.index() == firstPdo ? channel.number() : SiiBuilder.UNASSIGNED;
      sii.pdo(channel == Channel.INPUTS, pdo.index(), assignedTo, pdo.name(), mapped);
    }
  }

  private int nextIndex() {
    return firstPdo + pdos.size();
  }
}
