package org.encoderua.drivers.cia406;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Lists;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.encoderua.drivers.core.DeviceException;
import org.encoderua.drivers.core.DeviceException.Kind;
import org.encoderua.drivers.core.Step;
import org.encoderua.drivers.sdo.Address;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Writes several parameters as a whole. Each is read first and written only if it differs, because
 * a write to the scaling erases the preset even when it changes nothing.
 */
final class ParameterChange {
  private static final Logger LOG = LoggerFactory.getLogger(ParameterChange.class);

  private final String encoder;
  private final Dictionary dictionary;
  private final Map<Address, Long> wanted;
  private final Map<Address, Long> found = new LinkedHashMap<>();

  /** Reads the present values. The order of the wanted ones is the order of writing. */
  ParameterChange(String encoder, Dictionary dictionary, Map<Address, Long> wanted)
      throws DeviceException {
    this.encoder = encoder;
    this.dictionary = dictionary;
    this.wanted = wanted;
    for (Address address : wanted.keySet()) {
      found.put(address, dictionary.read(address));
    }
  }

  boolean isNeeded() {
    return !found.equals(wanted);
  }

  /** The entries that are not as wanted. */
  List<Address> differing() {
    return wanted.keySet().stream().filter(entry -> touches(Set.of(entry))).toList();
  }

  boolean touches(Set<Address> entries) {
    return entries.stream().anyMatch(entry -> !Objects.equals(found.get(entry), wanted.get(entry)));
  }

  boolean flips(Address entry, long bits) {
    return ((found.getOrDefault(entry, 0L) ^ wanted.getOrDefault(entry, 0L)) & bits) != 0;
  }

  void apply() throws DeviceException {
    apply(() -> {});
  }

  /** The change is also rolled back if the trial fails. */
  void apply(Step trial) throws DeviceException {
    try {
      reach(wanted, List.copyOf(wanted.keySet()));
      trial.run();
    } catch (DeviceException e) {
      throw afterRollBack(e, () -> reach(found, Lists.reverse(List.copyOf(found.keySet()))));
    }
  }

  /** For the end of a command, since a restart that nobody noticed may have undone the change. */
  void confirm() throws DeviceException {
    confirm(wanted);
  }

  /**
   * Takes a change back, unless the device is silent, and returns its failure as that then stands.
   */
  static DeviceException afterRollBack(DeviceException failure, Step back) {
    if (failure.isSilence()) {
      return failure;
    }
    try {
      back.run();
    } catch (DeviceException second) {
      return new DeviceException(
          Kind.OUTCOME_UNKNOWN,
          failure.getMessage()
              + "; and the old values could not be put back: "
              + second.getMessage());
    }
    return failure.undone("");
  }

  /**
   * Devices check resolution and range against each other, or adjust one to the other, each in its
   * own way. So what is still wrong after the others have changed gets a second turn.
   */
  private void reach(Map<Address, Long> values, List<Address> order) throws DeviceException {
    if (order.size() > 1) {
      for (Address address : order) {
        offer(address, requireNonNull(values.get(address)));
      }
    }
    for (Address address : order) {
      bring(address, requireNonNull(values.get(address)));
    }
    confirm(values);
  }

  private void offer(Address address, long value) throws DeviceException {
    try {
      bring(address, value);
    } catch (DeviceException e) {
      if (e.kind() != Kind.INVALID_VALUE) {
        throw e;
      }
    }
  }

  /** Reads once more, since the device may have adjusted one entry to another. */
  private void bring(Address address, long value) throws DeviceException {
    long present = dictionary.read(address);
    if (present != value) {
      LOG.info("{}: writing {} to {}, which was {}", encoder, value, address, present);
      dictionary.write(address, value);
    }
  }

  private void confirm(Map<Address, Long> values) throws DeviceException {
    for (Map.Entry<Address, Long> entry : values.entrySet()) {
      dictionary.confirm(entry.getKey(), entry.getValue());
    }
  }
}
