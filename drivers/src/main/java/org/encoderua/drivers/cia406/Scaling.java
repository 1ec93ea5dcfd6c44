package org.encoderua.drivers.cia406;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import org.encoderua.drivers.core.DeviceException;
import org.encoderua.drivers.core.DeviceException.Kind;
import org.encoderua.drivers.core.Encoder.AxisChange;
import org.encoderua.drivers.core.Settings;
import org.encoderua.drivers.sdo.Address;

/** How direction, resolution and range stand in the dictionary. */
final class Scaling {
  private static final long RANGE_OF_32_BITS = 1L << 32;

  private Scaling() {}

  static Settings read(Identity identity, Family family, Dictionary dictionary)
      throws DeviceException {
    // On a linear encoder these objects hold lengths, and there is no revolution to speak of.
    boolean rotary = !identity.isLinear();
    long physical = rotary ? dictionary.readOr(Cia406.PHYSICAL_RESOLUTION, 0) : 0;
    long revolutions = identity.isSingleTurn() ? 1 : dictionary.readOr(Cia406.REVOLUTIONS, 0);
    if (revolutions == 0xFFFF) {
      // 16 bits cannot say 65536.
      revolutions++;
    }
    long operating = dictionary.readOr(Cia406.OPERATING_PARAMETERS, Cia406.SCALING_ON);
    boolean scaled = rotary && ((operating & Cia406.SCALING_ON) != 0 || physical == 0);
    long counts = scaled ? dictionary.readOr(Cia406.COUNTS_PER_REVOLUTION, physical) : physical;
    long range = scaled ? dictionary.readOr(Cia406.TOTAL_RANGE, 0) : 0;
    if (range == 0) {
      range = counts * revolutions;
    }
    boolean wide = dictionary.has(Cia406.POSITION_64);
    long preset = dictionary.find(Preset.entry(dictionary)).orElse(0);
    Settings byProfile =
        new Settings(
            physical,
            revolutions,
            counts,
            wide ? range : Math.min(range, RANGE_OF_32_BITS),
            family.shift(dictionary),
            (operating & Cia406.COUNTERCLOCKWISE) != 0,
            family.erasesPreset(preset) ? 0 : preset,
            dictionary.has(Cia406.OFFSET)
                ? OptionalLong.of(dictionary.read(Cia406.OFFSET))
                : OptionalLong.empty(),
            Optional.empty());
    return family.adjust(byProfile, dictionary);
  }

  /** Whether the position can exceed what object 6004 holds. */
  static boolean needs64Bits(Settings settings) {
    return settings.range() == 0 || settings.range() > RANGE_OF_32_BITS;
  }

  /**
   * The writes that make a change. Whatever can be refused here is, since the first write already
   * erases the preset.
   */
  static Map<Address, Long> writes(
      AxisChange change, Settings now, Family family, Dictionary dictionary)
      throws DeviceException {
    long operating = dictionary.read(Cia406.OPERATING_PARAMETERS);
    if (change.counterclockwise().isPresent()) {
      operating &= ~Cia406.COUNTERCLOCKWISE;
      operating |= change.counterclockwise().get() ? Cia406.COUNTERCLOCKWISE : 0;
    }
    Map<Address, Long> writes = new LinkedHashMap<>();
    writes.put(Cia406.OPERATING_PARAMETERS, operating);
    long counts = change.countsPerRevolution().orElse(now.countsPerRevolution());
    long range = change.range().orElse(now.range());
    if (counts == now.countsPerRevolution() && range == now.range()) {
      return writes;
    }
    if (now.gear().isPresent()) {
      if (counts != range) {
        throw new DeviceException(
            Kind.INVALID_VALUE,
            "with the gear factor on, the total range is one revolution of the gear's output; give"
                + " the same number for both, or switch the gear off");
      }
      requireWithin("the total range", range, RANGE_OF_32_BITS - 1);
      writes.put(Cia406.TOTAL_RANGE, range);
      return writes;
    }
    long mostCounts = now.physicalResolution() > 0 ? now.physicalResolution() : 0xFFFF_FFFFL;
    requireWithin("counts per revolution", counts, mostCounts);
    long mostRange = now.revolutions() > 0 ? counts * now.revolutions() : RANGE_OF_32_BITS;
    requireWithin(
        "the total range",
        range,
        Math.min(mostRange, RANGE_OF_32_BITS - (family.zeroIsFullRange() ? 0 : 1)));

    writes.put(Cia406.OPERATING_PARAMETERS, operating | Cia406.SCALING_ON);
    writes.put(Cia406.COUNTS_PER_REVOLUTION, counts);
    writes.put(Cia406.TOTAL_RANGE, range % RANGE_OF_32_BITS);
    return writes;
  }

  /** Says so if the position jumps where the sensor wraps, unless the device makes up for it. */
  static Optional<String> remainder(Settings settings) {
    if (settings.gear().isPresent()) {
      Settings.Gear gear = settings.gear().get();
      return (settings.revolutions() * gear.denominator()) % gear.numerator() == 0
          ? Optional.empty()
          : Optional.of(
              "The gear factor of %s does not divide the sensor's %d turns"
                  .formatted(gear, settings.revolutions()));
    }
    long counts = settings.countsPerRevolution() * settings.revolutions();
    return settings.range() == 0 || counts % settings.range() == 0
        ? Optional.empty()
        : Optional.of(
            "The range of %d counts does not divide the sensor's %d"
                .formatted(settings.range(), counts));
  }

  private static void requireWithin(String what, long value, long most) throws DeviceException {
    if (value < 1 || value > most) {
      throw new DeviceException(
          Kind.INVALID_VALUE,
          "%s must be from 1 to %d, not %s".formatted(what, most, Long.toUnsignedString(value)));
    }
  }
}
