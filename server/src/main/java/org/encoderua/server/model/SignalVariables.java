package org.encoderua.server.model;

import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.UnaryOperator;
import org.eclipse.milo.opcua.stack.core.StatusCodes;
import org.eclipse.milo.opcua.stack.core.types.builtin.DataValue;
import org.eclipse.milo.opcua.stack.core.types.builtin.DateTime;
import org.eclipse.milo.opcua.stack.core.types.builtin.StatusCode;
import org.eclipse.milo.opcua.stack.core.types.builtin.Variant;
import org.encoderua.drivers.core.DeviceException;
import org.encoderua.drivers.core.Encoder;
import org.encoderua.drivers.core.Feed;
import org.encoderua.drivers.core.Quality;
import org.encoderua.drivers.core.Reading;
import org.encoderua.drivers.core.Signal;
import org.encoderua.drivers.core.Update;
import org.encoderua.server.space.Variable;
import org.jspecify.annotations.Nullable;

/**
 * The variables that show one encoder's signals. Pushed ones follow the samples; the others are
 * read from the device when someone wants them. All of it runs on the feed's thread, so that a
 * value from before an outage cannot land after it.
 */
final class SignalVariables {
  private static final long NANOS_A_TICK = 100;

  private record Target(Variable variable, UnaryOperator<Object> toUa) {}

  @SuppressWarnings("ArrayRecordComponent")
  private record Place(Signal signal, Target[] targets) {}

  private final Encoder encoder;
  private final Feed feed;
  private final Map<Signal, List<Target>> targets = new HashMap<>();
  private final List<Place> places = new ArrayList<>();
  private Set<Signal> pushed = Set.of();
  private @Nullable DataValue outage = new DataValue(Statuses.of(Quality.WAITING));

  SignalVariables(Encoder encoder, Feed feed) {
    this.encoder = encoder;
    this.feed = feed;
  }

  void bind(Signal signal, Variable variable, UnaryOperator<Object> toUa) {
    targets.computeIfAbsent(signal, unused -> new ArrayList<>()).add(new Target(variable, toUa));
    places.clear();
    if (outage != null) {
      variable.set(outage);
    }
  }

  void unbind(Signal signal) {
    targets.remove(signal);
    places.clear();
  }

  void started(Set<Signal> nowPushed) {
    pushed = nowPushed;
    outage = null;
    targets.forEach(
        (signal, all) ->
            all.forEach(
                target ->
                    target
                        .variable()
                        .fetchWith(pushed.contains(signal) ? null : () -> fetch(signal))));
  }

  void outage(Quality quality, Instant time) {
    DataValue bad = Statuses.bad(Statuses.of(quality), time);
    outage = bad;
    for (Signal signal : targets.keySet()) {
      set(signal, bad);
      targetsOf(signal).forEach(target -> target.variable().fetchWith(null));
    }
  }

  void gap(Instant time) {
    pushed.forEach(signal -> set(signal, Statuses.bad(Statuses.of(Quality.GAP), time)));
  }

  /**
   * A variable that nobody follows gets only the last of a row of values of one quality, since a
   * read would see no other.
   */
  void show(List<Update.Sample> samples) {
    long last = new DateTime(samples.get(samples.size() - 1).time()).getUtcTime();
    for (int i = 0; i < samples.size(); i++) {
      List<Reading> readings = samples.get(i).readings();
      List<Reading> next = i + 1 < samples.size() ? samples.get(i + 1).readings() : List.of();
      DateTime time = new DateTime(samples.get(i).time());
      long lag = Math.max(0, NANOS_A_TICK * (last - time.getUtcTime()));
      for (int place = 0; place < readings.size(); place++) {
        Reading reading = readings.get(place);
        boolean overtaken = place < next.size() && isLike(reading, next.get(place));
        for (Target target : targetsAt(place, reading.signal())) {
          if (!overtaken || target.variable().isFollowed()) {
            target.variable().set(valueOf(target, reading, time), lag);
          }
        }
      }
    }
  }

  @SuppressWarnings("ReferenceEquality")
  private static boolean isLike(Reading one, Reading other) {
    return one.signal() == other.signal() && one.quality() == other.quality();
  }

  /** A signal mostly has the place that it had in the sample before, which saves looking it up. */
  @SuppressWarnings("ReferenceEquality")
  private Target[] targetsAt(int place, Signal signal) {
    if (place < places.size() && places.get(place).signal == signal) {
      return places.get(place).targets;
    }
    places.subList(place, places.size()).clear();
    places.add(new Place(signal, targetsOf(signal).toArray(Target[]::new)));
    return places.get(place).targets;
  }

  private static DataValue valueOf(Target target, Reading reading, DateTime time) {
    Object value = reading.value();
    Variant variant = value == null ? Variant.NULL_VALUE : new Variant(target.toUa().apply(value));
    return new DataValue(variant, Statuses.of(reading.quality()), time, time);
  }

  private CompletableFuture<?> fetch(Signal signal) {
    return encoder
        .read(signal)
        .handleAsync(
            (sample, failure) -> {
              if (outage == null && !pushed.contains(signal)) {
                showFetched(signal, sample, failure);
              }
              return signal;
            },
            feed::then);
  }

  private void showFetched(
      Signal signal, Update.@Nullable Sample sample, @Nullable Throwable failure) {
    if (sample != null) {
      List<Reading> asked =
          sample.readings().stream().filter(each -> each.signal().equals(signal)).toList();
      show(List.of(new Update.Sample(sample.time(), asked)));
    } else {
      long status =
          failure instanceof DeviceException cause
              ? Statuses.of(cause)
              : StatusCodes.Bad_InternalError;
      set(signal, Statuses.bad(new StatusCode(status), Instant.now()));
    }
  }

  private void set(Signal signal, DataValue value) {
    targetsOf(signal).forEach(target -> target.variable().set(value));
  }

  private List<Target> targetsOf(Signal signal) {
    return targets.getOrDefault(signal, List.of());
  }
}
