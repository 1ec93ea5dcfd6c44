package org.encoderua.drivers.profidrive;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import org.encoderua.drivers.core.ChannelControls;
import org.encoderua.drivers.core.Connection;
import org.encoderua.drivers.core.DeviceException;
import org.encoderua.drivers.core.DeviceException.Kind;
import org.encoderua.drivers.core.Diagnosis;
import org.encoderua.drivers.core.Model;
import org.encoderua.drivers.core.Quality;
import org.encoderua.drivers.core.Signal;
import org.encoderua.drivers.core.Timebase;
import org.encoderua.drivers.core.Update;
import org.encoderua.drivers.profile.Bulletin;
import org.encoderua.drivers.profile.Hearing;
import org.encoderua.drivers.profile.ListeningEncoder;
import org.encoderua.drivers.profile.Presence;
import org.encoderua.drivers.profile.Spell;
import org.jspecify.annotations.Nullable;

/** A PROFIdrive encoder that is listened to. Its bus's thread holds its lock for each call. */
public final class OverheardEncoder extends ListeningEncoder {
  private static final String KEY = "overheard-profidrive";
  private static final long LONG_AGO = Duration.ofDays(1).toNanos();

  private final ListenOptions options;
  private final Collection<Family> families;
  private final Hearing around;
  private final Timebase time;
  private final Recognition recognition;
  private final HeardParameters parameters;
  private final HeardSetup setup;
  private final HeardHealth health = new HeardHealth();
  private final Follower follower = new Follower();
  private final HeardPresets presets;
  private final Validities validities;
  private final Bulletin bulletin;
  private final Presence presence;
  private final ProcessData data;

  private @Nullable Wiring wiring;
  private @Nullable Understanding state;
  private @Nullable Speed speed;
  private @Nullable DeviceException puzzle;
  private final Spell puzzled;
  private OptionalLong statusAskedAt = OptionalLong.empty();
  private boolean outdated = true;
  private boolean hasGaps;
  private boolean starting;

  public OverheardEncoder(ListenOptions options, Collection<Family> families, Hearing around) {
    super(options.encoder().name(), around.feed());
    this.options = options;
    this.families = families;
    this.around = around;
    time = around.time();
    puzzled = new Spell(time);
    recognition = new Recognition(options.encoder(), families, around.memory());
    parameters = new HeardParameters(new Changes(), time);
    setup = new HeardSetup(options, parameters);
    presets = new HeardPresets(this::presetHeard, time);
    validities = new Validities(name(), around.memory());
    bulletin = new Bulletin(name(), this::publish, time);
    presence = new Presence(connection(), time);
    data =
        new ProcessData(
            this::publish, () -> {}, () -> requireNonNull(wiring).cycle(), options.timeout(), time);
  }

  @Override
  public Model initialModel() {
    return recognition.recall();
  }

  @Override
  public Optional<ChannelControls> controls() {
    return Optional.of(this);
  }

  /** Before the start. The bus takes its own line, and says whether that is of this device. */
  public void recall(Predicate<String> place) {
    List<String> lines = around.memory().recall(name(), KEY).orElse("").lines().toList();
    if (lines.size() > 1 && place.test(lines.get(0))) {
      setup.recall(lines.get(1));
      parameters.recall(lines.size() > 2 ? lines.get(2) : "", Timebase.SYSTEM.now());
    }
  }

  public void remember(String place) {
    around
        .memory()
        .remember(
            name(),
            KEY,
            String.join(
                "\n",
                place,
                setup.write(),
                parameters.write(
                    number -> number == Pnu.STATUS || Understanding.isLasting(number))));
  }

  public void wired(Wiring now) {
    outdated |= !now.equals(wiring);
    wiring = now;
  }

  /** The device is connected anew, and may be another. Nothing that was heard of it holds. */
  public void restarted() {
    parameters.forgetAll();
    setup.forget();
    health.forget();
    wiring = null;
    hasGaps = false;
    starting = true;
    stop(Quality.CHANGING);
  }

  /** What was in force before its start-up records may be so no longer. */
  public void ready() {
    starting = false;
    parameters.forget(number -> number == Pnu.STATUS);
    outdated = true;
  }

  public void missed() {
    hasGaps = true;
    follower.forget();
  }

  public void fail(Quality quality, String reason) {
    presence.down(quality, reason);
    stop(quality);
  }

  public void tapLost(String reason) {
    // In a replay, that is what the capture had to tell.
    if (!around.isReplay() || connection().state() != Connection.State.MISCONFIGURED) {
      presence.cutOff(reason);
      stop(Quality.NO_COMMUNICATION);
    }
  }

  private void stop(Quality quality) {
    data.close(quality);
    data.expectDevice();
    presets.forget();
    follower.forget();
    bulletin.forget();
    outdated |= state != null;
    state = null;
  }

  public void writing(int index, byte[] bytes) {
    if (ParameterChannel.INDEXES.contains(index)) {
      parameters.request(bytes);
    }
  }

  public void written(int index, byte[] bytes) {
    setup
        .written(family(), index, bytes, starting)
        .ifPresent(
            tuning ->
                tell(
                    Update.Overheard.Action.WRITE,
                    "The PLC has sent its start-up record: " + Tuning.describe(tuning.values())));
    outdated |= !ParameterChannel.INDEXES.contains(index);
  }

  public void read(int index, byte[] bytes) {
    if (ParameterChannel.INDEXES.contains(index)) {
      parameters.response(bytes);
    }
  }

  public void alarm(String text, List<Transport.Report> come, Predicate<Transport.Report> gone) {
    if (!text.isEmpty()) {
      connection().noteError("alarm in " + text);
    }
    health.alarm(come, gone);
    publishDiagnoses();
  }

  private Family family() {
    Wiring now = wiring;
    return options
        .encoder()
        .family()
        .orElseGet(
            () ->
                families.stream()
                    .filter(
                        each -> each.isFallback() || (now != null && each.matches(now.identity())))
                    .min(Comparator.comparing(Family::isFallback))
                    .orElseThrow());
  }

  /**
   * The device sends its telegram. Returns which that is, once all is known that its position
   * needs.
   */
  public Optional<Telegram> operates() {
    Wiring now = wiring;
    if (outdated && now != null) {
      outdated = false;
      try {
        understand(now);
        puzzled.end();
      } catch (DeviceException e) {
        puzzle = e;
        if (state != null) {
          stop(Quality.CHANGING);
        }
      }
    }
    if (state == null && puzzle != null) {
      puzzled.note();
      // The PLC may be about to read the rest.
      if (puzzle.kind() == Kind.CONFIGURATION
          || puzzled.outlasts(2 * options.timeout().toNanos())) {
        fail(Quality.CONFIGURATION_ERROR, String.valueOf(puzzle.getMessage()));
      }
    }
    return Optional.ofNullable(state).map(Understanding::telegram);
  }

  private void understand(Wiring now) throws DeviceException {
    Family family = family();
    if (now.identified()) {
      recognition.familyOf(now.identity());
    }
    if (!now.identity().serial().isEmpty()) {
      recognition.admit(family, now.identity());
    }
    Understanding next = Understanding.of(family, now, options, parameters, setup, recognition);
    Understanding before = state;
    state = next;
    if (before == null) {
      validities.begin(now.identity(), next.telegram());
    } else if (!presets.isBusy()) {
      next.offsetChangeSince(before).ifPresent(text -> tell(Update.Overheard.Action.PRESET, text));
    }
    if (before != null
        && (!before.found().settings().sameScale(next.found().settings())
            || next.offsetChangeSince(before).isPresent())) {
      follower.forget();
    }
    if (!next.equals(before)) {
      publish(next.identified());
      open(next, now);
    }
  }

  private void open(Understanding now, Wiring wires) throws DeviceException {
    Setup inForce = now.found().setup();
    Speed fresh =
        new Speed(
            now.telegram(), inForce, options.encoder().accelerationScale(), wires.cycle(), speed);
    speed = fresh;
    data.open(
        new Measurement(now.telegram(), inForce, fresh, presets::output, validities),
        now.found().settings(),
        now.found().unknown());
    presence.up(
        () -> "%s as %s, %s".formatted(wires.identity(), now.family().id(), now.telegram()));
    publishDiagnoses();
  }

  /** After {@link #operates} has named the telegram. */
  public void inputs(byte[] bytes, boolean valid, boolean problem) {
    Telegram telegram = requireNonNull(state).telegram();
    if (!valid) {
      follower.forget();
    }
    Telegram.Values values =
        valid
            ? follower.follow(telegram, telegram.decode(bytes), state.found().setup())
            : telegram.decode(bytes);
    if (valid) {
      presets.inputs(telegram, values, state::presetValue);
    }
    if (presets.isBusy()) {
      data.expectJump();
    }
    boolean news =
        health.frame(problem, valid && (values.has(Flag.FAULT) || values.has(Flag.SENSOR_ERROR)));
    data.settle(health.verdict(), data.doubts(), statusAskedAt.orElse(time.nanos() - LONG_AGO));
    data.received(same -> values, valid, problem);
    if (news) {
      publishDiagnoses();
    }
  }

  /** Empty while the PLC marks them as not valid. */
  public void outputs(Optional<byte[]> bytes) {
    if (state != null) {
      presets.outputs(state.telegram(), bytes);
    }
  }

  private void presetHeard(String text) {
    setup.preset();
    outdated = true;
    tell(Update.Overheard.Action.PRESET, text);
  }

  private void tell(Update.Overheard.Action action, String text) {
    publish(new Update.Overheard(time.now(), action, text));
  }

  public void tick() {
    Understanding now = state;
    if (presets.takeEnd() && now != null) {
      try {
        open(now, requireNonNull(wiring));
      } catch (DeviceException e) {
        throw new IllegalStateException("a listener's gate is never lost", e);
      }
    }
    if (now != null) {
      presence.up(() -> "");
      validities.keep();
      publishDiagnoses();
    }
  }

  private void publishDiagnoses() {
    if (state == null) {
      return;
    }
    List<Diagnosis> active = new ArrayList<>(data.diagnoses());
    state
        .found()
        .notices()
        .forEach(text -> active.add(new Diagnosis(Diagnosis.Severity.NOTICE, text)));
    active.addAll(around.notices(hasGaps));
    health.publish(bulletin, active);
  }

  @Override
  protected Update.Sample lastHeard(Signal signal) throws DeviceException {
    if (state == null) {
      throw notHeard(signal);
    }
    return state.lastHeard(signal, parameters, time.now(), options.timeout(), hasGaps);
  }

  private final class Changes implements HeardParameters.Owner {
    @Override
    public void changing(int number) {
      setup.changing(number);
      outdated = true;
    }

    @Override
    public void changed(int number, ParameterValue value, Optional<ParameterError> refusal) {
      setup.changed(refusal.isEmpty());
      outdated = true;
      Update.Overheard.Action action =
          switch (number) {
            case Pnu.STORE, Pnu.STORE_DEVICE -> Update.Overheard.Action.STORE;
            case Pnu.LOAD, Pnu.LOAD_DEVICE -> Update.Overheard.Action.RESTORE;
            default -> Update.Overheard.Action.WRITE;
          };
      if (action != Update.Overheard.Action.WRITE || HeardSetup.scales(number)) {
        tell(
            action,
            refusal
                .map(error -> "The PLC has tried a write to P%d: %s".formatted(number, error))
                .orElse(
                    "The PLC has written %s to P%d"
                        .formatted(
                            value.count() == 1 ? value.numbers().get(0) : value.numbers(),
                            number)));
      }
    }

    @Override
    public void read(int number, IntPredicate elements, long askedAt) {
      outdated = true;
      if (number == Pnu.STATUS && elements.test(Setup.Status.RANGE)) {
        setup.statusRead();
      }
      if (number == Pnu.STATUS && elements.test(Setup.Status.FAULTS)) {
        try {
          health.status(Setup.Status.read(new ParameterAccess(parameters)));
          statusAskedAt = OptionalLong.of(askedAt);
        } catch (DeviceException partOnly) {
          statusAskedAt = OptionalLong.empty();
        }
      }
    }
  }
}
