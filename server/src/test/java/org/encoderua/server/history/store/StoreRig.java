package org.encoderua.server.history.store;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.eclipse.milo.opcua.stack.core.types.builtin.DateTime;
import org.eclipse.milo.opcua.stack.core.types.builtin.LocalizedText;
import org.eclipse.milo.opcua.stack.core.types.builtin.Variant;
import org.encoderua.drivers.core.Timebase;
import org.encoderua.server.events.Event;
import org.encoderua.server.history.Cursor;
import org.encoderua.server.history.History.Trouble;
import org.encoderua.server.history.Point;
import org.encoderua.server.history.Recorder;
import org.encoderua.server.history.Retention;
import org.encoderua.server.history.Scale;
import org.encoderua.server.history.Series;
import org.encoderua.server.history.Series.Kind;
import org.encoderua.server.storage.StorageException;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.io.TempDir;

/** A store whose clock, disk and writer the test drives. */
abstract class StoreRig {
  static final Series COUNTS = new Series("E.Counts", Kind.UINT64);
  static final Series HEALTH = new Series("E.DeviceHealth", Kind.STATE);
  static final Instant START = Instant.parse("2026-03-01T12:00:00Z");
  static final long T0 = 134_168_400_000_000_000L;
  static final long MS = 10_000;
  static final long SECOND = 1000 * MS;

  /** Its time of day can be set apart from the time that passes. */
  static final class Clock implements Timebase {
    private long nanos;
    private Instant now = START;

    @Override
    public long nanos() {
      return nanos;
    }

    @Override
    public Instant now() {
      return now;
    }

    @Override
    public void pause(Duration duration) {
      nanos += duration.toNanos();
      step(duration);
    }

    void step(Duration duration) {
      now = now.plus(duration);
    }
  }

  @TempDir Path directory;
  final Clock clock = new Clock();
  Retention retention = Retention.DEFAULT;
  long usableBytes = 1L << 40;
  Keeper keeper;
  Store store;

  void open() throws StorageException {
    keeper = new Keeper(new HistoryFile(directory), retention, clock, () -> usableBytes);
    store = new Store(keeper, clock);
  }

  void restart() throws StorageException {
    store.close();
    open();
  }

  /** Goes on with a copy of the files as they are now, as after a kill. */
  void crash() throws IOException, StorageException {
    Path copy = Files.createDirectories(directory.resolve("next/history"));
    for (String name : List.of("history.db", "history.db-wal")) {
      Files.copy(directory.resolve("history").resolve(name), copy.resolve(name));
    }
    directory = copy.getParent();
    restart();
  }

  @AfterEach
  void close() {
    if (store != null) {
      store.close();
    }
  }

  void after(Duration duration) {
    clock.pause(duration);
    keeper.write();
  }

  void flush() {
    after(Duration.ofSeconds(1));
  }

  Set<Trouble> troubles() {
    return keeper.troubles().current().keySet();
  }

  Path file() {
    return directory.resolve("history/history.db");
  }

  void sql(String script) throws SQLException {
    try (Database database = new Database(file(), "mode=rw")) {
      database.script(script);
    }
  }

  /** Records the numbers from one up to another, each at its own millisecond. */
  void count(int from, int to) {
    Recorder recorder = store.recorder(COUNTS);
    for (int i = from; i < to; i++) {
      recorder.add(T0 + i * MS, 0, i);
    }
  }

  /** Records so many values of 8 bytes that do not pack, a millisecond apart. */
  void noise(int from, int to) {
    Random random = new Random(from);
    for (int i = from; i < to; i++) {
      store.recorder(COUNTS).add(T0 + i * MS, 0, random.nextLong());
    }
  }

  static List<Point> counted(int from, int to) {
    return IntStream.range(from, to).mapToObj(i -> point(T0 + i * MS, 0, i)).toList();
  }

  static Point point(long time, long status, long bits) {
    return new Point(time, status, bits, Scale.NONE);
  }

  List<Point> points(Series series) throws StorageException {
    return all(store.points(series, Long.MIN_VALUE, true));
  }

  List<Event> events() throws StorageException {
    return all(store.events(Optional.empty(), Long.MIN_VALUE, true));
  }

  static <T> List<T> all(Cursor<T> cursor) throws StorageException {
    List<T> all = new ArrayList<>();
    for (T each = cursor.next(); each != null; each = cursor.next()) {
      all.add(each);
    }
    return all;
  }

  static Event event(String encoder, long time, String message) {
    return new Event(
        encoder,
        Map.of(
            "Time",
            new Variant(new DateTime(time)),
            "Message",
            new Variant(LocalizedText.english(message))));
  }
}
