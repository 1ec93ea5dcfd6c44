package org.encoderua.hostile;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Splitter;
import com.google.common.primitives.Bytes;
import com.google.inject.Guice;
import com.google.inject.TypeLiteral;
import com.google.inject.multibindings.Multibinder;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import net.jqwik.api.PropertyDefaults;
import org.encoderua.drivers.DriversModule;
import org.encoderua.drivers.core.Bus;
import org.encoderua.drivers.core.BusType;
import org.encoderua.drivers.core.Feed;
import org.encoderua.drivers.core.Memory;
import org.encoderua.drivers.core.Parameter;
import org.encoderua.drivers.core.Quality;
import org.encoderua.drivers.core.Quantity;
import org.encoderua.drivers.core.Reading;
import org.encoderua.drivers.core.Section;
import org.encoderua.drivers.core.Site;
import org.encoderua.drivers.core.Update;
import org.encoderua.drivers.link.TapPort;
import org.encoderua.drivers.link.TapType;
import org.encoderua.drivers.link.capture.Packet;
import org.encoderua.server.config.ConfigException;
import org.encoderua.server.config.ConfigReader;
import org.encoderua.server.rig.Log;

/**
 * A listening bus as a whole. An input has the choice of a configuration, what the listener
 * remembers, and then frames, each behind a byte for the pause before it.
 */
@PropertyDefaults(tries = 40)
abstract class ListenerTarget<T> extends Target {
  private final List<BusType.Plan> plans = new ArrayList<>();
  private Playback<T> playback;

  abstract String type();

  /** The encoder's keys in each configuration. */
  abstract List<String> configurations();

  abstract TypeLiteral<TapType<T>> tapType();

  abstract Optional<T> frameOf(byte[] data);

  /** The start-up as heard, and the running bus as heard after a restart and as configured. */
  final List<byte[]> seedsOf(String traffic, int unsteadyEnd) throws Exception {
    List<Packet> all = Seeds.traffic(traffic);
    List<Packet> running = all.subList(0, all.size() - unsteadyEnd);
    Facts facts = new Facts();
    listen(0, facts, Script.split(frames(running)));
    return List.of(
        script(0, "", all),
        script(0, facts.toString(), running.subList(running.size() - 16, running.size())));
  }

  static byte[] script(int configuration, String memory, List<Packet> packets) {
    return Bytes.concat(
        Script.join(List.of(new byte[] {(byte) configuration}, Seeds.text(memory))),
        frames(packets));
  }

  private static byte[] frames(List<Packet> packets) {
    List<byte[]> messages = new ArrayList<>();
    long last = packets.get(0).nanos();
    for (Packet packet : packets) {
      long pause =
          Math.min(
              255,
              Math.round(Math.sqrt(Math.max(0, packet.nanos() - last) / (double) Playback.STEP)));
      messages.add(Bytes.concat(new byte[] {(byte) pause}, packet.data()));
      last = packet.nanos();
    }
    return Script.join(messages);
  }

  @Override
  protected long allowance(byte[] input) {
    return (64L << 20) + 20_000L * input.length;
  }

  @Override
  protected final boolean run(byte[] input) throws Exception {
    Deque<byte[]> messages = Script.split(input);
    int configuration = Script.choice(messages, configurations().size());
    Facts facts = new Facts();
    if (!messages.isEmpty()) {
      facts.read(new String(messages.remove(), UTF_8));
    }
    Watcher watcher = listen(configuration, facts, messages);
    Bounds.charge(playback.allocated());
    // What it has noted must not trouble the next start.
    plans.get(configuration).create(new Feed(1), facts).encoders().get(0).initialModel();
    return watcher.goodPositions > 0;
  }

  private Watcher listen(int configuration, Memory memory, Deque<byte[]> messages)
      throws Exception {
    if (plans.isEmpty()) {
      configure();
    }
    playback = new Playback<>(messages, this::frameOf);
    Feed feed = new Feed(Integer.MAX_VALUE);
    Watcher watcher = new Watcher();
    try (Log log = new Log()) {
      try (Bus bus = plans.get(configuration).create(feed, memory)) {
        bus.encoders().get(0).deliverTo(watcher);
        bus.start();
        playback.awaitEnd();
      }
      playback.requireNoFailure();
      assertThat(log.with("ERROR ")).isEmpty();
    }
    feed.then(() -> {});
    feed.take(Duration.ZERO).forEach(Runnable::run);
    return watcher;
  }

  private void configure() throws ConfigException {
    TapType<T> type =
        new TapType<>() {
          @Override
          public String scheme() {
            return "script";
          }

          @Override
          public String placeholder() {
            return "NAME";
          }

          @Override
          public Optional<TapPort<T>> tap(String address, Section bus, Site site) {
            return Optional.of(() -> playback);
          }
        };
    ConfigReader reader =
        Guice.createInjector(
                new DriversModule(),
                binder -> Multibinder.newSetBinder(binder, tapType()).addBinding().toInstance(type))
            .getInstance(ConfigReader.class);
    for (String keys : configurations()) {
      String text =
          "buses: [{name: b, type: %s, mode: listen, link: 'script:x', encoders: [{name: E, %s}]}]"
              .formatted(type(), keys);
      plans.add(reader.parse(text, "test", Path.of("")).buses().get(0).plan());
    }
  }

  /** Holds what the nodes rely on: a number is finite, and an entry has its own identifier. */
  private static final class Watcher implements Consumer<Update> {
    int goodPositions;

    @Override
    public void accept(Update update) {
      if (update instanceof Update.Identified identified) {
        assertThat(identified.model().parameters().stream().map(Parameter::id))
            .doesNotHaveDuplicates();
      } else if (update instanceof Update.Sample sample) {
        sample.readings().stream()
            .filter(reading -> reading.signal() instanceof Quantity && reading.quality().hasValue())
            .forEach(this::measured);
      }
    }

    private void measured(Reading reading) {
      if (!(reading.value() instanceof Number number && Double.isFinite(number.doubleValue()))) {
        throw new AssertionError(reading + " is no finite number");
      }
      goodPositions +=
          reading.signal() == Quantity.POSITION && reading.quality() == Quality.GOOD ? 1 : 0;
    }
  }

  /** One encoder's memory, as fields between bars. */
  private static final class Facts implements Memory {
    private final Map<String, String> facts = new ConcurrentSkipListMap<>();

    void read(String text) {
      List<String> fields = Splitter.on('|').splitToList(text);
      for (int i = 1; i < fields.size(); i += 2) {
        facts.put(fields.get(i - 1), fields.get(i));
      }
    }

    @Override
    public Optional<String> recall(String encoder, String key) {
      return Optional.ofNullable(facts.get(key));
    }

    @Override
    public boolean remember(String encoder, String key, String value) {
      facts.put(key, value);
      return true;
    }

    /** Without the long lists of entries, which would draw most of the damage. */
    @Override
    public String toString() {
      return facts.entrySet().stream()
          .filter(fact -> !Set.of("entries", "parameters").contains(fact.getKey()))
          .map(fact -> fact.getKey() + "|" + fact.getValue())
          .collect(Collectors.joining("|"));
    }
  }
}
