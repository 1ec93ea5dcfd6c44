package org.encoderua.drivers.cia406.ads;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.encoderua.drivers.ads.AdsDevice;
import org.encoderua.drivers.cia406.Cia406;
import org.encoderua.drivers.cia406.Family;
import org.encoderua.drivers.cia406.StandardObjects;
import org.encoderua.drivers.core.CommandQueue.Work;
import org.encoderua.drivers.core.DeviceException;
import org.encoderua.drivers.core.Parameter;
import org.encoderua.drivers.sdo.Address;
import org.encoderua.drivers.sdo.SdoChannel;
import org.jspecify.annotations.Nullable;

/** SDOs through ADS, where a read must name its length although an upload has none. */
final class AdsSdo implements SdoChannel {
  /** What an expedited upload can hold. */
  private static final int USUAL = 4;

  private static final List<Integer> OF_TEXTS = List.of(128, 1024);

  /** Has the last word on each write. */
  interface Guard {
    void admit(Address address) throws DeviceException;
  }

  private final AdsDevice device;
  private final Guard guard;
  private final Map<Address, Integer> accepted = new HashMap<>();
  private Map<Address, Parameter> entries = StandardObjects.ALL;
  private boolean typesAreSure;
  private @Nullable Map<Address, byte[]> notes;

  AdsSdo(AdsDevice device, Guard guard) {
    this.device = device;
    this.guard = guard;
  }

  /** Until the device's family is known, the standard tells the lengths. */
  void expect(@Nullable Family family) {
    accepted.clear();
    entries = family == null ? StandardObjects.ALL : family.entries();
    typesAreSure = family != null && !family.isFallback();
  }

  /** Adds the entries that the family does not know. */
  void expectAlso(Map<Address, Parameter> more) {
    Map<Address, Parameter> all = new HashMap<>(more);
    all.putAll(entries);
    entries = all;
  }

  <T> T noting(Map<Address, byte[]> into, Work<T> work) throws DeviceException {
    notes = into;
    try {
      return work.run();
    } finally {
      notes = null;
    }
  }

  @Override
  public byte[] upload(Address address) throws DeviceException {
    List<Integer> lengths = lengthsOf(address);
    for (int i = 0; ; i++) {
      try {
        byte[] bytes = upload(address, lengths.get(i));
        accepted.put(address, lengths.get(i));
        if (notes != null) {
          notes.putIfAbsent(address, bytes);
        }
        return bytes;
      } catch (DeviceException e) {
        if (e.kind() != DeviceException.Kind.WRONG_LENGTH || i == lengths.size() - 1) {
          throw e;
        }
      }
    }
  }

  /** An EL6751 has one code for "SDO error or timeout", which a guessed length may get. */
  private byte[] upload(Address address, int length) throws DeviceException {
    try {
      return device.upload(address, length);
    } catch (DeviceException e) {
      Parameter entry = entries.get(address);
      boolean guessed = entry != null && length > entry.type().bytes();
      if (!e.isSilence() || !guessed) {
        throw e;
      }
      device.upload(Cia406.DEVICE_TYPE, USUAL);
      throw new DeviceException(DeviceException.Kind.WRONG_LENGTH, String.valueOf(e.getMessage()));
    }
  }

  /** An entry that a vendor has made wider than the standard must not be cut short unnoticed. */
  private List<Integer> lengthsOf(Address address) {
    Parameter entry = entries.get(address);
    int bytes = entry == null ? USUAL : entry.type().bytes();
    if (bytes == 0) {
      return OF_TEXTS;
    }
    int first = accepted.getOrDefault(address, typesAreSure ? bytes : Math.max(bytes, USUAL));
    return Stream.of(first, bytes, USUAL, 2, 1).distinct().toList();
  }

  @Override
  public void download(Address address, byte[] data) throws DeviceException {
    guard.admit(address);
    device.download(address, data);
  }
}
