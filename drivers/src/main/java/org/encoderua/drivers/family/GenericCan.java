package org.encoderua.drivers.family;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.encoderua.drivers.cia406.Cia406;
import org.encoderua.drivers.cia406.Dictionary;
import org.encoderua.drivers.cia406.Entries;
import org.encoderua.drivers.cia406.Identity;
import org.encoderua.drivers.cia406.SpeedUnit;
import org.encoderua.drivers.cia406.StandardObjects;
import org.encoderua.drivers.cia406.can.CanopenFamily;
import org.encoderua.drivers.core.DeviceException;
import org.encoderua.drivers.core.DeviceException.Kind;
import org.encoderua.drivers.core.Encoder.Restored;
import org.encoderua.drivers.core.Parameter;
import org.encoderua.drivers.core.Quantity;
import org.encoderua.drivers.core.Settings;
import org.encoderua.drivers.core.ValueType;
import org.encoderua.drivers.sdo.Address;
import org.encoderua.drivers.sdo.PdoMapping;
import org.encoderua.drivers.sdo.SdoChannel;

/**
 * Any other CANopen encoder: it is asked which standard objects it has, and what its PDOs carry.
 */
public final class GenericCan implements CanopenFamily {
  private static final int ERROR_HISTORY = 0x1003;
  private static final int EVENT_TIMER = 5;

  @Override
  public String id() {
    return "generic";
  }

  @Override
  public String typeName() {
    return "GenericCia406";
  }

  @Override
  public boolean matches(Identity identity) {
    return identity.isEncoder();
  }

  @Override
  public boolean isFallback() {
    return true;
  }

  @Override
  public String manufacturer(Identity identity) {
    return "CANopen vendor 0x%08X".formatted(identity.vendor());
  }

  @Override
  public Map<Address, Parameter> entries() {
    return StandardObjects.ALL;
  }

  @Override
  public Map<Address, Parameter> certainEntries() {
    return new Entries().copy(StandardObjects.ALL, Cia406.DEVICE_TYPE.index()).build();
  }

  @Override
  public Dictionary dictionary(SdoChannel sdo) throws DeviceException {
    Map<Address, Parameter> found = new TreeMap<>();
    int absentIndex = 0;
    for (Map.Entry<Address, Parameter> entry : entries().entrySet()) {
      Address address = entry.getKey();
      // The error history has only as many readable entries as there were errors.
      boolean history = address.index() == ERROR_HISTORY && address.sub() > 0;
      if (address.index() != absentIndex && (history || exists(sdo, address))) {
        found.put(address, entry.getValue());
      } else if (address.index() == ERROR_HISTORY || address.sub() == 1) {
        absentIndex = address.index();
      }
    }
    if (!found.containsKey(Cia406.POSITION) && !found.containsKey(Cia406.POSITION_64)) {
      throw new DeviceException(
          Kind.CONFIGURATION, "it has no position in 6004 or 6008, so this family cannot serve it");
    }
    Dictionary standard = new Dictionary(sdo, found, false);
    List<Pdo> pdos = pdos(standard);
    for (Address rate : rates().values()) {
      // Many vendors give a rate 32 bits. Unless it is mapped, all that is sent is shown.
      int mapped = pdos.stream().mapToInt(pdo -> pdo.mapping().bitsOf(rate)).max().orElse(0);
      if (mapped == 32 || (mapped == 0 && standard.reportedWidth(rate) == 4)) {
        found.computeIfPresent(rate, (address, entry) -> entry.withType(ValueType.INT32));
      }
    }
    return new Dictionary(sdo, found, false);
  }

  /** Some devices answer any unknown object with a general error, so few refusals prove one. */
  private static boolean exists(SdoChannel sdo, Address address) throws DeviceException {
    try {
      sdo.upload(address);
      return true;
    } catch (DeviceException e) {
      if (e.isSilence()) {
        throw e;
      }
      boolean measured = address.equals(Cia406.POSITION) && e.kind() != Kind.NOT_SUPPORTED;
      return measured || e.kind() == Kind.NOT_READABLE || e.kind() == Kind.WRONG_STATE;
    }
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
  public Map<Quantity, Address> rates() {
    return Map.of(Quantity.VELOCITY, Cia406.SPEED, Quantity.ACCELERATION, Cia406.ACCELERATION);
  }

  /** A vendor with a speed unit of its own has one for acceleration too, which we do not know. */
  @Override
  public double rateStep(Quantity rate, Settings settings, SpeedUnit configured) {
    return rate == Quantity.VELOCITY || configured == SpeedUnit.COUNTS_PER_SECOND
        ? configured.step(settings.countsPerRevolution())
        : Double.NaN;
  }

  /** Many vendors store a preset at once. */
  @Override
  public boolean mayStorePresets() {
    return true;
  }

  /** By CiA 301 the defaults come with the next reset. A device that differs promises nothing. */
  @Override
  public Restored confirmRestore(Dictionary dictionary, boolean changed) {
    return new Restored(changed, !changed);
  }

  @Override
  public boolean timerNeedsInhibitTime() {
    return true;
  }
}
