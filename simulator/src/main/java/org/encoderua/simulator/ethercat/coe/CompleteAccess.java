package org.encoderua.simulator.ethercat.coe;

import java.util.Arrays;
import org.encoderua.simulator.ethercat.wire.AlState;
import org.encoderua.simulator.ethercat.wire.Fields;
import org.encoderua.simulator.ethercat.wire.LittleEndian;

/** Transfers all entries of an array or a record at once. Subindex 0 takes two bytes in it. */
final class CompleteAccess {
  private static final int COUNT_SIZE = 2;

  private final ObjectDictionary dictionary;
  private final DictionaryObject object;
  private final boolean withCount;

  CompleteAccess(ObjectDictionary dictionary, int index, int sub) throws Refusal {
    this.dictionary = dictionary;
    this.object = dictionary.object(index);
    this.withCount = sub == 0;
    Refusal.unless(
        sub <= 1 && object.kind != DictionaryObject.Kind.VARIABLE, AbortCode.UNSUPPORTED_ACCESS);
  }

  byte[] upload() throws Refusal {
    int count = LittleEndian.u8(object.first().upload(), 0);
    Fields data = new Fields().number(withCount ? COUNT_SIZE : 0, count);
    for (Entry entry : object.entriesFromOneTo(count)) {
      data.bytes(entry.upload());
    }
    return data.toArray();
  }

  void requireRoomFor(long length) throws Refusal {
    Refusal.unless(length <= size(object.highestSub()), AbortCode.TOO_LONG);
  }

  /** Skips the entries that are read-only, unless all are. */
  void download(byte[] data, AlState state) throws Refusal {
    Refusal.unless(!object.entries().stream().allMatch(Entry::readOnly), AbortCode.READ_ONLY);
    Refusal.unless(data.length > 0, AbortCode.TOO_SHORT);
    Entry first = object.first();
    int count = withCount ? LittleEndian.u8(data, 0) : (int) first.value();
    Refusal.unless(count <= object.highestSub(), AbortCode.TOO_HIGH);
    Refusal.unless(data.length <= size(count), AbortCode.TOO_LONG);
    Refusal.unless(data.length == size(count), AbortCode.TOO_SHORT);
    if (!withCount || first.readOnly()) {
      downloadEntries(data, count, state);
      return;
    }
    first.requireWritable(state, 1);
    long before = first.value();
    first.accept(0);
    try {
      downloadEntries(data, count, state);
    } catch (Refusal e) {
      first.accept(before);
      throw e;
    }
    dictionary.download(first, new byte[] {data[0]}, state);
  }

  private void downloadEntries(byte[] data, int count, AlState state) throws Refusal {
    int offset = withCount ? COUNT_SIZE : 0;
    for (Entry entry : object.entriesFromOneTo(count)) {
      if (!entry.readOnly()) {
        dictionary.download(entry, Arrays.copyOfRange(data, offset, offset + entry.size()), state);
      }
      offset += entry.size();
    }
  }

  private int size(int count) {
    return (withCount ? COUNT_SIZE : 0)
        + object.entriesFromOneTo(count).stream().mapToInt(Entry::size).sum();
  }
}
