package org.encoderua.server.faults;

import com.google.common.collect.Lists;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.encoderua.drivers.core.Bus;
import org.encoderua.drivers.core.Connection;
import org.encoderua.drivers.core.Encoder;
import org.encoderua.drivers.core.Feed;
import org.encoderua.drivers.core.Memory;
import org.encoderua.drivers.link.LinkException;
import org.encoderua.server.config.ConfigException;
import org.encoderua.server.config.ConfigReader;
import org.encoderua.server.storage.VolatileMemory;

/** The drivers on one segment, without the OPC UA server. */
final class Bench implements Drill.Console, AutoCloseable {
  final Segment segment;
  final Drill drill;
  private final Feed feed = new Feed(100_000);
  private final List<Bus> buses;
  private final Encoder victim;
  private final Thread delivery = new Thread(this::deliver);

  Bench(Route route, long seed) throws ConfigException, LinkException {
    segment = new Segment(route, seed);
    drill = new Drill(segment, this);
    Memory memory = new VolatileMemory();
    buses =
        Segment.drivers(List.of(segment))
            .getInstance(ConfigReader.class)
            .parse(Segment.configuration(List.of(segment)), "test", Path.of(""))
            .buses()
            .stream()
            .map(each -> each.plan().create(feed, memory))
            .toList();
    List<Encoder> encoders =
        buses.stream().<Encoder>flatMap(each -> each.encoders().stream()).toList();
    victim = encoders.get(0);
    victim.deliverTo(segment.victim::accept);
    encoders.get(1).deliverTo(segment.neighbour::accept);
  }

  void start() {
    delivery.start();
    buses.forEach(Bus::start);
  }

  private void deliver() {
    try {
      while (true) {
        feed.take(Duration.ZERO).forEach(Runnable::run);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  @Override
  public Order.Answer give(Order order) {
    return order.giveTo(victim);
  }

  @Override
  public void catchUp() {
    CompletableFuture<Boolean> delivered = new CompletableFuture<>();
    feed.then(() -> delivered.complete(true));
    delivered.orTimeout(30, TimeUnit.SECONDS).join();
  }

  @Override
  public boolean isInStep() {
    return true;
  }

  boolean isOnline() {
    return victim.connection().state() == Connection.State.ONLINE;
  }

  String lastError() {
    return victim.connection().lastError();
  }

  @Override
  public void close() {
    Lists.reverse(buses).forEach(Bus::close);
    delivery.interrupt();
    segment.close();
  }
}
