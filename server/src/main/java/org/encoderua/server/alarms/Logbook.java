package org.encoderua.server.alarms;

import static org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.Unsigned.ushort;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.eclipse.milo.opcua.stack.core.types.builtin.ExtensionObject;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;
import org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.UByte;
import org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.UInteger;
import org.encoderua.drivers.core.Announcement;
import org.encoderua.server.events.EventBuilder;
import org.encoderua.server.events.Source;
import org.encoderua.server.space.Instance;
import org.encoderua.server.types.Enumerations;
import org.encoderua.server.types.LogEntry;
import org.encoderua.server.types.Namespace;
import org.encoderua.server.types.PnencDiagnosis;
import org.encoderua.server.types.PnencDiagnosis.Reason;

/** What a device has announced, as the logbook and the events of OPC 30143 (7.5, 8.1). */
public final class Logbook {
  private static final String KEY = "logbook";
  private static final int SIZE = 64;
  private static final int OLDEST_SITUATION = PnencDiagnosis.UNSPECIFIED - 1;

  private final String encoder;
  private final AlarmList list;
  private final Source channel;
  private final Source own;
  private final Instance node;

  /** The newest first. */
  private final List<LogEntry> entries = new ArrayList<>();

  private long lastNumber;

  Logbook(Instance channelNode, String encoder, AlarmList list) {
    this.encoder = encoder;
    this.list = list;
    node = channelNode.child("Logbook");
    channel = Source.at(channelNode.id());
    own = Source.at(node.id());
    node.variable("LogbookSize").setGood(ushort(SIZE));
    list.notes().read(encoder, KEY, fields -> entries.add(read(fields)));
    lastNumber = entries.stream().mapToLong(LogEntry::number).max().orElse(0);
    show();
    new LogbookQueries(this::entries, list).addTo(node);
  }

  private synchronized List<LogEntry> entries() {
    return List.copyOf(entries);
  }

  /** Takes all that stands at present. */
  public synchronized void update(List<Announcement> present, Instant time) {
    List<LogEntry> before = List.copyOf(entries);
    for (LogEntry open : standing()) {
      if (present.stream().noneMatch(announcement -> isOf(open, announcement))) {
        entries.replaceAll(
            each ->
                each.number() == open.number()
                    ? each.with(each.situation(), time, each.acknowledged())
                    : each);
        tell(open.with(open.situation(), time, open.acknowledged()), reasonForEnd(open), time);
      }
    }
    for (Announcement announcement : present) {
      if (standing().stream().noneMatch(open -> isOf(open, announcement))) {
        lastNumber = lastNumber % UInteger.MAX_VALUE + 1;
        LogEntry entry =
            new LogEntry(
                0,
                lastNumber,
                announcement.isFault(),
                announcement.code(),
                announcement.text(),
                time,
                LogEntry.NOT_YET,
                LogEntry.NOT_YET);
        entries.add(0, entry);
        tell(entry, Reason.APPEARS, time);
      }
    }
    if (!entries.equals(before)) {
      keep();
    }
  }

  private static boolean isOf(LogEntry entry, Announcement announcement) {
    return entry.code() == announcement.code() && entry.text().equals(announcement.text());
  }

  private List<LogEntry> standing() {
    return entries.stream().filter(LogbookQueries::stands).toList();
  }

  private Reason reasonForEnd(LogEntry gone) {
    if (standing().isEmpty()) {
      return Reason.ALL_DISAPPEARS;
    }
    return standing().stream().anyMatch(other -> other.isFault() == gone.isFault())
        ? Reason.DISAPPEARS_OTHER_REMAIN
        : Reason.DISAPPEARS;
  }

  /** Ends the current fault situation. What still stands begins the next one. */
  public synchronized void acknowledge() {
    if (entries.stream().noneMatch(entry -> entry.situation() == 0)) {
      return;
    }
    Instant time = list.now();
    List<LogEntry> standing = standing();
    entries.replaceAll(
        each ->
            each.with(
                Math.min(each.situation() + 1, OLDEST_SITUATION),
                each.going(),
                each.isAcknowledged() ? each.acknowledged() : time));
    entries.stream().filter(entry -> entry.situation() == 1).forEach(entry -> tell(entry, time));
    entries.addAll(0, standing);
    keep();
  }

  /** Drops all entries but those of what still stands. */
  public synchronized void delete() {
    entries.removeIf(entry -> !LogbookQueries.stands(entry));
    keep();
  }

  private void tell(LogEntry entry, Reason reason, Instant time) {
    list.fire(
        event(PnencDiagnosis.DIAGNOSIS_EVENT_TYPE, channel, entry, time)
            .with(Namespace.PNENC.name("DiagnosisType"), entry.eventType())
            .with(Namespace.PNENC.name("EventCode"), entry.code())
            .with(Namespace.PNENC.name("EventText"), entry.text())
            .with(Namespace.PNENC.name("Reason"), Enumerations.number(reason))
            .build());
    tell(entry, time);
  }

  private void tell(LogEntry entry, Instant time) {
    list.fire(
        event(PnencDiagnosis.LOGBOOK_EVENT_TYPE, own, entry, time)
            .with(Namespace.PNENC.name("LogEntry"), list.encode(entry))
            .build());
  }

  private EventBuilder event(NodeId type, Source source, LogEntry entry, Instant time) {
    int severity = entry.isGone() ? 100 : entry.isFault() ? 700 : 400;
    return new EventBuilder(
        type,
        source,
        time,
        severity,
        encoder + (entry.isGone() ? ": gone: " : ": ") + entry.text());
  }

  /** When it is full, the oldest entry goes that no longer stands. */
  private void keep() {
    for (int i = entries.size() - 1; i >= 0 && entries.size() > SIZE; i--) {
      if (!LogbookQueries.stands(entries.get(i))) {
        entries.remove(i);
      }
    }
    show();
    list.notes().write(encoder, KEY, entries.stream().map(Logbook::fields).toList());
  }

  private void show() {
    node.variable("LogEntries")
        .setGood(entries.stream().map(list::encode).toArray(ExtensionObject[]::new));
  }

  /** This is stored. */
  private static List<Object> fields(LogEntry entry) {
    return List.of(
        entry.situation(),
        entry.number(),
        entry.isFault(),
        entry.code(),
        entry.text(),
        entry.coming(),
        entry.going(),
        entry.acknowledged());
  }

  static LogEntry read(Iterator<String> fields) {
    return new LogEntry(
        UByte.valueOf(fields.next()).intValue(),
        UInteger.valueOf(fields.next()).longValue(),
        AlarmState.truth(fields),
        Integer.parseInt(fields.next()),
        fields.next(),
        AlarmState.time(fields),
        AlarmState.time(fields),
        AlarmState.time(fields));
  }
}
