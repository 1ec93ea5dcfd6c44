package org.encoderua.drivers.cia406.can;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.encoderua.drivers.canopen.CanopenNode;
import org.encoderua.drivers.canopen.Cia301;
import org.encoderua.drivers.canopen.CobId;
import org.encoderua.drivers.cia406.Cia406;
import org.encoderua.drivers.cia406.Dictionary;
import org.encoderua.drivers.cia406.EncoderOptions;
import org.encoderua.drivers.cia406.Identity;
import org.encoderua.drivers.cia406.Transport;
import org.encoderua.drivers.cia406.can.NodeOptions.Transmission;
import org.encoderua.drivers.core.DeviceException;
import org.encoderua.drivers.core.DeviceException.Kind;
import org.encoderua.drivers.link.CanFrame;
import org.encoderua.drivers.sdo.Address;
import org.encoderua.drivers.sdo.PdoMapping;
import org.encoderua.drivers.sdo.SdoChannel;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Carries the profile over one CANopen node. */
final class CanopenTransport implements Transport<CanopenFamily> {
  private static final Logger LOG = LoggerFactory.getLogger(CanopenTransport.class);

  /** Generous, so that a pause of ours does not make the device give up on its master. */
  private static final long GUARD_TIMES_TO_LIVE = 25;

  private final EncoderOptions<CanopenFamily> encoder;
  private final Whereabouts whereabouts;
  private final String name;
  private final CanopenNode node;
  private final NodeOptions options;
  private final int bitrate;
  private final Duration syncPeriod;
  private final CommunicationEntries entries;
  private @Nullable Listener listener;
  private List<PdoSetup.Expected> pdos = List.of();
  private Duration heartbeat = Duration.ZERO;
  private Duration guardTime = Duration.ZERO;
  private int guardId;
  private boolean warnedOfFlood;
  private volatile boolean delivering;

  CanopenTransport(
      EncoderOptions<CanopenFamily> encoder,
      CanopenNode node,
      NodeOptions options,
      int bitrate,
      Duration syncPeriod,
      Whereabouts whereabouts) {
    this.encoder = encoder;
    this.whereabouts = whereabouts;
    name = encoder.name();
    this.node = node;
    this.options = options;
    this.bitrate = bitrate;
    this.syncPeriod = syncPeriod;
    entries = new CommunicationEntries(name, encoder.parameters());
  }

  @Override
  public void listen(Listener to) {
    listener = to;
    node.listen(to);
  }

  @Override
  public boolean linkIsUp() {
    return node.linkIsUp();
  }

  @Override
  public Duration interval() {
    return options.interval();
  }

  @Override
  public Duration timeout() {
    return options.timeout();
  }

  @Override
  public SdoChannel sdo() {
    return node.sdo();
  }

  @Override
  public void contact() throws DeviceException {
    node.contact();
  }

  @Override
  public PowerOn takePowerOn() {
    return node.takeBootUp() ? PowerOn.YES : PowerOn.PERHAPS;
  }

  @Override
  public boolean hasKeptRunning(CanopenFamily family) throws DeviceException {
    return family.forgetsGuardTime()
        && family.dictionary(sdo()).find(Cia301.GUARD_TIME).orElse(0) != 0;
  }

  @Override
  public void admit(Identity identity) throws DeviceException {
    whereabouts.admit(encoder, identity);
  }

  @Override
  public void steady(Identity identity) throws DeviceException {
    whereabouts.confirm(encoder, identity);
  }

  @Override
  public void pause() throws DeviceException {
    node.pause();
  }

  @Override
  public List<PdoMapping> prepare(
      CanopenFamily family, Dictionary dictionary, boolean storesByItself) throws DeviceException {
    Optional<String> objection = family.objection(options, bitrate);
    if (objection.isPresent()) {
      throw new DeviceException(Kind.CONFIGURATION, objection.get());
    }
    PdoSetup setup = new PdoSetup(options, syncPeriod, family, dictionary, entries);
    // Connecting must not write non-volatile memory unasked.
    if (!storesByItself || options.chosen()) {
      for (Map.Entry<Address, Long> layout : family.preferredLayout(dictionary).entrySet()) {
        entries.prefer(dictionary, layout.getKey(), layout.getValue());
      }
      setup.ask(family.pdos(dictionary));
      askForSupervision(dictionary);
    }
    pdos = setup.readBack(family.pdos(dictionary));
    if (!warnedOfFlood && pdos.stream().anyMatch(PdoSetup.Expected::unthrottled)) {
      warnedOfFlood = true;
      LOG.warn("{}: sends on every change with no inhibit time, which can flood the bus", name);
    }
    readSupervision(dictionary);
    routePdos();
    // A restart whose boot-up is lost leaves the node pre-operational, and so without PDOs. What is
    // read from here on therefore holds for every PDO that comes.
    node.start();
    if (!setup.readBack(family.pdos(dictionary)).equals(pdos)) {
      throw new DeviceException(
          Kind.NO_COMMUNICATION, "its PDOs have changed while it was started; has it restarted?");
    }
    return pdos.stream().map(PdoSetup.Expected::mapping).toList();
  }

  private void askForSupervision(Dictionary dictionary) throws DeviceException {
    long millis = options.guardTime().toMillis();
    entries.prefer(dictionary, Cia301.HEARTBEAT_TIME, millis);
    if (dictionary.find(Cia301.HEARTBEAT_TIME).orElse(0) == 0) {
      entries.prefer(dictionary, Cia301.GUARD_TIME, millis);
      entries.prefer(dictionary, Cia301.LIFE_TIME_FACTOR, GUARD_TIMES_TO_LIVE);
    }
  }

  private void readSupervision(Dictionary dictionary) throws DeviceException {
    heartbeat = Duration.ofMillis(dictionary.find(Cia301.HEARTBEAT_TIME).orElse(0));
    long guardMillis = dictionary.find(Cia301.GUARD_TIME).orElse(0);
    guardTime = guardMillis > 0 ? Duration.ofMillis(guardMillis) : options.guardTime();
    guardId =
        CobId.identifier(dictionary.find(Cia301.GUARD_COB_ID).orElse(CobId.NODE_STATE + node.id()));
    long emergencies = dictionary.find(Cia301.EMERGENCY_COB_ID).orElse(CobId.INVALID);
    if (CobId.isUsable(emergencies)) {
      node.receiveEmergencies(CobId.identifier(emergencies));
    }
  }

  private void routePdos() throws DeviceException {
    delivering = false;
    Listener to = Objects.requireNonNull(listener);
    for (int i = 0; i < pdos.size(); i++) {
      int place = i;
      int length = pdos.get(i).mapping().bytes();
      node.receive(
          pdos.get(i).cobId(),
          frame -> {
            if (frame.length() < length) {
              to.malformed();
            } else if (delivering) {
              to.processData(place, frame.bytes(), Optional.empty());
            }
          });
    }
  }

  @Override
  public void start() throws DeviceException {
    delivering = true;
    if (heartbeat.isZero()) {
      node.guard(guardId, guardTime);
    } else {
      node.expectHeartbeat(heartbeat);
    }
    for (PdoSetup.Expected pdo : pdos) {
      for (CanFrame trigger : pdo.triggers()) {
        boolean sharedSync = !trigger.remote() && options.transmission() == Transmission.SYNC;
        node.repeat(trigger, sharedSync ? syncPeriod : options.interval());
      }
    }
  }

  @Override
  public void release() {
    node.release();
  }

  @Override
  public boolean governs(CanopenFamily family, Address address) {
    return Cia301.governsCommunication(address)
        || address.equals(Cia406.CYCLIC_TIMER)
        || family.layoutEntries().contains(address);
  }

  @Override
  public void write(CanopenFamily family, Dictionary dictionary, Address address, long value)
      throws DeviceException {
    requireFreeIdentifier(dictionary, address, value);
    entries.fix(dictionary, address, value);
  }

  @Override
  public void applyFixed(CanopenFamily family, Dictionary dictionary) throws DeviceException {
    for (Map.Entry<Address, Long> fixed : entries.fixed().entrySet()) {
      try {
        if (governs(family, fixed.getKey())) {
          requireFreeIdentifier(dictionary, fixed.getKey(), fixed.getValue());
          entries.insist(dictionary, fixed.getKey(), fixed.getValue());
        }
      } catch (DeviceException e) {
        if (e.isSilence() || !entries.forget(fixed.getKey())) {
          throw e;
        }
        LOG.warn("{}: a value written earlier no longer holds: {}", name, e.getMessage());
      }
    }
  }

  @Override
  public void forgetWrites() {
    entries.forget();
  }

  /**
   * Two objects under one identifier would pass one's data off as the other's, and an AC58 that has
   * stored such a pair can no longer be addressed (its manual, 9.2.1).
   */
  private void requireFreeIdentifier(Dictionary dictionary, Address address, long value)
      throws DeviceException {
    int id = CobId.identifier(value);
    if (!Cia301.isCobId(address) || id == CobId.identifier(dictionary.read(address))) {
      return;
    }
    boolean ownGuardId = address.equals(Cia301.GUARD_COB_ID) && id == CobId.NODE_STATE + node.id();
    boolean taken = CobId.isRestricted(id) && !ownGuardId;
    taken |= node.ownerOf(id) != 0 && node.ownerOf(id) != node.id();
    for (Address other : dictionary.entries().keySet()) {
      taken |= Cia301.isCobId(other) && CobId.identifier(dictionary.find(other).orElse(0)) == id;
    }
    if (taken) {
      throw new DeviceException(
          Kind.INVALID_VALUE, "identifier 0x%03X is reserved or in use".formatted(id));
    }
  }
}
