package org.encoderua.simulator.canopen;

import static org.encoderua.simulator.canopen.DataType.U32;
import static org.encoderua.simulator.canopen.DataType.U8;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * A mapping record (0x1A00 onwards). CiA 301 gives one way to change it: make the PDO invalid,
 * write 0 to the count, write the entries, write the count.
 */
final class PdoMapping {
  private static final int MAX_ENTRIES = 8;
  private static final Set<Address> MAPPABLE =
      Set.of(
          new Address(0x6004, 0),
          new Address(0x6008, 0),
          new Address(0x6030, 1),
          new Address(0x6503, 0),
          new Address(0x6505, 0));

  private final ObjectDictionary dictionary;
  private final Cell cobId;
  private final Cell count;
  private final List<Cell> entries = new ArrayList<>();

  PdoMapping(Board board, int index, Cell cobId, List<Long> standard) {
    this.dictionary = board.dictionary;
    this.cobId = cobId;
    count = board.memory.communication(standard.size(), Memory.STORED);
    dictionary.parameter(index, 0, U8, count, this::checkCount);
    for (int i = 0; i < MAX_ENTRIES; i++) {
      Cell entry =
          board.memory.communication(i < standard.size() ? standard.get(i) : 0, Memory.STORED);
      entries.add(entry);
      dictionary.parameter(index, i + 1, U32, entry, this::checkEntry);
    }
  }

  Payload payload() {
    int length = 0;
    long data = 0;
    try {
      for (Cell entry : entries.subList(0, (int) count.get())) {
        Address address = address(entry.get());
        DataType type = dictionary.type(address);
        data |= type.bits(dictionary.number(address)) << (8 * length);
        length += type.size;
      }
    } catch (Refusal refusal) {
      // Entries that were saved one by one can make up a mapping that was never checked.
      return new Payload(0, 0);
    }
    return length > 8 ? new Payload(0, 0) : new Payload(length, data);
  }

  private void checkCount(long value) throws Refusal {
    AbortCode.UNSUPPORTED_ACCESS.refuseIf(CobId.enabled(cobId));
    AbortCode.VALUE_TOO_HIGH.refuseIf(value > MAX_ENTRIES);
    long bits = 0;
    for (Cell entry : entries.subList(0, (int) value)) {
      bits += mappableBits(entry.get());
    }
    AbortCode.MAPPING_TOO_LONG.refuseIf(bits > Long.SIZE);
  }

  private void checkEntry(long value) throws Refusal {
    AbortCode.UNSUPPORTED_ACCESS.refuseIf(CobId.enabled(cobId) || count.get() != 0);
    if (value != 0) {
      mappableBits(value);
    }
  }

  private long mappableBits(long entry) throws Refusal {
    Address address = address(entry);
    long bits = 8L * dictionary.type(address).size;
    AbortCode.NOT_MAPPABLE.refuseIf(!MAPPABLE.contains(address) || bits != (entry & 0xFF));
    return bits;
  }

  private static Address address(long entry) {
    return new Address((int) (entry >> 16), (int) (entry >> 8) & 0xFF);
  }
}
