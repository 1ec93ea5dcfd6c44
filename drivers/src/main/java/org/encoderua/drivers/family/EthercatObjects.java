package org.encoderua.drivers.family;

import static org.encoderua.drivers.core.Parameter.Access.READ;
import static org.encoderua.drivers.core.Parameter.Access.WRITE;
import static org.encoderua.drivers.core.Parameter.Unit.NANOSECONDS;
import static org.encoderua.drivers.core.ValueType.UINT16;
import static org.encoderua.drivers.core.ValueType.UINT32;
import static org.encoderua.drivers.core.ValueType.UINT8;

import java.util.List;
import java.util.Map;
import org.encoderua.drivers.cia406.Entries;

/** The communication objects of a slave that has inputs only (ETG.1000.6, 5.6.7.4). */
final class EthercatObjects {
  private static final int FIRST_PDO = 0x1A00;

  /** A fixed PDO: how many objects it carries, and which. */
  record Pdo(int objects, String contents) {}

  private EthercatObjects() {}

  /** It ends within 1C33, where a family may have more. */
  static Entries describe(Entries entries, List<Pdo> pdos) {
    for (int i = 0; i < pdos.size(); i++) {
      entries
          .group(FIRST_PDO + i, "Pdo" + (i + 1) + "Mapping")
          .member(0, "MappedObjects", UINT8, READ, "How many objects the PDO carries.");
      for (int sub = 1; sub <= pdos.get(i).objects(); sub++) {
        entries.member(sub, "Object" + sub, UINT32, READ, "Index, subindex and length in bits.");
      }
    }
    entries.group(0x1C00, "SyncManagerTypes").size();
    for (int number = 0; number < 4; number++) {
      entries
          .member(number + 1, "SyncManager" + number, UINT8, READ, "What it is used for.")
          .named(0, "Nothing")
          .named(1, "Mailbox to the device")
          .named(2, "Mailbox from the device")
          .named(3, "Outputs")
          .named(4, "Inputs");
    }
    entries
        .group(0x1C12, "OutputPdos")
        .member(0, "Count", UINT8, READ, "It has no outputs.")
        .group(0x1C13, "InputPdos")
        .member(0, "Count", UINT8, READ, "How many PDOs are assigned.")
        .member(1, "Pdo", UINT16, WRITE, "The PDO that is sent, unless the key pdo fixes it.");
    for (int i = 0; i < pdos.size(); i++) {
      entries.named(FIRST_PDO + i, "%04X: %s".formatted(FIRST_PDO + i, pdos.get(i).contents()));
    }
    return entries
        .group(0x1C33, "InputSynchronisation")
        .size()
        .member(1, "Type", UINT16, READ, "What makes it measure; the key sync sets it.")
        .named(0, "Free run")
        .named(1, "SM3 event")
        .named(2, "DC Sync0")
        .member(4, "SupportedTypes", UINT16, READ, "The ways in which it can run.")
        .bits(Map.of(0, "Free run", 1, "SM3 event", 2, "DC Sync0"))
        .member(5, "LeastCycle", UINT32, READ, "The shortest cycle under its present settings.")
        .unit(NANOSECONDS)
        .member(6, "CalcAndCopyTime", UINT32, READ, "From the latch until the inputs are ready.")
        .unit(NANOSECONDS)
        .member(12, "CyclesTooShort", UINT16, READ, "How often the inputs were not ready.");
  }
}
