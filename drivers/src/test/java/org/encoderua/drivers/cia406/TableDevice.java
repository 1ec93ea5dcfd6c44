package org.encoderua.drivers.cia406;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Predicate;
import org.encoderua.drivers.core.DeviceException;
import org.encoderua.drivers.sdo.AbortCode;
import org.encoderua.drivers.sdo.Address;
import org.encoderua.drivers.sdo.SdoChannel;

/** A device that is a table of numbers, with a rule for writes. */
final class TableDevice implements SdoChannel {
  final Map<Address, Long> values = new HashMap<>();
  Predicate<Map<Address, Long>> allowed = after -> true;

  Dictionary dictionary() {
    int[] indexes = values.keySet().stream().mapToInt(Address::index).toArray();
    return new Dictionary(this, new Entries().copy(StandardObjects.ALL, indexes).build(), true);
  }

  @Override
  public byte[] upload(Address address) {
    return ByteBuffer.allocate(8)
        .order(ByteOrder.LITTLE_ENDIAN)
        .putLong(values.get(address))
        .array();
  }

  @Override
  public void download(Address address, byte[] data) throws DeviceException {
    long value = ByteBuffer.wrap(Arrays.copyOf(data, 8)).order(ByteOrder.LITTLE_ENDIAN).getLong();
    long before = values.put(address, value);
    if (!allowed.test(values)) {
      values.put(address, before);
      throw AbortCode.refusal(address, 0x0604_0043);
    }
  }
}
