package org.encoderua.simulator.ethercat.coe;

import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.encoderua.simulator.ethercat.wire.AlState;

/** A device's objects, and the record of what the master wrote to them. */
public final class ObjectDictionary {
  private static final int REMEMBERED_WRITES = 10_000;

  private final Map<Integer, DictionaryObject> objects = new TreeMap<>();
  private final Deque<String> writes = new ArrayDeque<>();
  private final Map<Integer, Integer> downloads = new TreeMap<>();

  public Entry variable(int index, String name, DataType type) {
    return add(index, name, DictionaryObject.Kind.VARIABLE).add(0, name, type);
  }

  public void string(int index, String name, String value) {
    variable(index, name, DataType.VISIBLE_STRING).text(value, Writable.NEVER);
  }

  public DictionaryObject array(int index, String name) {
    return counted(add(index, name, DictionaryObject.Kind.ARRAY));
  }

  public DictionaryObject record(int index, String name) {
    return counted(add(index, name, DictionaryObject.Kind.RECORD));
  }

  /** An entry that must be there. */
  public Entry entry(int index, int sub) {
    try {
      return object(index).entry(sub);
    } catch (Refusal e) {
      throw new IllegalArgumentException("there is no entry %04X:%02X".formatted(index, sub), e);
    }
  }

  public List<String> writes() {
    return List.copyOf(writes);
  }

  public int downloads(int index) {
    return downloads.getOrDefault(index, 0);
  }

  Collection<DictionaryObject> objects() {
    return objects.values().stream().filter(DictionaryObject::exists).toList();
  }

  DictionaryObject object(int index) throws Refusal {
    DictionaryObject object = objects.get(index);
    if (object == null || !object.exists()) {
      throw new Refusal(AbortCode.NO_OBJECT);
    }
    return object;
  }

  void download(Entry entry, byte[] data, AlState state) throws Refusal {
    entry.requireWritable(state, data.length);
    String value = entry.download(data);
    downloads.merge(entry.index(), 1, Integer::sum);
    if (writes.size() == REMEMBERED_WRITES) {
      writes.removeFirst();
    }
    writes.add("%04X:%02X=%s@%s".formatted(entry.index(), entry.sub(), value, state));
  }

  private DictionaryObject add(int index, String name, DictionaryObject.Kind kind) {
    DictionaryObject object = new DictionaryObject(index, name, kind);
    objects.put(index, object);
    return object;
  }

  private static DictionaryObject counted(DictionaryObject object) {
    object.add(0, DataType.UINT8).reads(object::highestSub);
    return object;
  }
}
