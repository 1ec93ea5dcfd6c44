package org.encoderua.drivers.core;

import java.util.Map;

/**
 * An entry of a device's own list of parameters.
 *
 * @param id its address as users know it; a dot parts a member from its group, as in 2000.01
 * @param groupName the name of the array or record that it belongs to, or empty
 * @param bits the meaning of single bits, by bit number
 * @param values the meaning of single values
 */
public record Parameter(
    String id,
    String groupName,
    String name,
    String description,
    ValueType type,
    Access access,
    Unit unit,
    Map<Integer, String> bits,
    Map<Long, String> values)
    implements Signal {

  /** Whether an entry can be written, and what a write does. */
  public enum Access {
    READ,
    WRITE,
    PRESET,
    STORE,
    RESTORE
  }

  /** The units that entries are in. */
  public enum Unit {
    NONE,
    COUNTS,
    MILLISECONDS,
    TENTHS_OF_MILLISECONDS,
    TENTHS_OF_HOURS,
    NANOSECONDS,
    CELSIUS
  }

  public Parameter withType(ValueType other) {
    return new Parameter(id, groupName, name, description, other, access, unit, bits, values);
  }

  /** Parameters are map keys for every sample, so their texts stay out of the hash. */
  @Override
  public int hashCode() {
    return id.hashCode();
  }

  @Override
  public String toString() {
    return id + " (" + name + ")";
  }
}
