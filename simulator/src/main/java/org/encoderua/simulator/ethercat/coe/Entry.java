package org.encoderua.simulator.ethercat.coe;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.function.BooleanSupplier;
import java.util.function.LongSupplier;
import org.encoderua.simulator.ethercat.wire.AlState;
import org.encoderua.simulator.ethercat.wire.Fields;
import org.encoderua.simulator.ethercat.wire.LittleEndian;

/** One subindex of an object. It reads 0 and cannot be written until it is told otherwise. */
public final class Entry {
  /** Takes a value that has the right size and is within the limits. */
  @FunctionalInterface
  public interface Setter {
    void set(long value) throws Refusal;
  }

  private static final int READABLE_IN_ALL_STATES = 0x07;
  private static final int RECEIVE_MAPPABLE = 0x40;
  private static final int TRANSMIT_MAPPABLE = 0x80;

  private final int index;
  private final int sub;
  private final String name;
  private final DataType type;
  private LongSupplier getter = () -> 0;
  private Setter setter = value -> {};
  private BooleanSupplier uploadRefused = () -> false;
  private Writable writable = Writable.NEVER;
  private long min = Long.MIN_VALUE;
  private long max = Long.MAX_VALUE;
  private int mappable;
  private byte[] text = new byte[0];

  Entry(int index, int sub, String name, DataType type) {
    this.index = index;
    this.sub = sub;
    this.name = name;
    this.type = type;
  }

  public Entry constant(long value) {
    return reads(() -> value);
  }

  public Entry reads(LongSupplier source) {
    getter = source;
    return this;
  }

  public Entry writes(Writable when, Setter target) {
    writable = when;
    setter = target;
    return this;
  }

  public Entry holds(Cell cell, Writable when) {
    return reads(cell::get).writes(when, cell::set);
  }

  /** Sets a string. Its length is the entry's size; a shorter download is filled with zeros. */
  public Entry text(String value, Writable when) {
    text = value.getBytes(StandardCharsets.ISO_8859_1);
    writable = when;
    return this;
  }

  public Entry within(long lowest, long highest) {
    min = lowest;
    max = highest;
    return this;
  }

  public Entry refusesUploadIf(BooleanSupplier condition) {
    uploadRefused = condition;
    return this;
  }

  public void markMappable(boolean transmit) {
    mappable |= transmit ? TRANSMIT_MAPPABLE : RECEIVE_MAPPABLE;
  }

  public int index() {
    return index;
  }

  public int sub() {
    return sub;
  }

  public String name() {
    return name;
  }

  public DataType type() {
    return type;
  }

  public int bits() {
    return type == DataType.VISIBLE_STRING ? Byte.SIZE * text.length : type.bits;
  }

  public int size() {
    return (bits() + 7) / Byte.SIZE;
  }

  /** The present number; a REAL32 gives its bits. */
  public long value() {
    return type.narrow(getter.getAsLong());
  }

  /** Hands over process data, and says whether the device took them: a PDO has no abort. */
  public boolean output(long value) {
    try {
      accept(type.narrow(value));
      return true;
    } catch (Refusal e) {
      return false;
    }
  }

  /** Hands a number to the device, past the checks of state and size. */
  void accept(long value) throws Refusal {
    Refusal.unless(value <= max, AbortCode.TOO_HIGH);
    Refusal.unless(value >= min, AbortCode.TOO_LOW);
    setter.set(value);
  }

  int accessBits() {
    return READABLE_IN_ALL_STATES | (writable.states << 3) | mappable;
  }

  boolean readOnly() {
    return writable == Writable.NEVER;
  }

  byte[] upload() throws Refusal {
    Refusal.unless(!uploadRefused.getAsBoolean(), AbortCode.UNSUPPORTED_ACCESS);
    return type == DataType.VISIBLE_STRING
        ? text.clone()
        : new Fields().number(size(), value()).toArray();
  }

  void requireWritable(AlState state, long length) throws Refusal {
    Refusal.unless(!readOnly(), AbortCode.READ_ONLY);
    Refusal.unless(writable.in(state), AbortCode.WRONG_STATE);
    Refusal.unless(length <= size(), AbortCode.TOO_LONG);
    Refusal.unless(length == size() || type == DataType.VISIBLE_STRING, AbortCode.TOO_SHORT);
  }

  /** Returns the value as text. */
  String download(byte[] data) throws Refusal {
    if (type == DataType.VISIBLE_STRING) {
      text = Arrays.copyOf(data, text.length);
      return new String(data, StandardCharsets.ISO_8859_1);
    }
    long value = type.narrow(LittleEndian.get(data, 0, data.length));
    accept(value);
    return Long.toString(value);
  }
}
