package org.encoderua.drivers.ethercat.sii;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.encoderua.drivers.core.DeviceException;
import org.encoderua.drivers.ethercat.wire.SyncChannel;
import org.encoderua.drivers.sdo.PdoMapping;

/**
 * What a master needs to know of a slave (ETG.1000.6, 5.4).
 *
 * @param checksumHolds false for an EEPROM that is blank or damaged
 * @param bootMailbox the mailbox of the bootstrap state
 * @param outputs the sync managers for process data from the master
 */
public record Sii(
    SlaveIdentity identity,
    String name,
    boolean checksumHolds,
    Optional<Mailboxes> mailbox,
    Optional<Mailboxes> bootMailbox,
    Set<Ability> abilities,
    List<SyncChannel> outputs,
    List<SyncChannel> inputs,
    List<Pdo> pdos) {
  /** The mailbox that the master writes, and the one that it reads. */
  public record Mailboxes(SyncChannel requests, SyncChannel replies) {}

  /** What a slave's mailbox speaks. */
  public enum Ability {
    COE,
    FOE,
    SDO_INFORMATION,
    COMPLETE_ACCESS
  }

  /** A PDO, with the sync manager that it is assigned to at first; 255 for none. */
  public record Pdo(int index, int syncManager, PdoMapping mapping) {}

  public static Sii read(Words eeprom) throws DeviceException {
    return new SiiReader(eeprom).read();
  }

  public boolean can(Ability ability) {
    return abilities.contains(ability);
  }

  @Override
  public String toString() {
    return "\"%s\" (%s)%s"
        .formatted(name, identity, checksumHolds ? "" : " with a blank or damaged EEPROM");
  }
}
