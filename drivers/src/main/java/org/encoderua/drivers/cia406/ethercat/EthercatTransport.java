package org.encoderua.drivers.cia406.ethercat;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Comparators;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.encoderua.drivers.cia406.Cia406;
import org.encoderua.drivers.cia406.Dictionary;
import org.encoderua.drivers.cia406.Identity;
import org.encoderua.drivers.cia406.Latch;
import org.encoderua.drivers.cia406.Transport;
import org.encoderua.drivers.cia406.ValueRules;
import org.encoderua.drivers.core.DeviceException;
import org.encoderua.drivers.core.DeviceException.Kind;
import org.encoderua.drivers.ethercat.EthercatMaster;
import org.encoderua.drivers.ethercat.Passage;
import org.encoderua.drivers.ethercat.ProcessImage;
import org.encoderua.drivers.ethercat.Slave;
import org.encoderua.drivers.sdo.Address;
import org.encoderua.drivers.sdo.Emergency;
import org.encoderua.drivers.sdo.PdoMapping;
import org.encoderua.drivers.sdo.SdoChannel;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Carries the profile over one EtherCAT slave. */
final class EthercatTransport implements Transport<EthercatFamily>, Slave.Listener {
  private static final Logger LOG = LoggerFactory.getLogger(EthercatTransport.class);

  /** A mailbox is too slow to be read in every cycle. */
  private static final Duration SHORTEST_POLLING = Duration.ofMillis(20);

  private final SlaveKeys keys;
  private final String name;
  private final Lineup lineup;
  private final Slave slave;
  private final WatchedSdo sdo;
  private @Nullable Listener listener;
  private Optional<Integer> writtenPdo = Optional.empty();
  private PdoMapping mapping = new PdoMapping(List.of());
  private volatile @Nullable Latches latches;
  private boolean toldOfOutputs;

  EthercatTransport(
      SlaveKeys keys, EthercatMaster master, Set<EthercatFamily> families, Lineup lineup) {
    this.keys = keys;
    name = keys.encoder().name();
    this.lineup = lineup;
    slave =
        master.addSlave(
            new Slave.Options(
                keys.selector(),
                keys.operation().is(Sync.DC),
                keys.zeroOutputs(),
                keys.timeout(),
                identity ->
                    families.stream()
                        .filter(family -> family.recognises(identity))
                        .flatMap(family -> family.alStatusCodes().stream())
                        .toList()),
            this);
    sdo = new WatchedSdo(slave, keys.timeout());
  }

  @Override
  public void listen(Listener to) {
    listener = to;
  }

  @Override
  public boolean linkIsUp() {
    return slave.lineIsUp();
  }

  @Override
  public boolean isCyclic() {
    return true;
  }

  @Override
  public Duration interval() {
    return Comparators.max(keys.operation().cycle(), SHORTEST_POLLING);
  }

  @Override
  public Duration settling() {
    return Comparators.max(Transport.super.settling(), keys.operation().cycle().multipliedBy(2));
  }

  @Override
  public Duration timeout() {
    return keys.timeout();
  }

  @Override
  public SdoChannel sdo() {
    return sdo;
  }

  @Override
  public void contact() throws DeviceException {
    slave.contact();
  }

  @Override
  public PowerOn takePowerOn() throws DeviceException {
    return slave.takePowerOn() ? PowerOn.YES : PowerOn.NO;
  }

  @Override
  public void admit(Identity identity) throws DeviceException {
    lineup.admit(keys, identity, slave.line());
  }

  @Override
  public void steady(Identity identity) {
    lineup.note(keys, slave.line());
  }

  @Override
  public Dictionary dictionary(EthercatFamily family) throws DeviceException {
    return family.dictionary(sdo, slave.information());
  }

  @Override
  public ValueRules rules(EthercatFamily family, Dictionary dictionary) throws DeviceException {
    return family.rules(operation(family), mapping, dictionary);
  }

  private Operation operation(EthercatFamily family) {
    Operation configured = keys.operation();
    return configured.withPdo(configured.pdo().or(() -> writtenPdo)).orSync(family.usualSync());
  }

  @Override
  public void pause() throws DeviceException {
    slave.preOperational();
  }

  @Override
  public List<PdoMapping> prepare(
      EthercatFamily family, Dictionary dictionary, boolean storesByItself) throws DeviceException {
    try {
      operate(family, dictionary);
    } catch (DeviceException e) {
      if (!e.isSilence()) {
        // A client's choice must not keep the device from ever starting again.
        writtenPdo = Optional.empty();
      }
      throw e;
    }
    return List.of(mapping);
  }

  private void operate(EthercatFamily family, Dictionary dictionary) throws DeviceException {
    Operation operation = operation(family);
    requirePossible(family, operation);
    Optional<Integer> pdo =
        operation.pdo().isPresent() ? operation.pdo() : family.usualPdo(operation, dictionary);
    ProcessImage image = slave.pdos().arrange(pdo);
    Sync sync = Synchronisation.set(operation, dictionary);
    family.followCycle(operation, dictionary, sdo);
    if (image.outputLength() > 0 && !keys.zeroOutputs() && !toldOfOutputs) {
      toldOfOutputs = true;
      LOG.info("{}: stays in SAFE-OP, since its outputs might set off a preset", name);
    }
    slave.operate(image);
    mapping = image.mapping();
    latches = new Latches(name, sync, operation.cycle(), timeout(), mapping, family.latchTime());
  }

  private static void requirePossible(EthercatFamily family, Operation operation)
      throws DeviceException {
    Optional<String> objection = SlaveKeys.objection(family, operation);
    if (objection.isPresent()) {
      throw new DeviceException(Kind.CONFIGURATION, objection.get());
    }
  }

  @Override
  public void start() throws DeviceException {
    slave.deliver();
  }

  @Override
  public void release() {
    slave.release();
  }

  @Override
  public boolean governs(EthercatFamily family, Address address) {
    return SlaveKeys.isGoverned(family, address);
  }

  @Override
  public void write(EthercatFamily family, Dictionary dictionary, Address address, long value)
      throws DeviceException {
    if (!address.equals(Operation.ASSIGNED_PDO) || keys.operation().pdo().isPresent()) {
      throw new DeviceException(Kind.CONFIGURATION, SlaveKeys.setByKeys(address));
    }
    Optional<Integer> pdo = Optional.of((int) value);
    if (!dictionary.has(Address.of((int) value)) || value >> 9 != 0x1A00 >> 9) {
      throw new DeviceException(Kind.INVALID_VALUE, "the device has no PDO %04X".formatted(value));
    }
    requirePossible(family, operation(family).withPdo(pdo));
    slave.pdos().arrange(pdo);
    writtenPdo = pdo;
  }

  @Override
  public void applyFixed(EthercatFamily family, Dictionary dictionary) throws DeviceException {
    Map<Address, Long> configured = keys.encoder().parameters();
    for (Address address : configured.keySet()) {
      if (governs(family, address)) {
        throw new DeviceException(Kind.CONFIGURATION, SlaveKeys.setByKeys(address));
      }
    }
    for (Map.Entry<Address, Long> better : family.betterDefaults(dictionary).entrySet()) {
      if (!configured.containsKey(better.getKey())) {
        LOG.info("{}: writing {} to {}", name, better.getValue(), better.getKey());
        dictionary.write(better.getKey(), better.getValue());
      }
    }
  }

  @Override
  public void forgetWrites() {
    writtenPdo = Optional.empty();
  }

  @Override
  public void restore(EthercatFamily family, Dictionary dictionary) throws DeviceException {
    if (!family.restartsOnRestore()) {
      Transport.super.restore(family, dictionary);
      return;
    }
    long serial = dictionary.read(Cia406.SERIAL);
    try {
      Transport.super.restore(family, dictionary);
    } catch (DeviceException e) {
      // It may restart before its reply is read. What it holds afterwards tells the outcome.
      if (e.kind() != Kind.OUTCOME_UNKNOWN) {
        throw e;
      }
    }
    try {
      slave.awaitRestart();
      dictionary.confirm(Cia406.SERIAL, serial);
    } catch (DeviceException e) {
      throw new DeviceException(
          Kind.OUTCOME_UNKNOWN, "it has not come back from its restart: " + e.getMessage());
    }
  }

  @Override
  public void inputs(byte[] data, Passage passage) {
    Optional<Latch> latch = requireNonNull(latches).of(data, passage);
    if (latch.isPresent()) {
      requireNonNull(listener).processData(0, data, latch);
    }
  }

  @Override
  public void appeared() {
    requireNonNull(listener).appeared();
  }

  @Override
  public void lost(String reason) {
    requireNonNull(listener).lost(reason);
  }

  @Override
  public void emergency(Emergency emergency) {
    requireNonNull(listener).emergency(emergency);
  }

  @Override
  public void tick(long now) {
    sdo.check(now, requireNonNull(listener));
    listener.tick(now);
  }
}
