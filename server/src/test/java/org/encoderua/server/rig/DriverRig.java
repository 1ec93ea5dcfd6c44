package org.encoderua.server.rig;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import com.google.inject.Injector;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.encoderua.drivers.core.Bus;
import org.encoderua.drivers.core.DeviceException;
import org.encoderua.drivers.core.DeviceException.Kind;
import org.encoderua.drivers.core.Feed;
import org.encoderua.drivers.core.LineSlave;
import org.encoderua.drivers.core.Memory;
import org.encoderua.drivers.core.Quality;
import org.encoderua.server.config.Config;
import org.encoderua.server.config.ConfigException;
import org.encoderua.server.config.ConfigReader;
import org.encoderua.server.storage.VolatileMemory;
import org.encoderua.simulator.canopen.SimulatedNode;
import org.junit.jupiter.api.AfterEach;

/** The drivers without the OPC UA server, on a simulated bus. */
public abstract class DriverRig {
  /** Where the simulated shafts stand, in an AC58's counts. */
  protected static final long UNSET = 821_248;

  protected final Wire wire = new Wire();
  protected final Log log = new Log();
  protected final Memory memory = new VolatileMemory();
  protected List<Bus> buses = List.of();

  /** The first of them. */
  protected Bus bus;

  protected volatile List<LineSlave> slaves = List.of();
  private Thread delivery;
  private Feed latestFeed;

  /** Starts the encoder E at node 1, with further keys, and waits for its position. */
  protected Probe online(String keys) throws ConfigException {
    return start(keys).await(Quality.GOOD);
  }

  protected Probe start(String keys) throws ConfigException {
    return startBus("link: memory:bus", "name: E, node-id: 1, " + keys).get(0);
  }

  protected List<Probe> startBus(String busKeys, String... encoders) throws ConfigException {
    return startAny("name: can0, type: canopen, " + busKeys, encoders);
  }

  protected List<Probe> startAny(String busKeys, String... encoders) throws ConfigException {
    // Longer than the default, so that a stall of the test machine is no outage.
    String list =
        Stream.of(encoders)
            .map(keys -> "{" + (keys.contains("timeout") ? "" : "timeout: 2s, ") + keys + "}")
            .collect(Collectors.joining(", "));
    return startPlant("{" + busKeys + ", encoders: [" + list + "]}");
  }

  /** Starts these buses, each given as a block, and returns all their encoders. */
  protected List<Probe> startPlant(String... blocks) throws ConfigException {
    String text = "buses: [" + String.join(", ", blocks) + "]";
    Config config = drivers().getInstance(ConfigReader.class).parse(text, "test", Path.of(""));
    Feed feed = new Feed(100_000);
    latestFeed = feed;
    buses = config.buses().stream().map(each -> each.plan().create(feed, memory)).toList();
    bus = buses.get(0);
    buses.forEach(each -> each.reportTo(found -> slaves = found));
    List<Probe> probes =
        buses.stream().flatMap(each -> each.encoders().stream()).map(Probe::new).toList();
    delivery =
        new Thread(
            () -> {
              try {
                while (true) {
                  feed.take(Duration.ZERO).forEach(Runnable::run);
                }
              } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
              }
            });
    delivery.start();
    buses.forEach(Bus::start);
    return probes;
  }

  /** Waits until the probes have all that was published. */
  protected void awaitFeed() {
    CompletableFuture<Boolean> delivered = new CompletableFuture<>();
    latestFeed.then(() -> delivered.complete(true));
    delivered.orTimeout(30, TimeUnit.SECONDS).join();
  }

  protected Injector drivers() {
    return wire.drivers();
  }

  protected void stop() {
    if (bus != null) {
      buses.forEach(Bus::close);
      delivery.interrupt();
      bus = null;
    }
  }

  protected static void powerCycle(SimulatedNode node, Probe probe) {
    long reconnects = probe.encoder.connection().reconnects();
    node.setPowered(false);
    node.setPowered(true);
    probe.awaitReconnects(reconnects + 1);
  }

  protected static void assertFails(Kind kind, String text, ThrowingCallable command) {
    DeviceException failure = catchThrowableOfType(DeviceException.class, command);
    assertThat(failure).as("the failure").isNotNull().hasMessageContaining(text);
    assertThat(failure.kind()).isEqualTo(kind);
  }

  @AfterEach
  protected void tearDown() {
    stop();
    wire.close();
    log.close();
    assertThat(log.with("ERROR ")).isEmpty();
  }
}
