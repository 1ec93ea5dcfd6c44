package org.encoderua.drivers.cia406;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.OptionalLong;
import org.encoderua.drivers.core.DeviceException;
import org.encoderua.drivers.core.DeviceException.Kind;
import org.encoderua.drivers.core.Settings;
import org.encoderua.drivers.core.Timebase;
import org.encoderua.drivers.sdo.Address;
import org.jspecify.annotations.Nullable;

/** Sets the position, and makes sure from the position itself that the device did so. */
final class Preset {

  private static final int LOOKS = 5;
  private static final double MARGIN = 1.5;

  /** A standing shaft still trembles by a few steps: a revolution over this is let pass. */
  private static final long TREMBLE = 4096;

  /** Writes the preset entry, in whatever state the device needs for that. */
  @FunctionalInterface
  interface Setter {
    void write(long value) throws DeviceException;
  }

  private record Look(long began, long count, long ended) {}

  /** A write that the position has confirmed, and the offset or preset value that it left. */
  private record Taken(long count, Look before, double speed, OptionalLong mark) {}

  private final Dictionary dictionary;
  private final Conversion conversion;
  private final Settings settings;
  private final Setter setter;
  private final Duration settling;
  private final Timebase time;
  private @Nullable Taken taken;

  Preset(
      Dictionary dictionary,
      Conversion conversion,
      Setter setter,
      Duration settling,
      Timebase time) {
    this.setter = setter;
    this.settling = settling;
    this.dictionary = dictionary;
    this.conversion = conversion;
    settings = conversion.settings();
    this.time = time;
  }

  static Address entry(Dictionary dictionary) {
    return dictionary.has(Cia406.PRESET_64) ? Cia406.PRESET_64 : Cia406.PRESET;
  }

  void requirePossible(long count) throws DeviceException {
    long value = count - settings.lowest();
    long range = settings.range() > 0 ? settings.range() : Long.MAX_VALUE;
    if (!dictionary.entry(entry(dictionary)).type().holds(value) || value < 0 || value >= range) {
      throw new DeviceException(
          Kind.INVALID_VALUE,
          "the preset must be from %d to %d, not %d"
              .formatted(settings.lowest(), settings.lowest() + range - 1, count));
    }
  }

  void set(long count) throws DeviceException {
    Look first = look();
    Look before = look();
    double speed = speed(first, before);
    double expectedTravel = MARGIN * speed * (before.ended() - first.began() + settling.toNanos());
    if (settings.range() > 0 && expectedTravel > settings.range() / 4.0) {
      throw new DeviceException(
          Kind.WRONG_STATE, "the shaft turns too fast for a preset to be checked; slow it down");
    }
    if (takes(count - settings.lowest(), count, before, speed)) {
      return;
    }
    // The AC58's manual leaves open whether a preset allows for the shift, so the device decides.
    if (settings.lowest() != 0 && count >= 0 && takes(count, count, look(), speed)) {
      return;
    }
    throw new DeviceException(
        Kind.NOT_CONFIRMED,
        "the device accepted the preset of %d, but its position reads %d"
            .formatted(count, look().count()));
  }

  /** Writes a value, and tells whether the position is then at the count, bar its travel since. */
  private boolean takes(long value, long count, Look before, double speedBefore)
      throws DeviceException {
    setter.write(value);
    OptionalLong mark =
        dictionary.find(dictionary.has(Cia406.OFFSET) ? Cia406.OFFSET : entry(dictionary));
    Look after = look();
    for (int i = 0; i < LOOKS; i++) {
      Look next = look();
      // A device that takes the preset late jumps between two looks, which is no movement; so
      // the speed afterwards counts only as far as it is near the speed before.
      double speed = Math.max(speedBefore, Math.min(speed(after, next), 2 * speedBefore + creep()));
      double travel = MARGIN * speed * (after.ended() - before.ended());

      double most = settings.range() > 0 ? Math.min(travel, settings.range() / 4.0) : travel;
      if (distance(after.count(), count) <= most + tremble()) {
        taken = new Taken(count, before, speed, mark);
        return true;
      }
      after = next;
    }
    return false;
  }

  /**
   * Fails unless settings that were read after {@link #set} are those of this preset, and not those
   * of a restart that nobody noticed. A device that takes a preset late changes its offset late
   * too, so in doubt the position decides.
   */
  void requireKept(Settings now) throws DeviceException {
    Taken done = requireNonNull(taken);
    if (done.mark().equals(OptionalLong.of(now.presetMark()))) {
      return;
    }
    Look look = look();
    double travel = MARGIN * done.speed() * (look.ended() - done.before().ended());
    if (distance(look.count(), done.count()) > travel + tremble()) {
      throw new DeviceException(
          Kind.NOT_CONFIRMED,
          "the device took the preset of %d, but now reads %d; has it restarted?"
              .formatted(done.count(), look.count()));
    }
  }

  private long tremble() {
    return Math.max(1, settings.countsPerRevolution() / TREMBLE);
  }

  /**
   * Brings back the offset of an erased preset. That is exact only while the shaft stands, so it
   * tells whether it worked.
   */
  boolean reinstate(long offset) throws DeviceException {
    Look first = look();
    if (settings.range() == 0 || look().count() != first.count()) {
      return false;
    }
    long value = first.count() - settings.lowest() - settings.presetMark() + offset;
    setter.write(Math.floorMod(value, settings.range()));
    return distance(dictionary.read(Cia406.OFFSET), offset) == 0;
  }

  private Look look() throws DeviceException {
    time.pause(settling);
    long began = time.nanos();
    long count = conversion.count(dictionary.read(conversion.position()));
    return new Look(began, count, time.nanos());
  }

  /** In counts a nanosecond, and at the upper end of what two looks allow. */
  private double speed(Look from, Look to) {
    return distance(from.count(), to.count()) / (double) Math.max(1, to.began() - from.ended());
  }

  /** The speed of a shaft that moves too slowly for two looks to show it. */
  private double creep() {
    return 1.0 / settling.toNanos();
  }

  private long distance(long a, long b) {
    return Settings.distance(a, b, settings.range());
  }
}
