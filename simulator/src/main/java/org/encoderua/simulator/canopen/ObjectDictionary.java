package org.encoderua.simulator.canopen;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/** The entries of a device, with their size and access. */
final class ObjectDictionary {
  /** Takes or checks a value that is being written. */
  @FunctionalInterface
  interface Write {
    void accept(long value) throws Refusal;
  }

  /** The rule of a parameter that takes every value of its type. */
  static final Write ANY = value -> {};

  private record Entry(DataType type, LongSupplier read, @Nullable Write write) {}

  private final Map<Address, Entry> numbers = new HashMap<>();
  private final Map<Address, String> texts = new HashMap<>();
  private IntPredicate writeProtected = index -> false;
  private Runnable afterWrite = () -> {};

  void text(int index, String text) {
    texts.put(new Address(index, 0), text);
  }

  void constant(int index, int sub, DataType type, long value) {
    readOnly(index, sub, type, () -> value);
  }

  void readOnly(int index, int sub, DataType type, LongSupplier read) {
    numbers.put(new Address(index, sub), new Entry(type, read, null));
  }

  void writable(int index, int sub, DataType type, LongSupplier read, Write write) {
    numbers.put(new Address(index, sub), new Entry(type, read, write));
  }

  /** An entry that is kept in a cell. The rule runs first, while the cell has its old value. */
  void parameter(int index, int sub, DataType type, Cell cell, Write rule) {
    writable(
        index,
        sub,
        type,
        cell::get,
        value -> {
          rule.accept(value);
          cell.set(value);
        });
  }

  void protect(IntPredicate indexes) {
    writeProtected = indexes;
  }

  void afterWrite(Runnable action) {
    afterWrite = action;
  }

  DataType type(Address address) throws Refusal {
    return entry(address).type();
  }

  long number(Address address) throws Refusal {
    Entry entry = entry(address);
    return entry.type().number(entry.read().getAsLong());
  }

  /** The value as it goes on the wire. */
  byte[] bytes(Address address) throws Refusal {
    String text = texts.get(address);
    if (text != null) {
      return text.getBytes(StandardCharsets.US_ASCII);
    }
    ByteBuffer buffer = ByteBuffer.allocate(Long.BYTES).order(ByteOrder.LITTLE_ENDIAN);
    return Arrays.copyOf(buffer.putLong(number(address)).array(), type(address).size);
  }

  /** The size that a write must have, if the entry can be written at all. */
  int writableSize(Address address) throws Refusal {
    writer(address);
    return type(address).size;
  }

  void write(Address address, long bits) throws Refusal {
    writer(address).accept(type(address).number(bits));
    afterWrite.run();
  }

  private Write writer(Address address) throws Refusal {
    Write write = texts.containsKey(address) ? null : entry(address).write();
    if (write == null || writeProtected.test(address.index())) {
      throw new Refusal(AbortCode.READ_ONLY);
    }
    return write;
  }

  private Entry entry(Address address) throws Refusal {
    Entry entry = numbers.get(address);
    if (entry != null) {
      return entry;
    }
    AbortCode.UNSUPPORTED_ACCESS.refuseIf(texts.containsKey(address));
    Address first = new Address(address.index(), 0);
    boolean exists = numbers.containsKey(first) || texts.containsKey(first);
    throw new Refusal(exists ? AbortCode.NO_SUBINDEX : AbortCode.NO_OBJECT);
  }
}
