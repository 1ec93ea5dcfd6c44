package org.encoderua.drivers.profidrive;

import com.google.common.math.LongMath;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import org.encoderua.drivers.core.ChannelSignal;
import org.encoderua.drivers.core.DeviceException;
import org.encoderua.drivers.core.DeviceException.Kind;
import org.encoderua.drivers.core.Encoder;
import org.encoderua.drivers.core.Settings;

/** Turns what a client asks for into settings, and refuses those that cannot be. */
final class Adjustments {
  private final Parts parts;
  private final Device device;
  private final Retuning retuning;

  Adjustments(Parts parts, Device device, Retuning retuning) {
    this.parts = parts;
    this.device = device;
    this.retuning = retuning;
  }

  void change(Encoder.AxisChange change) throws DeviceException {
    Setup now = device.readSetup();
    Map<Setting, Long> wanted = new EnumMap<>(Setting.class);
    Tuning tuning = now.tuning();
    if (change.countsPerRevolution().isPresent() || change.range().isPresent()) {
      long counts = change.countsPerRevolution().orElse(now.countsPerRevolution());
      long range = change.range().orElse(now.range());
      requirePossible(counts, range, now);
      if (counts != now.countsPerRevolution() || range != now.range()) {
        wanted.put(Setting.COUNTS_PER_REVOLUTION, counts);
        wanted.put(Setting.RANGE, range);
        wanted.put(Setting.FUNCTIONS, tuning.functionsWith(Tuning.SCALING | Tuning.CLASS_4, true));
      }
    }
    boolean counterclockwise = tuning.has(Tuning.COUNTERCLOCKWISE);
    if (change.counterclockwise().orElse(counterclockwise) != counterclockwise) {
      long functions =
          tuning.with(wanted).functionsWith(Tuning.COUNTERCLOCKWISE, !counterclockwise);
      wanted.put(Setting.FUNCTIONS, functions | Tuning.CLASS_4);
    }
    retune(wanted);
  }

  void requirePossible(long counts, long range, Setup now) throws DeviceException {
    Sensor sensor = now.sensor();
    if (now.isLinear()) {
      throw new DeviceException(Kind.NOT_SUPPORTED, "a linear encoder has no revolutions to scale");
    }
    if (counts < 1 || counts > sensor.resolution()) {
      throw new DeviceException(
          Kind.INVALID_VALUE,
          "the counts in a revolution must be from 1 to %d, not %d"
              .formatted(sensor.resolution(), counts));
    }
    long most =
        Math.min(
            LongMath.saturatedMultiply(counts, sensor.revolutions()),
            Measurement.capacity(device.telegram, sensor));
    if (range < 2 || range > most) {
      throw new DeviceException(
          Kind.INVALID_VALUE,
          "with %d counts in a revolution and %s, the range must be from 2 to %d, not %d"
              .formatted(counts, device.telegram, most, range));
    }
  }

  void configure(Map<ChannelSignal, Long> values) throws DeviceException {
    Tuning present = device.readSetup().tuning();
    Map<Setting, Long> wanted = new EnumMap<>(Setting.class);
    for (Map.Entry<ChannelSignal, Long> each : values.entrySet()) {
      long value = each.getValue();
      if (each.getKey() != ChannelSignal.SIGN_OF_LIFE_FAILURES) {
        int bit =
            each.getKey() == ChannelSignal.ALARM_CHANNEL
                ? Tuning.ALARM_CHANNEL
                : Tuning.PRESET_LEAVES_XIST1;
        wanted.put(Setting.FUNCTIONS, present.with(wanted).functionsWith(bit, value != 0));
      } else {
        wanted.put(Setting.SIGN_OF_LIFE, value);
      }
    }
    retune(wanted);
  }

  void retune(Map<Setting, Long> wanted) throws DeviceException {
    if (wanted.isEmpty()) {
      return;
    }
    for (Map.Entry<Setting, Long> each : wanted.entrySet()) {
      requireAllowed(each.getKey(), each.getValue());
    }
    Settings before = device.settings();
    boolean wasAccepted = parts.reference().check(device.identity.serial(), before).isEmpty();
    device.reopening(() -> retuning.apply(wanted));
    // A preset that the change erased or moved stays flagged until the position is set again.
    if (wasAccepted && device.settings().keepsPresetOf(before)) {
      device.acceptReference();
    }
  }

  void requireAllowed(Setting setting, long value) throws DeviceException {
    Optional<String> objection = setting.objection(value);
    if (objection.isPresent()) {
      throw new DeviceException(Kind.INVALID_VALUE, setting + " " + objection.get());
    }
    // The next reconnect would undo such a write, and erase the preset in doing so.
    Long configured = parts.options().parameters().get(setting);
    if (configured != null && configured != value) {
      throw new DeviceException(
          Kind.CONFIGURATION,
          "the configuration has %s; change it there"
              .formatted(Tuning.describe(Map.of(setting, configured))));
    }
    if (device.setup().offset() != 0
        && Measurement.hidesPreset(device.telegram, new Tuning(Map.of(setting, value)))) {
      throw new DeviceException(
          Kind.INVALID_VALUE,
          "the position in %s is G1_XIST1, so that must go on showing the preset"
              .formatted(device.telegram));
    }
  }
}
