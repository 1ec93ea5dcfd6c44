package org.encoderua.server.alarms;

import java.time.Instant;
import java.util.Iterator;
import java.util.List;
import org.eclipse.milo.opcua.stack.core.types.builtin.DateTime;

/**
 * All that is kept of one alarm.
 *
 * @param active as it was last known
 * @param user who has last acknowledged it, or commented on it
 */
record AlarmState(
    String message,
    int severity,
    Flag enabled,
    Flag active,
    Flag acknowledged,
    String comment,
    Instant commented,
    String user) {
  private static final Instant EARLIEST = Instant.parse("1601-01-01T00:00:00Z");

  /** A state, and since when it holds. */
  record Flag(boolean on, Instant since) {
    Flag set(boolean now, Instant time) {
      return now == on ? this : new Flag(now, time);
    }
  }

  static AlarmState quiet(String message, int severity, Instant time) {
    Flag on = new Flag(true, time);
    return new AlarmState(message, severity, on, new Flag(false, time), on, "", time, "");
  }

  /** Whether an operator still has to see it. */
  boolean isRetained() {
    return enabled.on() && (active.on() || !acknowledged.on());
  }

  AlarmState raised(String newMessage, int newSeverity, Instant time) {
    Flag open = acknowledged.set(false, time);
    return new AlarmState(
        newMessage, newSeverity, enabled, active.set(true, time), open, comment, commented, user);
  }

  AlarmState with(Flag newEnabled, Flag newActive, Flag newAcknowledged) {
    return new AlarmState(
        message, severity, newEnabled, newActive, newAcknowledged, comment, commented, user);
  }

  /** An empty text leaves the comment as it is. */
  AlarmState by(String newUser, String text, Instant time) {
    return text.isEmpty()
        ? new AlarmState(
            message, severity, enabled, active, acknowledged, comment, commented, newUser)
        : new AlarmState(message, severity, enabled, active, acknowledged, text, time, newUser);
  }

  /** This is stored. */
  List<Object> fields() {
    return List.of(
        message,
        severity,
        enabled.on(),
        enabled.since(),
        active.on(),
        active.since(),
        acknowledged.on(),
        acknowledged.since(),
        comment,
        commented,
        user);
  }

  static AlarmState read(Iterator<String> fields) {
    return new AlarmState(
        fields.next(),
        Math.max(1, Math.min(1000, Integer.parseInt(fields.next()))),
        flag(fields),
        flag(fields),
        flag(fields),
        fields.next(),
        time(fields),
        fields.next());
  }

  private static Flag flag(Iterator<String> fields) {
    return new Flag(truth(fields), time(fields));
  }

  /** A damaged word is not taken for false, which would disable the alarm. */
  static boolean truth(Iterator<String> fields) {
    String word = fields.next();
    if (!word.equals("true") && !word.equals("false")) {
      throw new IllegalArgumentException("neither true nor false");
    }
    return word.equals("true");
  }

  /** One that OPC UA can carry. */
  static Instant time(Iterator<String> fields) {
    Instant time = Instant.parse(fields.next());
    if (time.isBefore(EARLIEST) || time.isAfter(DateTime.MAX_ISO_8601_INSTANT)) {
      throw new IllegalArgumentException("not from 1601 to 9999");
    }
    return time;
  }
}
