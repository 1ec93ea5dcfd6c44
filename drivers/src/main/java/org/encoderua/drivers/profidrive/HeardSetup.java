package org.encoderua.drivers.profidrive;

import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.encoderua.drivers.core.ChannelSignal;
import org.encoderua.drivers.core.DeviceException;
import org.encoderua.drivers.core.DeviceException.Kind;
import org.encoderua.drivers.core.Settings;
import org.encoderua.drivers.profile.StatedScale;

/**
 * Works out what is in force on a device, from its start-up record and the PLC's parameter
 * requests.
 */
final class HeardSetup {
  private static final Pattern STORED =
      Pattern.compile("record ((?:\\p{XDigit}{2})*) control (-1|[0-9]{1,5}) changed ([0-3])");
  private static final int SCALE = 1;
  private static final int SPEED = 2;

  /** The AC58's format of the sensor. */
  private static final int USER_FORMAT = 101;

  /**
   * The outcome.
   *
   * @param setup its counts per revolution are 0, and its velocity unit -1, where those are unknown
   */
  record Found(Setup setup, Settings settings, Set<Settings.Part> unknown, List<String> notices) {}

  private final ListenOptions options;
  private final HeardParameters parameters;
  private Optional<Tuning> record = Optional.empty();
  private long control = -1;

  /** What the PLC has changed since the start-up, and what it is about to. */
  private int changed;

  private int changing;
  private boolean offsetHolds;

  HeardSetup(ListenOptions options, HeardParameters parameters) {
    this.options = options;
    this.parameters = parameters;
  }

  void forget() {
    record = Optional.empty();
    control = -1;
    changed = 0;
    changing = 0;
  }

  /** Returns the settings, if it is a start-up record. Only at a start-up is that sure to count. */
  Optional<Tuning> written(Family family, int index, byte[] data, boolean starting) {
    if (family.parameterControlRecord().equals(OptionalInt.of(index)) && data.length == 2) {
      // The manual has its bits in the first byte (table 25), and a 16-bit number in the second.
      control = (data[0] | data[1]) & 0xFF;
    }
    Optional<Tuning> tuning =
        StartupRecord.hasIndex(index) ? Tuning.readAsIs(data) : Optional.empty();
    if (StartupRecord.hasIndex(index)) {
      changed |= starting || tuning.equals(record) ? 0 : SCALE | SPEED;
      record = tuning;
      parameters.forget(number -> number == Pnu.STATUS);
    }
    return tuning;
  }

  /** The offset in the last P65001 holds no longer. */
  void preset() {
    offsetHolds = false;
  }

  static boolean scales(int number) {
    return (effectOf(number) & SCALE) != 0;
  }

  private static int effectOf(int number) {
    return switch (number) {
      case Pnu.LOAD, Pnu.LOAD_DEVICE -> SCALE | SPEED;
      case Pnu.VELOCITY_UNIT, Pnu.VELOCITY_REFERENCE -> SPEED;
      case USER_FORMAT -> SCALE;
      default ->
          Setting.of(number).filter(setting -> setting != Setting.SIGN_OF_LIFE).isPresent()
              ? SCALE
              : 0;
    };
  }

  /** Some devices act on a change at once, and others when P972 activates it. */
  void changing(int number) {
    changing |= number == Pnu.RESET ? changed : effectOf(number);
  }

  void changed(boolean taken) {
    if (taken && changing != 0) {
      changed |= changing;
      parameters.forget(number -> number == Pnu.STATUS);
    }
    changing = 0;
  }

  /** A change whose response the PLC has not fetched is over, once it reads what is in force. */
  void statusRead() {
    offsetHolds = true;
    changed |= changing;
    changing = 0;
  }

  Found find(Family family, Telegram telegram) throws DeviceException {
    ParameterAccess access = new ParameterAccess(parameters);
    Optional<Sensor> told = DeviceException.unlessRefused(() -> Sensor.read(access));
    if (told.isEmpty()
        && options.shift().isEmpty()
        && telegram.position != ChannelSignal.G1_XIST3) {
      throw new DeviceException(
          Kind.NOT_HEARD,
          "the PLC has not been heard to read P979, which tells how far %s is shifted; set shift, which is 0 on most encoders"
              .formatted(telegram.position));
    }
    int shift = options.shift().orElse(0);
    Sensor sensor = told.orElse(new Sensor(false, 0, 0, shift, shift));
    Optional<Setup> status =
        changing != 0
            ? Optional.empty()
            : DeviceException.unlessRefused(() -> Setup.of(sensor, Setup.Status.read(access)));
    int outdated = status.isPresent() ? 0 : changed | changing;
    Map<Setting, Long> values = new EnumMap<>(Setting.class);
    values.putAll(options.known());
    status
        .map(Setup::tuning)
        .or(
            () ->
                record
                    .filter(unused -> heedsRecord(family, access))
                    .map(given -> inForce(given, sensor)))
        .ifPresent(tuning -> values.putAll(tuning.values()));
    if (values.getOrDefault(Setting.VELOCITY_REFERENCE, 0L) == 0) {
      access
          .find(Pnu.VELOCITY_REFERENCE)
          .or(() -> Optional.ofNullable(options.known().get(Setting.VELOCITY_REFERENCE)))
          .ifPresent(bits -> values.put(Setting.VELOCITY_REFERENCE, bits));
    }
    if ((outdated & SPEED) != 0 || !values.containsKey(Setting.VELOCITY_UNIT)) {
      values.put(Setting.VELOCITY_UNIT, -1L);
    }
    if ((outdated & SCALE) != 0) {
      values.keySet().removeIf(setting -> setting.isScale() || setting == Setting.FUNCTIONS);
    }
    Set<Settings.Part> unknown = EnumSet.noneOf(Settings.Part.class);
    Optional<Long> preset = access.find(telegram == Telegram.T84 ? Pnu.PRESET_64 : Pnu.PRESET);
    preset.ifPresentOrElse(value -> {}, () -> unknown.add(Settings.Part.PRESET_VALUE));
    if (!values.containsKey(Setting.FUNCTIONS)) {
      unknown.add(Settings.Part.DIRECTION);
    }
    boolean heard = new Tuning(values).isComplete() || sensor.linear();
    Optional<StatedScale> stated =
        options.scale().filter(given -> !heard && (outdated & SCALE) == 0);
    stated.ifPresent(
        given ->
            values.putAll(
                Map.of(
                    Setting.COUNTS_PER_REVOLUTION,
                    given.countsPerRevolution(),
                    Setting.RANGE,
                    given.range())));
    Setup setup =
        new Setup(
            sensor,
            new Tuning(values),
            status.map(Setup::offset).orElse(0L),
            status.map(Setup::version).orElse(0));
    Settings settings =
        setup
            .settings(preset.orElse(0L))
            .withOffset(
                status.filter(unused -> offsetHolds).stream().mapToLong(Setup::offset).findAny());
    Optional<String> notice =
        heard
            ? options.scale().flatMap(given -> given.against(settings))
            : stated.isPresent() ? Optional.empty() : Optional.of(lack(outdated));
    return new Found(setup, settings, unknown, notice.stream().toList());
  }

  private static String lack(int outdated) {
    return (outdated & SCALE) != 0
        ? "The PLC has changed its scaling, so only Counts has a value until the PLC reads P65001"
            + " or connects anew"
        : "Its scaling is not known, so only Counts has a value; " + StatedScale.REMEDY;
  }

  /** From the factory, a device with a record for P65005 starts from its own memory. */
  private boolean heedsRecord(Family family, ParameterAccess access) {
    try {
      Optional<Long> told =
          control >= 0 ? Optional.of(control) : access.find(Pnu.PARAMETER_CONTROL);
      return told.map(bits -> !ParameterControl.startsFromMemory(bits))
          .orElse(family.parameterControlRecord().isEmpty());
    } catch (DeviceException e) {
      return false;
    }
  }

  private static Tuning inForce(Tuning record, Sensor sensor) {
    return record.has(Tuning.SCALING)
        ? record
        : record.with(
            Map.of(
                Setting.COUNTS_PER_REVOLUTION, sensor.resolution(), Setting.RANGE, sensor.range()));
  }

  /** This text is stored. */
  String write() {
    return "record "
        + record.map(tuning -> HexFormat.of().formatHex(tuning.toRecord())).orElse("")
        + " control "
        + control
        + " changed "
        + (changed | changing);
  }

  void recall(String text) {
    Matcher parts = STORED.matcher(text);
    if (parts.matches()) {
      record = Tuning.readAsIs(HexFormat.of().parseHex(parts.group(1)));
      control = Long.parseLong(parts.group(2));
      changed = Integer.parseInt(parts.group(3));
    }
  }
}
