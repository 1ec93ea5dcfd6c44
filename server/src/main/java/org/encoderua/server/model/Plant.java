package org.encoderua.server.model;

import static java.util.Objects.requireNonNull;

import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.milo.opcua.sdk.server.OpcUaServer;
import org.eclipse.milo.opcua.sdk.server.Session;
import org.eclipse.milo.opcua.sdk.server.SessionListener;
import org.eclipse.milo.opcua.stack.core.NodeIds;
import org.encoderua.drivers.core.Bus;
import org.encoderua.drivers.core.Encoder;
import org.encoderua.drivers.core.Feed;
import org.encoderua.drivers.core.Memory;
import org.encoderua.drivers.core.Timebase;
import org.encoderua.server.alarms.AlarmList;
import org.encoderua.server.alarms.Notes;
import org.encoderua.server.config.Axis;
import org.encoderua.server.config.Config;
import org.encoderua.server.events.Notifiers;
import org.encoderua.server.space.Instance;
import org.encoderua.server.space.Space;
import org.encoderua.server.types.Declaration;
import org.encoderua.server.types.Namespace;
import org.encoderua.server.types.OwnTypes;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The configured buses and encoders, their nodes, and the thread that carries updates to those. */
@Singleton
public final class Plant implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(Plant.class);

  /** A second of 64 encoders at 1 kHz. */
  private static final int FEED_CAPACITY = 65_536;

  /** Waking for each sample would cost more than showing it. */
  private static final Duration GATHERING = Duration.ofMillis(10);

  private final Feed feed = new Feed(FEED_CAPACITY);
  private final List<Bus> buses = new ArrayList<>();
  private final List<EncoderObject> objects = new ArrayList<>();
  private final Historian historian;
  private final Thread delivery;

  @Inject
  Plant(
      Config config,
      OpcUaServer server,
      Space space,
      Memory memory,
      Historian historian,
      AlarmList alarms,
      Notes notes,
      Notifiers notifiers,
      Timebase time) {
    this.historian = historian;
    Surroundings around =
        new Surroundings(
            space,
            feed,
            memory,
            historian,
            alarms,
            notes,
            notifiers,
            server.getConfig().getApplicationUri(),
            time);
    Instance folder =
        space.instantiate(NodeIds.ObjectsFolder, NodeIds.Organizes, "Buses", NodeIds.FolderType);

    for (Config.BusConfig configured : config.buses()) {
      Bus bus = configured.plan().create(feed, memory);
      // A line closes last, so that the buses behind its terminals can shut those down.
      buses.add(configured.plan().carries() ? buses.size() : 0, bus);
      Instance node =
          folder.add(Declaration.object(Namespace.PLANT.name(bus.name()), OwnTypes.BUS_TYPE));
      ConnectionNodes.bind(node, bus.connection());
      node.variable("EstimatedLoad").setGood(Math.round(1000 * bus.estimatedLoad()) / 10.0);
      bus.canController()
          .ifPresent(controller -> ControllerNodes.bind(node.child("Controller"), controller));
      bus.reportTo(new LineNodes(node));
      for (Encoder encoder : bus.encoders()) {
        Axis axis = requireNonNull(configured.axes().get(encoder.name()));
        EncoderObject object = new EncoderObject(encoder, axis, around);
        encoder.deliverTo(object);
        objects.add(object);
      }
    }
    server
        .getSessionManager()
        .addSessionListener(
            new SessionListener() {
              @Override
              public void onSessionClosed(Session session) {
                objects.forEach(object -> object.sessionClosed(session));
              }
            });
    delivery = new Thread(() -> deliver(feed), "feed");
    delivery.setDaemon(true);
  }

  public void start() {
    delivery.start();
    buses.forEach(Bus::start);
    historian.start();
  }

  /** Runs a brief task once all that the buses have told so far is in the nodes. */
  public void afterUpdates(Runnable task) {
    feed.then(task);
  }

  private static void deliver(Feed feed) {
    try {
      while (true) {
        for (Runnable task : feed.take(GATHERING)) {
          try {
            task.run();
          } catch (RuntimeException e) {
            LOG.error("an update was not delivered", e);
          }
        }
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  @Override
  public void close() {
    historian.stop();
    objects.forEach(EncoderObject::stop);
    buses.forEach(Bus::close);
    feed.then(delivery::interrupt);
  }
}
