package org.encoderua.drivers.cia406.ads;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.function.LongConsumer;
import org.encoderua.drivers.ads.AdsDevice;
import org.encoderua.drivers.ads.AdsTarget;
import org.encoderua.drivers.cia406.Dictionary;
import org.encoderua.drivers.cia406.Family;
import org.encoderua.drivers.cia406.Identity;
import org.encoderua.drivers.cia406.PolledTransport;
import org.encoderua.drivers.cia406.ValueRules;
import org.encoderua.drivers.core.CommandQueue.Work;
import org.encoderua.drivers.core.DeviceException;
import org.encoderua.drivers.core.DeviceException.Kind;
import org.encoderua.drivers.core.Parameter;
import org.encoderua.drivers.core.Timebase;
import org.encoderua.drivers.sdo.Address;
import org.encoderua.drivers.sdo.DeviceListener;
import org.encoderua.drivers.sdo.Emergency;
import org.encoderua.drivers.sdo.SdoChannel;
import org.jspecify.annotations.Nullable;

/** Carries the profile over one device that TwinCAT runs. */
final class AdsTransport<F extends Family> implements PolledTransport<F>, DeviceListener {
  private final DeviceKeys<F> keys;
  private final Access access;
  private final AdsTarget target;
  private final AdsDevice device;
  private final AdsSdo sdo;
  private final Pulse pulse;
  private @Nullable Listener listener;
  private volatile @Nullable LongConsumer ticks;

  /** What the bus's keys let us do to TwinCAT's devices beyond looking. */
  record Access(String bus, boolean commands, boolean emergencies) {}

  AdsTransport(DeviceKeys<F> keys, Access access, AdsTarget target, Timebase time) {
    this.keys = keys;
    this.access = access;
    this.target = target;
    device = keys.fieldbus().device(target, keys, time);
    sdo = new AdsSdo(device, this::admitWrite);
    pulse = new Pulse(keys.timeout().dividedBy(2), time);
  }

  @Override
  public void listen(Listener to) {
    listener = to;
    target.listen(this);
  }

  @Override
  public boolean linkIsUp() {
    return target.isUp();
  }

  @Override
  public Duration interval() {
    return keys.interval();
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
  public void requireOperating() throws DeviceException {
    device.requireOperating();
  }

  @Override
  public void requireMeasuring(F family, Dictionary dictionary, ValueRules rules)
      throws DeviceException {
    Optional<Address> latchTime = keys.fieldbus().latchTime(family);
    if (latchTime.isPresent() && !rules.meaningless().contains(latchTime.get())) {
      pulse.await(dictionary, latchTime.get());
    }
  }

  @Override
  public void admit(Identity identity) throws DeviceException {
    keys.fieldbus().admit(keys, sdo);
  }

  @Override
  public PowerOn takePowerOn() {
    return device.takeAbsence() ? PowerOn.PERHAPS : PowerOn.NO;
  }

  @Override
  public Dictionary dictionary(F family) throws DeviceException {
    sdo.expect(family);
    return keys.fieldbus().dictionary(family, sdo);
  }

  @Override
  public void expect(Map<Address, Parameter> entries) {
    sdo.expectAlso(entries);
  }

  @Override
  public ValueRules rules(F family, Dictionary dictionary) throws DeviceException {
    return keys.fieldbus().rules(family, dictionary, sdo);
  }

  @Override
  public <T> T noting(Map<Address, byte[]> notes, Work<T> work) throws DeviceException {
    return sdo.noting(notes, work);
  }

  @Override
  public void fetchEmergencies() throws DeviceException {
    if (access.emergencies()) {
      device.takeEmergencies().forEach(this::emergency);
    }
  }

  @Override
  public void watch(LongConsumer newTicks) {
    ticks = newTicks;
  }

  @Override
  public void release() {
    ticks = null;
    pulse.forget();
    sdo.expect(null);
  }

  @Override
  public void requireCommands() throws DeviceException {
    if (!access.commands()) {
      throw new DeviceException(
          Kind.READ_ONLY,
          "the encoder is TwinCAT's, and bus %s is read-only; set commands: true to allow this"
              .formatted(access.bus()));
    }
  }

  @Override
  public boolean governs(F family, Address address) {
    return keys.fieldbus().governs(family, address);
  }

  @Override
  public void requireWritable(F family, Address address, boolean needsPause)
      throws DeviceException {
    Optional<String> objection = keys.fieldbus().objection(family, address);
    if (objection.isPresent()) {
      throw new DeviceException(Kind.READ_ONLY, objection.get());
    }
    if (needsPause) {
      throw new DeviceException(
          Kind.WRONG_STATE,
          "this encoder takes %s only in PRE-OP, and its state is TwinCAT's; write it from there"
              .formatted(address));
    }
  }

  /** Whatever the procedures above may have overlooked. */
  private void admitWrite(Address address) throws DeviceException {
    requireCommands();
    if (Fieldbus.isOfCommunication(address)) {
      throw new DeviceException(Kind.READ_ONLY, Fieldbus.setByTwincat(address));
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
    LongConsumer watcher = ticks;
    if (watcher != null) {
      watcher.accept(now);
    }
  }
}
