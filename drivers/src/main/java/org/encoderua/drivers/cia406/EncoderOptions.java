package org.encoderua.drivers.cia406;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.encoderua.drivers.core.FlashBudget;
import org.encoderua.drivers.core.Parameter;
import org.encoderua.drivers.core.Section;
import org.encoderua.drivers.core.Site;
import org.encoderua.drivers.description.Format;
import org.encoderua.drivers.profile.VendorEntries;
import org.encoderua.drivers.sdo.Address;

/** The keys of a CiA 406 encoder that are the same on every bus. */
public record EncoderOptions<F extends Family>(
    String name,
    Optional<F> family,
    Optional<Long> serial,
    Optional<Description> description,
    Map<Address, Long> parameters,
    SpeedUnit speedUnit,
    int flashWritesPerMinute) {

  public static <F extends Family> EncoderOptions<F> read(
      String name, Section encoder, Collection<F> families, Site site, Format format) {
    Optional<Description> description = Description.read(name, encoder, site, format);
    EncoderOptions<F> base = readWithoutWrites(name, encoder, families);
    Collection<F> candidates = base.family.isPresent() ? List.of(base.family.get()) : families;
    return new EncoderOptions<>(
        name,
        base.family,
        base.serial,
        description,
        readParameters(encoder.section("parameters"), candidates, description),
        base.speedUnit,
        FlashBudget.readLimit(encoder));
  }

  /** Only the keys that a listener has too. */
  static <F extends Family> EncoderOptions<F> readWithoutWrites(
      String name, Section encoder, Collection<F> families) {
    return new EncoderOptions<>(
        name,
        encoder.choice(
            "family", families.stream().collect(Collectors.toMap(Family::id, Function.identity()))),
        encoder.number("serial", 1, Identity.NO_SERIAL - 1),
        Optional.empty(),
        Map.of(),
        encoder.choice("speed-unit", SpeedUnit.BY_NAME).orElse(SpeedUnit.COUNTS_PER_SECOND),
        0);
  }

  private static Map<Address, Long> readParameters(
      Section section, Collection<? extends Family> families, Optional<Description> description) {
    Map<Address, Long> parameters = new TreeMap<>();
    List<String> scalingKeys = new ArrayList<>();
    for (String key : section.keys()) {
      Optional<Long> value = section.number(key, Long.MIN_VALUE, Long.MAX_VALUE);
      Address address = Address.parse(key).orElse(null);
      if (address == null) {
        section.error(key, "is no dictionary entry; write it in hex, as 6001 or 2000.01");
      } else if (value.isPresent()) {
        commonObjection(families, description, address, value.get())
            .ifPresent(text -> section.error(key, text));
        if (parameters.put(address, value.get()) != null) {
          section.error(key, "names entry " + address + " a second time; keep one");
        }
        if (address.equals(Cia406.COUNTS_PER_REVOLUTION) || address.equals(Cia406.TOTAL_RANGE)) {
          scalingKeys.add(key);
        }
      }
    }
    if ((parameters.getOrDefault(Cia406.OPERATING_PARAMETERS, 0L) & Cia406.SCALING_ON) == 0) {
      scalingKeys.forEach(
          key -> section.warning(key, "has an effect only with scaling on; add \"6000\": 4"));
    }
    return parameters;
  }

  /** Why no device of these families can be configured so. */
  private static Optional<String> commonObjection(
      Collection<? extends Family> families,
      Optional<Description> description,
      Address address,
      long value) {
    List<Optional<String>> objections =
        families.stream()
            .map(Family::entries)
            .flatMap(
                known -> description.map(file -> file.possible(known)).orElse(Stream.of(known)))
            .filter(entries -> entries.containsKey(address))
            .map(entries -> objection(entries, address, value))
            .toList();
    boolean described =
        description.stream()
            .flatMap(file -> file.possible(Map.of()))
            .anyMatch(entries -> entries.containsKey(address));
    if (!described
        && families.stream()
            .anyMatch(
                family -> family.describesItself() && !family.entries().containsKey(address))) {
      return Optional.empty();
    }
    if (objections.isEmpty()) {
      return objection(Map.of(), address, value);
    }
    return objections.contains(Optional.<String>empty()) ? Optional.empty() : objections.get(0);
  }

  /** Why a device with these entries cannot be configured so. */
  static Optional<String> objection(Map<Address, Parameter> entries, Address address, long value) {
    Parameter entry = entries.get(address);
    if (entry == null) {
      return Optional.of("is not in this encoder's dictionary; see its manual");
    }
    return switch (entry.access()) {
      case READ -> Optional.of("is read-only; remove it");
      case PRESET, STORE, RESTORE ->
          Optional.of("is a command, which must not run at each start; call the method instead");
      case WRITE ->
          entry.type().isWhole() && entry.type().holds(value)
              ? VendorEntries.objection(value)
              : Optional.of(value + " does not fit the entry's type, " + entry.type());
    };
  }
}
