package org.encoderua.server.model;

import static org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.Unsigned.ulong;

import java.util.List;
import org.eclipse.milo.opcua.sdk.server.Session;
import org.eclipse.milo.opcua.stack.core.NodeIds;
import org.eclipse.milo.opcua.stack.core.types.builtin.DataValue;
import org.encoderua.drivers.core.Encoder;
import org.encoderua.drivers.core.Feed;
import org.encoderua.drivers.core.Model;
import org.encoderua.drivers.core.Quality;
import org.encoderua.drivers.core.Quantity;
import org.encoderua.drivers.core.Update;
import org.encoderua.server.config.Axis;
import org.encoderua.server.events.Source;
import org.encoderua.server.history.Series;
import org.encoderua.server.space.Instance;
import org.encoderua.server.types.Di;
import org.encoderua.server.types.OwnTypes;

/** One encoder under DeviceSet. It takes the encoder's updates, on the feed's thread. */
final class EncoderObject implements Feed.Bulk {
  private final Instance device;
  private final ChannelLock lock;
  private final SignalVariables signals;
  private final ChannelNodes channel;
  private final ProfidriveNodes profidrive;
  private final ParameterNodes parameters;
  private final NameplateNodes nameplate;
  private final HealthNodes health;
  private final KeptVariables kept;
  private final EncoderAlarms alarms;
  private final ChangeEvents changes;
  private final Replacements replacements;
  private volatile boolean stopping;

  EncoderObject(Encoder encoder, Axis axis, Surroundings around) {
    Feed feed = around.feed();
    Model model = encoder.initialModel();
    device =
        around
            .space()
            .instantiate(
                Di.DEVICE_SET, NodeIds.HasComponent, encoder.name(), OwnTypes.profileType(model));
    Instance channelNode = device.child("Channel");
    lock = new ChannelLock(around.time());
    lock.showAs(channelNode.child("Lock"));

    signals = new SignalVariables(encoder, feed);
    signals.bind(Quantity.COUNTS, device.variable("Counts"), counts -> ulong((Long) counts));
    kept = new KeptVariables(around.historian(), axis);
    kept.keep(Quantity.COUNTS, device.child("Counts"));
    channel = new ChannelNodes(channelNode, axis, signals, kept);
    CommandPath path = new CommandPath(encoder, lock, feed, channel, device.variable("Counts"));
    profidrive = new ProfidriveNodes(channelNode, signals);
    parameters = new ParameterNodes(device.child(model.folder()), encoder, signals, path);
    nameplate = new NameplateNodes(device);
    health = new HealthNodes(device);
    around.historian().keep(device.child("DeviceHealth"), Series.Kind.STATE);
    alarms = new EncoderAlarms(around.alarms(), device, encoder.name());
    changes =
        new ChangeEvents(
            around.notifiers(), Source.at(device.id()), model.folder(), around.serverId());
    replacements = new Replacements(Source.at(device.id()), around);
    new BackupMethods(encoder, path, changes, around.time()).addTo(device);
    new DeviceMethods(encoder, path, alarms.logbook()).addTo(device);
    new ConfigMethods(encoder, path, around.memory(), channel, channelNode).add();
    encoder
        .controls()
        .ifPresent(
            controls ->
                new ProfidriveMethods(controls, path, encoder.connection(), alarms.logbook())
                    .addTo(device));
    ConnectionNodes.bind(device.child("Connection"), encoder.connection());
    fit(model);
  }

  private void fit(Model model) {
    channel.fit(model);
    profidrive.fit(model);
    parameters.fit(model);
    device.retype(OwnTypes.typeOf(model));
  }

  /** The outage that closing its bus brings is no alarm. */
  void stop() {
    stopping = true;
  }

  void sessionClosed(Session session) {
    lock.exit(session);
  }

  @Override
  public void acceptAll(List<Update.Sample> samples) {
    signals.show(samples);
  }

  @Override
  public void accept(Update update) {
    if (update instanceof Update.Sample sample) {
      signals.show(List.of(sample));
    } else if (update instanceof Update.Gap gap) {
      signals.gap(gap.time());
    } else if (update instanceof Update.Identified identified) {
      fit(identified.model());
      nameplate.show(identified.nameplate());
      replacements.identified(identified.nameplate());
    } else if (update instanceof Update.Started started) {
      kept.started(started.settings());
      channel.started(started.settings(), started.unknown());
      signals.started(started.pushed());
      health.started();
    } else if (update instanceof Update.Diagnosed diagnosed) {
      health.diagnosed(diagnosed.active());
    } else if (update instanceof Update.Configured configured) {
      changes.tell(configured);
    } else if (update instanceof Update.Overheard overheard) {
      changes.tell(overheard);
    } else if (update instanceof Update.Outage outage) {
      DataValue bad = Statuses.bad(Statuses.of(outage.quality()), outage.time());
      signals.outage(outage.quality(), outage.time());
      channel.outage(bad);
      health.outage(outage.quality());
      if (outage.quality() != Quality.CHANGING) {
        nameplate.outage(bad);
      }
    }
    if (!stopping) {
      alarms.accept(update);
    }
  }
}
