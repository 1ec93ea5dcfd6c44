package org.encoderua.drivers.family;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.encoderua.drivers.cia406.Cia406;
import org.encoderua.drivers.cia406.Dictionary;
import org.encoderua.drivers.cia406.Identity;
import org.encoderua.drivers.cia406.StandardObjects;
import org.encoderua.drivers.cia406.can.CanopenFamily;
import org.encoderua.drivers.core.DeviceException;
import org.encoderua.drivers.core.Parameter;
import org.encoderua.drivers.core.ValueType;
import org.encoderua.drivers.sdo.Address;
import org.encoderua.drivers.sdo.PdoMapping;
import org.encoderua.drivers.sdo.SdoChannel;

/**
 * Any other CANopen encoder: it is asked which standard objects it has, and what its PDOs carry.
 */
public final class GenericCan extends GenericFamily implements CanopenFamily {

  private static final int EVENT_TIMER = 5;

  @Override
  public String typeName() {
    return "GenericCia406";
  }

  @Override
  public String manufacturer(Identity identity) {
    return "CANopen vendor 0x%08X".formatted(identity.vendor());
  }

  @Override
  public Dictionary dictionary(SdoChannel sdo) throws DeviceException {
    Map<Address, Parameter> found = probe(sdo);
    Dictionary standard = new Dictionary(sdo, found, false);
    List<Pdo> pdos = pdos(standard);
    for (Address rate : measurements().values()) {
      // Many vendors give a rate 32 bits. Unless it is mapped, all that is sent is shown.
      int mapped = pdos.stream().mapToInt(pdo -> pdo.mapping().bitsOf(rate)).max().orElse(0);
      if (mapped == 32 || (mapped == 0 && standard.reportedWidth(rate) == 4)) {
        found.computeIfPresent(rate, (address, entry) -> entry.withType(ValueType.INT32));
      }
    }
    return new Dictionary(sdo, found, false);
  }

  @Override
  public List<Pdo> pdos(Dictionary dictionary) throws DeviceException {
    List<Pdo> pdos = new ArrayList<>();
    for (int i = 0; i < StandardObjects.TRANSMIT_PDOS; i++) {
      int index = 0x1800 + i;
      Optional<PdoMapping> mapping = readMapping(dictionary, 0x1A00 + i);
      if (mapping.isPresent()
          && dictionary.has(new Address(index, 1))
          && dictionary.has(new Address(index, 2))) {
        Stream<Address> timers =
            i == 0
                ? Stream.of(new Address(index, EVENT_TIMER), Cia406.CYCLIC_TIMER)
                : Stream.of(new Address(index, EVENT_TIMER));
        pdos.add(new Pdo(index, mapping.get(), timers.filter(dictionary::has).findFirst()));
      }
    }
    return pdos;
  }

  /** A mapping that cannot be read in full is not guessed at. */
  private static Optional<PdoMapping> readMapping(Dictionary dictionary, int index)
      throws DeviceException {
    long count = dictionary.find(Address.of(index)).orElse(0);
    List<PdoMapping.Field> fields = new ArrayList<>();
    for (int sub = 1; sub <= Math.min(count, StandardObjects.MAPPED_OBJECTS); sub++) {
      dictionary
          .find(new Address(index, sub))
          .ifPresent(entry -> fields.add(PdoMapping.Field.decode(entry)));
    }
    PdoMapping mapping = new PdoMapping(fields);
    return count > 0 && fields.size() == count && mapping.bits() <= 64
        ? Optional.of(mapping)
        : Optional.empty();
  }

  @Override
  public boolean timerNeedsInhibitTime() {
    return true;
  }
}
