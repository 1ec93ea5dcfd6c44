package org.encoderua.drivers.cia406.can;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.encoderua.drivers.canopen.Cia301;
import org.encoderua.drivers.canopen.CobId;
import org.encoderua.drivers.cia406.Cia406;
import org.encoderua.drivers.cia406.Dictionary;
import org.encoderua.drivers.core.DeviceException;
import org.encoderua.drivers.sdo.Address;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Writes the entries that govern communication. What the user has fixed must hold; what we would
 * merely like may be refused, and yields to the user's choice.
 */
final class CommunicationEntries {
  private static final Logger LOG = LoggerFactory.getLogger(CommunicationEntries.class);
  private static final Address FIRST_EVENT_TIMER = new Address(0x1800, 5);
  private static final int INHIBIT_TIME = 3;

  private final String encoder;
  private final Map<Address, Long> configured;
  private final Map<Address, Long> fixed;

  /** Each wish that a device refused or rounded, which is not worth another write. */
  private final Set<Attempt> inVain = new HashSet<>();

  private record Attempt(Address address, long wanted, long outcome) {}

  CommunicationEntries(String encoder, Map<Address, Long> configured) {
    this.encoder = encoder;
    this.configured = configured;
    fixed = new HashMap<>(configured);
  }

  boolean isFixed(Address address) {
    return fixed.containsKey(address) || fixed.containsKey(twinOf(address));
  }

  /** CiA 406 makes its cyclic timer and the first PDO's event timer one and the same. */
  private static Address twinOf(Address address) {
    if (address.equals(Cia406.CYCLIC_TIMER)) {
      return FIRST_EVENT_TIMER;
    }
    return address.equals(FIRST_EVENT_TIMER) ? Cia406.CYCLIC_TIMER : address;
  }

  Map<Address, Long> fixed() {
    return new TreeMap<>(fixed);
  }

  /** Writes an entry for the user, and keeps it. */
  void fix(Dictionary dictionary, Address address, long value) throws DeviceException {
    insist(dictionary, address, value);
    fixed.remove(twinOf(address));
    fixed.put(address, value);
  }

  /** Stops keeping an entry, and returns false if it is the configuration's. */
  boolean forget(Address address) {
    return !configured.containsKey(address) && fixed.remove(address) != null;
  }

  void forget() {
    fixed.clear();
    fixed.putAll(configured);
  }

  void insist(Dictionary dictionary, Address address, long value) throws DeviceException {
    long present = dictionary.read(address);
    if (present != value) {
      LOG.info("{}: writing {} to {}, which was {}", encoder, value, address, present);
      write(dictionary, address, present, value);
      dictionary.confirm(address, value);
    }
  }

  /** Sets an entry if the device has it and agrees, and the user has not fixed it. */
  void prefer(Dictionary dictionary, Address address, long value) throws DeviceException {
    long present = dictionary.find(address).orElse(value);
    if (isFixed(address)
        || present == value
        || inVain.contains(new Attempt(address, value, present))) {
      return;
    }
    try {
      write(dictionary, address, present, value);
    } catch (DeviceException e) {
      if (e.isSilence()) {
        throw e;
      }
      LOG.debug("{}: {}", encoder, e.getMessage());
    }
    long outcome = dictionary.find(address).orElse(value);
    if (outcome != value) {
      inVain.add(new Attempt(address, value, outcome));
    }
  }

  /** CiA 301 lets an identifier or an inhibit time change only while the object is switched off. */
  private static void write(Dictionary dictionary, Address address, long present, long value)
      throws DeviceException {
    boolean moves =
        Cia301.isSwitchableCobId(address) && CobId.identifier(present) != CobId.identifier(value);
    boolean inhibits = Cia301.isPdoParameter(address) && address.sub() == INHIBIT_TIME;
    if (!moves && !inhibits) {
      dictionary.write(address, value);
      return;
    }
    Address cobId = moves ? address : new Address(address.index(), 1);
    long before = dictionary.read(cobId);
    boolean switchedOff = (before & CobId.INVALID) == 0 && switchOff(dictionary, cobId, before);
    try {
      dictionary.write(address, value);
    } catch (DeviceException e) {
      if (switchedOff && !e.isSilence()) {
        dictionary.write(cobId, before);
      }
      throw e.undone("");
    }
    if (switchedOff && inhibits) {
      dictionary.write(cobId, before);
    }
  }

  /** Older devices have no such rule, and may refuse. */
  private static boolean switchOff(Dictionary dictionary, Address cobId, long present)
      throws DeviceException {
    try {
      dictionary.write(cobId, present | CobId.INVALID);
      return true;
    } catch (DeviceException e) {
      if (e.isSilence()) {
        throw e;
      }
      return false;
    }
  }
}
