package org.encoderua.server.alarms;

import java.time.Instant;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.milo.opcua.stack.core.NodeIds;
import org.eclipse.milo.opcua.stack.core.StatusCodes;
import org.eclipse.milo.opcua.stack.core.types.builtin.ByteString;
import org.eclipse.milo.opcua.stack.core.types.builtin.StatusCode;
import org.encoderua.server.events.Event;
import org.encoderua.server.events.Source;
import org.encoderua.server.space.Instance;
import org.encoderua.server.types.CoreMembers;
import org.jspecify.annotations.Nullable;

/** The alarms of one encoder, or of the server. One that has once been raised keeps its nodes. */
public final class Alarms {
  private static final String KEY = "alarms";

  /** A device that invents ever new diagnoses must not fill the address space. */
  private static final int MOST = 200;

  /**
   * What is wrong.
   *
   * @param severity from 1 to 1000
   */
  public record Cause(String message, int severity) {}

  private final Instance object;
  private final Source source;
  private final AlarmList list;
  private final Map<String, Alarm> alarms = new LinkedHashMap<>();
  private volatile Runnable allAcknowledged = () -> {};

  Alarms(Instance object, Source source, AlarmList list) {
    this.object = object;
    this.source = source;
    this.list = list;
    StatusCode unknown = new StatusCode(StatusCodes.Bad_WaitingForInitialData);
    list.notes()
        .read(
            source.name(),
            KEY,
            fields -> {
              String name = fields.next();
              // A dot would give it the NodeId of another alarm's member.
              if (name.isEmpty() || name.contains(".") || alarms.containsKey(name)) {
                throw new IllegalArgumentException("no name for a new alarm");
              }
              ByteString id = ByteString.of(HexFormat.of().parseHex(fields.next()));
              add(name, AlarmState.read(fields), unknown, Optional.of(id));
            });
  }

  /** Gives an alarm its nodes before it is ever raised. */
  public void declare(String name, Cause cause) {
    synchronized (list) {
      if (!alarms.containsKey(name)) {
        add(
            name,
            AlarmState.quiet(cause.message(), cause.severity(), list.now()),
            StatusCode.GOOD,
            Optional.empty());
      }
    }
  }

  private void add(String name, AlarmState state, StatusCode quality, Optional<ByteString> id) {
    Instance node = object.child("Alarms").add(CoreMembers.alarm(name));
    object.refer(NodeIds.HasCondition, node);
    Alarm alarm = new Alarm(name, source, node, state, quality, id, list.now());
    alarms.put(name, alarm);
    new AlarmMethods(alarm, this, list).addTo(node);
  }

  /**
   * Takes what is known now of some of the alarms.
   *
   * @param scope the names of those; each that has no cause is cleared
   */
  public void update(Predicate<String> scope, Map<String, Cause> causes, Instant time) {
    synchronized (list) {
      causes.forEach(
          (name, cause) -> {
            if (alarms.size() < MOST) {
              declare(name, cause);
            }
          });
      alarms.forEach(
          (name, alarm) -> {
            if (scope.test(name)) {
              update(alarm, causes.get(name), time);
            }
          });
    }
  }

  private void update(Alarm alarm, @Nullable Cause cause, Instant time) {
    AlarmState now = alarm.state();
    // Another message is another fault, as when the reference changes a second time.
    boolean isNews =
        cause != null && (!now.active().on() || !now.message().equals(cause.message()));
    AlarmState next =
        cause != null && isNews
            ? now.raised(cause.message(), cause.severity(), time)
            : now.with(now.enabled(), now.active().set(cause != null, time), now.acknowledged());
    change(alarm, next, StatusCode.GOOD, isNews, time);
  }

  /** It cannot be known whether these are active, so they stay as they were. */
  public void doubt(Predicate<String> scope, StatusCode why, Instant time) {
    synchronized (list) {
      alarms.forEach(
          (name, alarm) -> {
            if (scope.test(name)) {
              change(alarm, alarm.state(), why, false, time);
            }
          });
    }
  }

  void change(Alarm alarm, AlarmState next, StatusCode quality, boolean isNews, Instant time) {
    AlarmState before = alarm.state();
    if (next.equals(before) && quality.equals(alarm.quality())) {
      return;
    }
    Optional<Event> event = alarm.change(next, quality, isNews, time);
    event.ifPresent(list::fire);
    if (event.isPresent() || !next.equals(before)) {
      list.notes().write(source.name(), KEY, alarms.entrySet().stream().map(Alarms::row).toList());
    }
  }

  private static List<Object> row(Map.Entry<String, Alarm> entry) {
    String id = HexFormat.of().formatHex(entry.getValue().latestId().bytesOrEmpty());
    return Stream.concat(Stream.of(entry.getKey(), id), entry.getValue().state().fields().stream())
        .toList();
  }

  /** Names what is done each time that an operator has acknowledged the last one. */
  public void whenAllAreAcknowledged(Runnable action) {
    allAcknowledged = action;
  }

  void acknowledged() {
    if (alarms.values().stream()
        .map(Alarm::state)
        .noneMatch(state -> state.isRetained() && !state.acknowledged().on())) {
      allAcknowledged.run();
    }
  }

  Stream<RetainedAlarm> summaries() {
    return alarms.entrySet().stream()
        .filter(entry -> entry.getValue().state().isRetained())
        .map(entry -> RetainedAlarm.of(source.name(), entry.getKey(), entry.getValue()));
  }

  Stream<Event> retained() {
    return alarms.values().stream().filter(alarm -> alarm.state().isRetained()).map(Alarm::latest);
  }
}
