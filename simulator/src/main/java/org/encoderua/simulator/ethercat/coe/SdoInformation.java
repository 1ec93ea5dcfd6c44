package org.encoderua.simulator.ethercat.coe;

import java.util.ArrayList;
import java.util.List;
import org.encoderua.simulator.ethercat.wire.Fields;
import org.encoderua.simulator.ethercat.wire.LittleEndian;
import org.encoderua.simulator.ethercat.wire.MailboxError;

/** Describes the dictionary. A reply that does not fit the mailbox goes in fragments. */
public final class SdoInformation {
  private static final int OPCODE = 2;
  private static final int DATA = 6;
  private static final int INCOMPLETE = 0x80;

  private static final int GET_LIST = 1;
  private static final int LIST = 2;
  private static final int GET_OBJECT = 3;
  private static final int OBJECT = 4;
  private static final int GET_ENTRY = 5;
  private static final int ENTRY = 6;
  private static final int ERROR = 7;

  private static final int LENGTHS_OF_LISTS = 0;

  /** For lists 1 to 5: all, RxPDO-mappable, TxPDO-mappable, backup and settings. */
  private static final int[] ACCESS_BITS_OF_LISTS = {0x0007, 0x0040, 0x0080, 0x0100, 0x0200};

  /** No entry tells its unit, default, minimum or maximum, which the higher bits ask for. */
  private static final int GIVEN_VALUE_INFO = 0x07;

  private final ObjectDictionary dictionary;
  private final int capacity;

  /** The capacity is what a mailbox holds behind its own header. */
  public SdoInformation(ObjectDictionary dictionary, int capacity) {
    this.dictionary = dictionary;
    this.capacity = capacity;
  }

  public List<byte[]> serve(byte[] request) throws MailboxError {
    requireData(request, 2);
    int argument = LittleEndian.u16(request, DATA);
    try {
      return switch (LittleEndian.u8(request, OPCODE)) {
        case GET_LIST -> fragments(LIST, list(argument));
        case GET_OBJECT -> fragments(OBJECT, describe(dictionary.object(argument)));
        case GET_ENTRY -> {
          requireData(request, 4);
          Entry entry = dictionary.object(argument).entry(LittleEndian.u8(request, DATA + 2));
          yield fragments(ENTRY, describe(entry, LittleEndian.u8(request, DATA + 3)));
        }
        default -> throw new Refusal(AbortCode.UNKNOWN_COMMAND);
      };
    } catch (Refusal e) {
      return fragments(ERROR, new Fields().u32(e.reason.code));
    }
  }

  private Fields list(int type) throws Refusal {
    Refusal.unless(type <= ACCESS_BITS_OF_LISTS.length, AbortCode.UNSUPPORTED_ACCESS);
    Fields list = new Fields().u16(type);
    if (type == LENGTHS_OF_LISTS) {
      for (int bits : ACCESS_BITS_OF_LISTS) {
        list.u16(objectsWith(bits).size());
      }
    } else {
      objectsWith(ACCESS_BITS_OF_LISTS[type - 1]).forEach(object -> list.u16(object.index));
    }
    return list;
  }

  private List<DictionaryObject> objectsWith(int bits) {
    return dictionary.objects().stream()
        .filter(object -> object.entries().stream().anyMatch(e -> (e.accessBits() & bits) != 0))
        .toList();
  }

  private static Fields describe(DictionaryObject object) throws Refusal {
    int type =
        object.kind == DictionaryObject.Kind.RECORD
            ? 0
            : object.entry(object.highestSub()).type().code;
    return new Fields()
        .u16(object.index)
        .u16(type)
        .u8(object.highestSub())
        .u8(object.kind.code)
        .text(object.name);
  }

  private static Fields describe(Entry entry, int valueInfo) {
    Fields description =
        new Fields().u16(entry.index()).u8(entry.sub()).u8(valueInfo & GIVEN_VALUE_INFO);
    return description
        .u16(entry.type().code)
        .u16(entry.bits())
        .u16(entry.accessBits())
        .text(entry.name());
  }

  private List<byte[]> fragments(int opcode, Fields content) {
    byte[] data = content.toArray();
    int room = capacity - DATA;
    List<byte[]> fragments = new ArrayList<>();
    for (int from = 0; from < data.length; from += room) {
      int left = (data.length - from - 1) / room;
      Fields fragment =
          Service.SDO_INFORMATION.header().u8(opcode | (left > 0 ? INCOMPLETE : 0)).u8(0).u16(left);
      fragments.add(fragment.bytes(data, from, Math.min(data.length, from + room)).toArray());
    }
    return fragments;
  }

  private static void requireData(byte[] request, int size) throws MailboxError {
    if (request.length < DATA + size) {
      throw new MailboxError(MailboxError.Detail.SIZE_TOO_SHORT);
    }
  }
}
