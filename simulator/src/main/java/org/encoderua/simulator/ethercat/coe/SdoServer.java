package org.encoderua.simulator.ethercat.coe;

import java.util.List;
import org.encoderua.simulator.ethercat.wire.AlState;
import org.encoderua.simulator.ethercat.wire.Fields;
import org.encoderua.simulator.ethercat.wire.LittleEndian;
import org.encoderua.simulator.ethercat.wire.MailboxError;

/** Serves uploads and downloads, one transfer at a time. Messages begin with the CoE header. */
public final class SdoServer {
  private static final int COMMAND = 2;
  private static final int INDEX = 3;
  private static final int SUB = 5;
  private static final int DATA = 6;
  private static final int SEGMENT_DATA = 3;
  private static final int MESSAGE_SIZE = 10;
  private static final int EXPEDITED_SIZE = MESSAGE_SIZE - DATA;
  private static final int MIN_SEGMENT = MESSAGE_SIZE - SEGMENT_DATA;

  private static final int SPECIFIER = 0xE0;
  private static final int DOWNLOAD_SEGMENT = 0x00;
  private static final int DOWNLOAD = 0x20;
  private static final int UPLOAD = 0x40;
  private static final int UPLOAD_SEGMENT = 0x60;
  private static final int ABORT = 0x80;
  private static final int SEGMENT_UPLOADED = 0x00;
  private static final int SEGMENT_DOWNLOADED = 0x20;
  private static final int UPLOADED = 0x40;
  private static final int DOWNLOADED = 0x60;

  private static final int SIZE_GIVEN = 0x01;
  private static final int EXPEDITED = 0x02;
  private static final int COMPLETE = 0x10;
  private static final int LAST_SEGMENT = 0x01;
  private static final int TOGGLE = 0x10;

  private enum Transfer {
    NONE,
    UPLOADING,
    DOWNLOADING
  }

  private final ObjectDictionary dictionary;
  private final int capacity;
  private final boolean completeAccess;
  private Transfer transfer = Transfer.NONE;
  private int index;
  private int sub;
  private boolean complete;
  private int toggle;
  private byte[] data = new byte[0];
  private int done;

  /** The capacity is what a mailbox holds behind its own header. */
  public SdoServer(ObjectDictionary dictionary, int capacity, boolean completeAccess) {
    this.dictionary = dictionary;
    this.capacity = capacity;
    this.completeAccess = completeAccess;
  }

  /** The reply to an upload of one to four bytes. */
  public static byte[] expeditedReply(int index, int sub, byte[] value) {
    int command = UPLOADED | EXPEDITED | SIZE_GIVEN | ((EXPEDITED_SIZE - value.length) << 2);
    return Service.SDO_RESPONSE
        .header()
        .u8(command)
        .u16(index)
        .u8(sub)
        .bytes(value)
        .padTo(MESSAGE_SIZE)
        .toArray();
  }

  public void reset() {
    transfer = Transfer.NONE;
  }

  /** Returns the reply; the master's abort has none. */
  public List<byte[]> serve(byte[] request, AlState state) throws MailboxError {
    if (request.length < MESSAGE_SIZE) {
      throw new MailboxError(MailboxError.Detail.SIZE_TOO_SHORT);
    }
    int command = LittleEndian.u8(request, COMMAND);
    int specifier = command & SPECIFIER;
    boolean carriesData =
        specifier == DOWNLOAD_SEGMENT || (specifier == DOWNLOAD && (command & EXPEDITED) == 0);
    if (!carriesData && request.length != MESSAGE_SIZE) {
      throw new MailboxError(MailboxError.Detail.INVALID_SIZE);
    }
    if (specifier != DOWNLOAD_SEGMENT && specifier != UPLOAD_SEGMENT) {
      reset();
      index = LittleEndian.u16(request, INDEX);
      sub = LittleEndian.u8(request, SUB);
      complete = (command & COMPLETE) != 0;
      toggle = 0;
    }
    try {
      return switch (specifier) {
        case UPLOAD -> List.of(upload());
        case UPLOAD_SEGMENT -> List.of(uploadSegment(command));
        case DOWNLOAD -> List.of(download(command, request, state));
        case DOWNLOAD_SEGMENT -> List.of(downloadSegment(command, request, state));
        case ABORT -> List.of();
        default -> throw new Refusal(AbortCode.UNKNOWN_COMMAND);
      };
    } catch (Refusal e) {
      reset();
      // An abort is a request, whichever side sends it.
      return List.of(
          Service.SDO_REQUEST.header().u8(ABORT).u16(index).u8(sub).u32(e.reason.code).toArray());
    }
  }

  private byte[] upload() throws Refusal {
    data = complete ? wholeObject().upload() : entry().upload();
    if (data.length > 0 && data.length <= EXPEDITED_SIZE) {
      byte[] reply = expeditedReply(index, sub, data);
      reply[COMMAND] |= (byte) (complete ? COMPLETE : 0);
      return reply;
    }
    done = Math.min(data.length, capacity - MESSAGE_SIZE);
    transfer = done < data.length ? Transfer.UPLOADING : Transfer.NONE;
    return reply(UPLOADED | SIZE_GIVEN).u32(data.length).bytes(data, 0, done).toArray();
  }

  private byte[] uploadSegment(int command) throws Refusal {
    continueTransfer(Transfer.UPLOADING, command);
    int size = Math.min(data.length - done, capacity - SEGMENT_DATA);
    done += size;
    int flags = (command & TOGGLE) | (Math.max(0, MIN_SEGMENT - size) << 1);
    if (done == data.length) {
      flags |= LAST_SEGMENT;
      reset();
    }
    return Service.SDO_RESPONSE
        .header()
        .u8(SEGMENT_UPLOADED | flags)
        .bytes(data, done - size, done)
        .padTo(MESSAGE_SIZE)
        .toArray();
  }

  private byte[] download(int command, byte[] request, AlState state) throws Refusal {
    boolean expedited = (command & EXPEDITED) != 0;
    long size = expedited ? EXPEDITED_SIZE - ((command >> 2) & 3) : LittleEndian.u32(request, DATA);
    if (complete) {
      wholeObject().requireRoomFor(size);
    } else {
      entry().requireWritable(state, size);
    }
    data = new byte[(int) size];
    done = 0;
    if (expedited) {
      append(request, DATA, data.length);
    } else {
      append(request, MESSAGE_SIZE, request.length - MESSAGE_SIZE);
    }
    if (done == data.length) {
      commit(state);
    } else {
      transfer = Transfer.DOWNLOADING;
    }
    return reply(DOWNLOADED).u32(0).toArray();
  }

  private byte[] downloadSegment(int command, byte[] request, AlState state) throws Refusal {
    continueTransfer(Transfer.DOWNLOADING, command);
    int unused = request.length == MESSAGE_SIZE ? (command >> 1) & 7 : 0;
    append(request, SEGMENT_DATA, request.length - SEGMENT_DATA - unused);
    if ((command & LAST_SEGMENT) != 0) {
      Refusal.unless(done == data.length, AbortCode.LENGTH_MISMATCH);
      reset();
      commit(state);
    }
    return Service.SDO_RESPONSE
        .header()
        .u8(SEGMENT_DOWNLOADED | (command & TOGGLE))
        .padTo(MESSAGE_SIZE)
        .toArray();
  }

  private void continueTransfer(Transfer expected, int command) throws Refusal {
    Refusal.unless(transfer == expected, AbortCode.UNKNOWN_COMMAND);
    Refusal.unless((command & TOGGLE) == toggle, AbortCode.TOGGLE_NOT_CHANGED);
    toggle ^= TOGGLE;
  }

  private void append(byte[] request, int offset, int size) throws Refusal {
    Refusal.unless(done + size <= data.length, AbortCode.LENGTH_MISMATCH);
    System.arraycopy(request, offset, data, done, size);
    done += size;
  }

  private void commit(AlState state) throws Refusal {
    if (complete) {
      wholeObject().download(data, state);
    } else {
      dictionary.download(entry(), data, state);
    }
  }

  private Entry entry() throws Refusal {
    return dictionary.object(index).entry(sub);
  }

  private CompleteAccess wholeObject() throws Refusal {
    Refusal.unless(completeAccess, AbortCode.UNSUPPORTED_ACCESS);
    return new CompleteAccess(dictionary, index, sub);
  }

  private Fields reply(int command) {
    return Service.SDO_RESPONSE.header().u8(command | (complete ? COMPLETE : 0)).u16(index).u8(sub);
  }
}
