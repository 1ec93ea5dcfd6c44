package org.encoderua.drivers.cia406;

import com.google.common.collect.Lists;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.encoderua.drivers.core.DeviceException;
import org.encoderua.drivers.core.DeviceException.Kind;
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

  void apply() throws DeviceException {
    try {
      for (Map.Entry<Address, Long> entry : wanted.entrySet()) {
        bring(entry.getKey(), entry.getValue());
      }
      confirm(wanted);
    } catch (DeviceException e) {
      if (e.isSilence()) {
        throw e;
      }
      rollBack(e);
      throw e;
    }
  }

  /** Goes backwards, and then forwards for what the device changed or refused on the way. */
  private void rollBack(DeviceException cause) throws DeviceException {
    try {
      for (Address address : Lists.reverse(List.copyOf(found.keySet()))) {
        try {
          bring(address, Objects.requireNonNull(found.get(address)));
        } catch (DeviceException e) {
          if (e.isSilence()) {
            throw e;
          }
        }
      }
      for (Map.Entry<Address, Long> entry : found.entrySet()) {
        bring(entry.getKey(), entry.getValue());
      }
      confirm(found);
    } catch (DeviceException e) {
      throw new DeviceException(
          Kind.OUTCOME_UNKNOWN,
          cause.getMessage() + "; and the old values could not be put back: " + e.getMessage());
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
