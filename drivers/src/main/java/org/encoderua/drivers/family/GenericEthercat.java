package org.encoderua.drivers.family;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.encoderua.drivers.cia406.Dictionary;
import org.encoderua.drivers.cia406.Entries;
import org.encoderua.drivers.cia406.Identity;
import org.encoderua.drivers.cia406.StandardObjects;
import org.encoderua.drivers.cia406.ethercat.EthercatFamily;
import org.encoderua.drivers.cia406.ethercat.Operation;
import org.encoderua.drivers.cia406.ethercat.Sync;
import org.encoderua.drivers.core.DeviceException;
import org.encoderua.drivers.core.Parameter;
import org.encoderua.drivers.core.ValueType;
import org.encoderua.drivers.ethercat.mailbox.SdoInformation;
import org.encoderua.drivers.sdo.Address;
import org.encoderua.drivers.sdo.SdoChannel;

/** Any other EtherCAT slave with the profile. It keeps the PDOs and the pace that it has. */
public final class GenericEthercat extends GenericFamily implements EthercatFamily {
  private static final Map<Address, Parameter> KNOWN = describe();

  private static Map<Address, Parameter> describe() {
    // CANopen's own communication objects mean nothing here.
    int[] shared =
        StandardObjects.ALL.keySet().stream()
            .mapToInt(Address::index)
            .filter(index -> index < 0x1400 || index >= 0x1A00)
            .distinct()
            .toArray();
    return EthercatObjects.describe(new Entries().copy(StandardObjects.ALL, shared), List.of())
        .build();
  }

  @Override
  public String typeName() {
    return "GenericCia406Ethercat";
  }

  @Override
  public String manufacturer(Identity identity) {
    return "EtherCAT vendor 0x%08X".formatted(identity.vendor());
  }

  @Override
  public boolean describesItself() {
    return true;
  }

  @Override
  public Map<Address, Parameter> entries() {
    return KNOWN;
  }

  @Override
  public Dictionary dictionary(SdoChannel sdo, Optional<SdoInformation> information)
      throws DeviceException {
    if (information.isPresent()) {
      Optional<SelfDescription> described =
          DeviceException.unlessRefused(() -> new SelfDescription(information.get(), KNOWN));
      if (described.isPresent() && !described.get().entries().isEmpty()) {
        requirePosition(described.get().entries());
        return new Dictionary(sdo, described.get().entries(), true, described.get().paused());
      }
    }
    Map<Address, Parameter> found = probe(sdo);
    Dictionary standard = new Dictionary(sdo, found, false);
    for (Address rate : measurements().values()) {
      if (standard.reportedWidth(rate) == 4) {
        found.computeIfPresent(rate, (address, entry) -> entry.withType(ValueType.INT32));
      }
    }
    return new Dictionary(sdo, found, false);
  }

  @Override
  public Optional<Sync> usualSync() {
    return Optional.empty();
  }

  @Override
  public Optional<Integer> usualPdo(Operation operation, Dictionary dictionary) {
    return Optional.empty();
  }
}
