package org.encoderua.drivers.cia406;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.encoderua.drivers.core.Backoff;
import org.encoderua.drivers.core.CommandQueue;
import org.encoderua.drivers.core.Connection;
import org.encoderua.drivers.core.DeviceException;
import org.encoderua.drivers.core.DeviceException.Kind;
import org.encoderua.drivers.core.Diagnosis;
import org.encoderua.drivers.core.FlashBudget;
import org.encoderua.drivers.core.Memory;
import org.encoderua.drivers.core.Quality;
import org.encoderua.drivers.core.Settings;
import org.encoderua.drivers.core.Timebase;
import org.encoderua.drivers.core.Update;
import org.encoderua.drivers.profile.Bulletin;
import org.encoderua.drivers.profile.Reference;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** What an encoder's thread does: connect, serve until the device is lost, and try again. */
final class Supervisor<F extends Family> {
  private static final Logger LOG = LoggerFactory.getLogger(Supervisor.class);
  private static final int ALARM_READS_PER_SETTINGS_READ = 8;

  /** A device that is online, with the procedures on it. */
  record Contact<F extends Family>(Device<F> device, Commands<F> commands) {}

  private final EncoderOptions<F> options;
  private final Recognition<F> recognition;
  private final Transport<F> transport;
  private final CommandQueue queue;
  private final Connection connection;
  private final Consumer<Update> out;
  private final Timebase time;
  private final ProcessData data;
  private final Reference reference;
  private final FlashBudget flash;
  private final Backoff backoff = new Backoff();
  private final Arrivals arrivals;
  private final Emergencies emergencies;
  private final Unstored unstored;
  private final Bulletin bulletin;
  private @Nullable Contact<F> contact;
  private boolean stranded;
  private @Nullable Settings lastSeen;

  /** A refused configuration is not tried again on the same device: each try writes to it. */
  private @Nullable Refusal refusal;

  private record Refusal(Identity identity, DeviceException cause) {}

  Supervisor(
      EncoderOptions<F> options,
      Recognition<F> recognition,
      Transport<F> transport,
      CommandQueue queue,
      Connection connection,
      Consumer<Update> out,
      Memory memory,
      Timebase time) {
    this.options = options;
    this.recognition = recognition;
    this.transport = transport;
    this.queue = queue;
    this.connection = connection;
    this.out = out;
    this.time = time;
    data =
        new ProcessData(out, transport.interval(), transport.timeout(), transport.isCyclic(), time);
    bulletin = new Bulletin(options.name(), out, time);
    emergencies = new Emergencies(options.name(), connection, bulletin);
    arrivals = new Arrivals(data, emergencies, queue, connection);
    unstored = new Unstored(options.name(), memory);
    reference = new Reference(options.name(), memory);
    flash = new FlashBudget(options.flashWritesPerMinute(), time);
  }

  Transport.Listener listener() {
    return arrivals;
  }

  /** Runs until the thread is interrupted. */
  void run() {
    try {
      // The bus opens its link meanwhile, which is no outage yet.
      arrivals.awaitAppearance(transport.timeout());
      while (!Thread.currentThread().isInterrupted()) {
        try {
          serve(connectOrAwaitRepair().device());
        } catch (DeviceException e) {
          offline(e);
        } catch (RuntimeException e) {
          LOG.error("{} failed", options.name(), e);
          offline(new DeviceException(Kind.NO_COMMUNICATION, "internal error: " + e));
        }
        arrivals.awaitAppearance(backoff.next());
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } finally {
      offline(new DeviceException(Kind.NO_COMMUNICATION, "the server is stopping"));
    }
  }

  /** For jobs, which run on the encoder's thread. */
  Contact<F> contact() throws DeviceException {
    if (!stranded) {
      data.requireOpen();
    }
    return Objects.requireNonNull(contact);
  }

  /** A device that answers but refuses to operate still takes the commands that may mend it. */
  private Contact<F> connectOrAwaitRepair() throws DeviceException, InterruptedException {
    while (true) {
      try {
        return connect();
      } catch (DeviceException e) {
        if (contact == null || e.isSilence() || !transport.isCyclic()) {
          throw e;
        }
        report(e);
        data.keepClosed(e);
        queue.open();
      }
      stranded = true;
      try {
        emergencies.log(requireNonNull(contact).device().family());
        transport.pause();
        // The emergency with which some devices refuse must not cut the pause short.
        long end = time.nanos() + backoff.next().toNanos();
        CommandQueue.Job<?> job = null;
        while (job == null && end - time.nanos() > 0) {
          job = queue.next(Duration.ofNanos(end - time.nanos()));
        }
        if (job != null) {
          job.runWhileTrusted();
        }
      } finally {
        stranded = false;
      }
      if (data.settings().isPresent()) {
        data.close(Quality.CHANGING);
      }
    }
  }

  private Contact<F> connect() throws DeviceException {
    contact = null;
    data.expectDevice();
    reach();
    Identity identity = Identity.read(transport.sdo());
    if (refusal != null && refusal.identity().equals(identity)) {
      throw refusal.cause();
    }
    F family = recognition.familyOf(identity);
    transport.admit(identity);
    Transport.PowerOn powerOn = transport.takePowerOn();
    boolean mayBeFresh = powerOn != Transport.PowerOn.NO;
    if (mayBeFresh) {
      emergencies.forget();
    }
    // Another master tells only that it was away, which a pulled cable does too.
    boolean isPolled = transport instanceof PolledTransport;
    // To forget defaults that still wait would promise a preset that they then erase.
    boolean restoreInDoubt =
        !isPolled && powerOn == Transport.PowerOn.PERHAPS && unstored.hasRestore();
    if (mayBeFresh && !isPolled && !restoreInDoubt && !transport.hasKeptRunning(family)) {
      poweredOn();
    }
    transport.pause();
    Dictionary dictionary = recognition.complete(identity, family, transport.dictionary(family));
    transport.expect(dictionary.entries());
    out.accept(
        new Update.Identified(
            Recognition.modelOf(family, dictionary), identity.nameplate(family, dictionary)));
    Device<F> device = deviceOf(identity, family, dictionary);
    Commands<F> commands =
        new Commands<>(options, device, transport, data, reference, unstored, flash, time);
    // So that a preset which the configured parameters erase does not go unnoticed.
    Settings found = device.readConversion().settings();
    if (mayBeFresh && isPolled && lastSeen != null && !found.sameReference(lastSeen)) {
      poweredOn();
    }
    if (restoreInDoubt && unstored.differs(identity, found)) {
      poweredOn();
    }
    if (found.presetMark() != 0) {
      reference.check(identity.serialText(), found);
    }
    dictionary.setWitness(
        (entry, before, value, failure) ->
            out.accept(new Update.Configured(time.now(), entry.id(), before, value, failure)));
    try {
      commands.applyConfiguration();
    } catch (DeviceException e) {
      if (e.isSilence() || e.kind() == Kind.TOO_OFTEN) {
        throw e;
      }
      String text = "a configured parameter cannot be set: " + e.getMessage();
      refusal = new Refusal(identity, new DeviceException(Kind.CONFIGURATION, text));
      throw refusal.cause();
    } finally {
      dictionary.setWitness(null);
    }
    Contact<F> made = new Contact<>(device, commands);
    contact = made;
    bulletin.forget();
    device.prepare();
    // That can take seconds, and no command may run long after it was given. But whoever sees the
    // first value may give one at once.
    queue.shut(new DeviceException(Kind.WRONG_STATE, "it has only now come into operation"));
    queue.open();
    publishDiagnoses();
    device.go();
    connection.online(identity + " as " + family.id());
    return made;
  }

  /** The compensation of the remainder begins or ends now, which may move the position. */
  private void poweredOn() {
    if (unstored.hasRestart()) {
      reference.doubt(Cia406.OPERATING_PARAMETERS.toString());
    }
    unstored.poweredOn();
  }

  /** Another master notices a loss later than we do, but then knows its cause. */
  private void reach() throws DeviceException {
    try {
      transport.contact();
    } catch (DeviceException e) {
      if (transport instanceof PolledTransport) {
        connection.expectReason(String.valueOf(e.getMessage()));
      }
      throw e;
    }
  }

  private Device<F> deviceOf(Identity identity, F family, Dictionary dictionary)
      throws DeviceException {
    SpeedUnit unit = options.speedUnit();
    if (!(transport instanceof PolledTransport<F> polled)) {
      return new Device<>(identity, family, dictionary, transport, data, unit, time);
    }
    Consumer<Settings> presetByMaster =
        settings -> {
          LOG.info("{}: its master has preset it to {}", options.name(), settings.presetValue());
          reference.accept(identity.serialText(), settings);
        };
    return new PolledDevice<>(
        identity, family, dictionary, polled, data, unit, out, presetByMaster, time);
  }

  private void serve(Device<F> device) throws DeviceException, InterruptedException {
    // Emergencies can be lost, and not every device says when an alarm has gone.
    long alarmPeriod = transport.timeout().toNanos() * 5 / 8;
    long alarmsRead = time.nanos();
    long settingsRead = alarmsRead;
    while (true) {
      data.requireOpen();
      boolean alarmsAreDue = time.nanos() - alarmsRead >= alarmPeriod;
      if (alarmsAreDue) {
        device.fetchEmergencies();
      }
      boolean emergency = emergencies.log(device.family());
      if (emergency || alarmsAreDue) {
        alarmsRead = time.nanos();
        device.readAlarms(emergency);
        emergencies.settle(device.verdict());
      }
      if (time.nanos() - settingsRead >= ALARM_READS_PER_SETTINGS_READ * alarmPeriod) {
        settingsRead = time.nanos();
        if (device.settingsHold()) {
          backoff.reset();
          connection.steady();
          transport.steady(device.identity());
        }
      }
      publishDiagnoses();
      device.refresh();
      long wait = Math.min(device.nanosUntilDue(), alarmsRead + alarmPeriod - time.nanos());
      CommandQueue.Job<?> job = queue.next(Duration.ofNanos(Math.max(0, wait)));
      if (job != null) {
        job.runWhileTrusted();
      }
    }
  }

  /** Publishes what is wrong, if that has changed. Does nothing while the device is away. */
  void publishDiagnoses() {
    Optional<Settings> settings = data.settings();
    if (contact == null || settings.isEmpty()) {
      return;
    }
    lastSeen = settings.get();
    unstored.see(contact.device().identity(), settings.get());
    List<Diagnosis> active = new ArrayList<>(contact.device().diagnoses());
    active.addAll(emergencies.active());
    reference
        .check(contact.device().identity().serialText(), settings.get())
        .ifPresent(active::add);
    active.addAll(unstored.notices());
    bulletin.publish(active, emergencies.takeFleeting());
  }

  private void offline(DeviceException cause) {
    if (contact != null) {
      // They are of this spell, and must not pass for news of the next.
      emergencies.log(contact.device().family());
    }
    contact = null;
    if (cause.isSilence()) {
      refusal = null;
    }
    Kind kind =
        cause.isSilence()
            ? Kind.NO_COMMUNICATION
            : cause.kind() == Kind.SENSOR_FAILURE ? Kind.SENSOR_FAILURE : Kind.CONFIGURATION;
    queue.shut(new DeviceException(kind, String.valueOf(cause.getMessage())));
    transport.release();
    report(cause);
  }

  private void report(DeviceException cause) {
    String reason = String.valueOf(cause.getMessage());
    Quality quality =
        cause.isSilence()
            ? Quality.NO_COMMUNICATION
            : cause.kind() == Kind.SENSOR_FAILURE
                ? Quality.SENSOR_FAILURE
                : Quality.CONFIGURATION_ERROR;
    if (!transport.linkIsUp() || Thread.currentThread().isInterrupted()) {
      connection.cutOff(reason);
    } else {
      connection.failed(
          quality == Quality.CONFIGURATION_ERROR
              ? Connection.State.MISCONFIGURED
              : Connection.State.OFFLINE,
          reason);
    }
    data.close(quality);
  }
}
