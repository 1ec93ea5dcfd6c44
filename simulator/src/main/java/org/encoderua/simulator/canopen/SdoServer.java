package org.encoderua.simulator.canopen;

import java.nio.ByteBuffer;
import org.encoderua.drivers.link.CanFrame;
import org.jspecify.annotations.Nullable;

/** Expedited and segmented SDO transfers (4.3, and CiA 301 for the segments). */
final class SdoServer {
  static final int REQUEST_BASE = 0x600;

  // The top three bits of a request's command byte.
  private static final int DOWNLOAD_SEGMENT = 0;
  private static final int DOWNLOAD = 1;
  private static final int UPLOAD = 2;
  private static final int UPLOAD_SEGMENT = 3;
  private static final int ABORT = 4;

  private static final int DOWNLOAD_SEGMENT_REPLY = 0x20;
  private static final int UPLOAD_REPLY = 0x40;
  private static final int DOWNLOAD_REPLY = 0x60;
  private static final int ABORT_REPLY = 0x80;

  private static final int SIZE_GIVEN = 0x01;
  private static final int EXPEDITED = 0x02;
  private static final int LAST_SEGMENT = 0x01;
  private static final int TOGGLE = 0x10;

  private static final int HEADER_BYTES = 4;
  private static final int EXPEDITED_BYTES = 4;
  private static final int SEGMENT_BYTES = 7;
  private static final long JUNK = 0xA5A5_A5A5L;

  /** A segmented transfer; {@code segments} is the kind of request that continues it. */
  private record Transfer(Address address, int segments, ByteBuffer data) {}

  private final Board board;
  private final SdoFaults faults;
  private final SdoReplies replies;
  private @Nullable Transfer transfer;
  private int toggle;

  SdoServer(Board board, SdoFaults faults, SdoReplies replies) {
    this.board = board;
    this.faults = faults;
    this.replies = replies;
  }

  void reset() {
    transfer = null;
    replies.clear();
  }

  void receive(CanFrame request) {
    int kind = request.byteAt(0) >> 5;
    boolean segment = kind == DOWNLOAD_SEGMENT || kind == UPLOAD_SEGMENT;
    int shortest = segment ? 1 : HEADER_BYTES;
    if (request.length() < (board.has(Quirk.INSISTS_ON_EIGHT_BYTES) ? 8 : shortest)) {
      return;
    }
    Transfer open = transfer;
    if (open != null && !segment && kind != ABORT && board.has(Quirk.STAYS_IN_TRANSFER)) {
      replies.send(ABORT_REPLY, Address.in(request), AbortCode.UNEXPECTED_COMMAND.code);
      return;
    }
    transfer = null;
    Address address = segment ? addressOf(open) : Address.in(request);
    try {
      switch (kind) {
        case UPLOAD -> upload(address);
        case DOWNLOAD -> download(address, request);
        case UPLOAD_SEGMENT -> uploadSegment(continued(open, kind, request));
        case DOWNLOAD_SEGMENT -> downloadSegment(continued(open, kind, request), request);
        default -> AbortCode.UNEXPECTED_COMMAND.refuseIf(kind != ABORT);
      }
    } catch (Refusal refusal) {
      replies.send(ABORT_REPLY, address, refusal.abortCode);
    }
  }

  private void upload(Address address) throws Refusal {
    ByteBuffer data = ByteBuffer.wrap(board.dictionary.bytes(address));
    int size = data.remaining();
    if (size > EXPEDITED_BYTES) {
      begin(new Transfer(address, UPLOAD_SEGMENT, data));
      replies.send(UPLOAD_REPLY | SIZE_GIVEN, address, size);
    } else if (board.has(Quirk.UPLOAD_OMITS_SIZE)) {
      replies.send(UPLOAD_REPLY | EXPEDITED, address, take(data, size) | (JUNK << (8 * size)));
    } else {
      int unused = board.has(Quirk.UPLOAD_PADS_TO_FOUR_BYTES) ? 0 : EXPEDITED_BYTES - size;
      replies.send(
          UPLOAD_REPLY | (unused << 2) | EXPEDITED | SIZE_GIVEN, address, take(data, size));
    }
  }

  private void uploadSegment(Transfer open) {
    int size = Math.min(SEGMENT_BYTES, open.data().remaining());
    long data = take(open.data(), size);
    boolean last = !open.data().hasRemaining();
    int command = toggle | ((SEGMENT_BYTES - size) << 1) | (last ? LAST_SEGMENT : 0);
    replies.sendSegment(command, open.address(), data);
    if (!last) {
      awaitNextSegment(open);
    }
  }

  private void download(Address address, CanFrame request) throws Refusal {
    int command = request.byteAt(0);
    int size = board.dictionary.writableSize(address);
    boolean sizeGiven = (command & SIZE_GIVEN) != 0;
    long data = request.data() >>> 32;
    if ((command & EXPEDITED) == 0) {
      requireSize(sizeGiven ? data : size, size);
      begin(new Transfer(address, DOWNLOAD_SEGMENT, ByteBuffer.allocate(size)));
      replies.send(DOWNLOAD_REPLY, address, 0);
      return;
    }
    requireSize(sizeGiven ? EXPEDITED_BYTES - ((command >> 2) & 3) : size, size);
    AbortCode.DATA_TOO_SHORT.refuseIf(request.length() < HEADER_BYTES + size);
    write(address, data);
    if (!faults.lostWriteReplies.remove(address)) {
      replies.send(DOWNLOAD_REPLY, address, 0);
    }
  }

  private void downloadSegment(Transfer open, CanFrame request) throws Refusal {
    int size = SEGMENT_BYTES - ((request.byteAt(0) >> 1) & 7);
    ByteBuffer data = open.data();
    AbortCode.DATA_TOO_SHORT.refuseIf(request.length() < 1 + size);
    AbortCode.DATA_TOO_LONG.refuseIf(size > data.remaining());
    data.put(request.bytes(), 1, size);
    if ((request.byteAt(0) & LAST_SEGMENT) == 0) {
      replies.sendSegment(DOWNLOAD_SEGMENT_REPLY | toggle, open.address(), 0);
      awaitNextSegment(open);
      return;
    }
    AbortCode.DATA_TOO_SHORT.refuseIf(data.hasRemaining());
    write(open.address(), take(data.flip(), data.capacity()));
    if (!faults.lostWriteReplies.remove(open.address())) {
      replies.sendSegment(DOWNLOAD_SEGMENT_REPLY | toggle, open.address(), 0);
    }
  }

  private void write(Address address, long bits) throws Refusal {
    int abortCode = faults.refusedWrites.getOrDefault(address, 0);
    if (abortCode != 0) {
      throw new Refusal(abortCode);
    }
    if (!faults.ignoredWrites.contains(address)) {
      board.dictionary.write(address, bits);
      board.downloads.merge(address.index(), 1, Integer::sum);
    }
  }

  private void begin(Transfer next) {
    transfer = next;
    toggle = 0;
  }

  private void awaitNextSegment(Transfer open) {
    transfer = open;
    toggle ^= TOGGLE;
  }

  private Transfer continued(@Nullable Transfer open, int kind, CanFrame request) throws Refusal {
    if (open == null || open.segments() != kind) {
      throw new Refusal(AbortCode.UNEXPECTED_COMMAND);
    }
    AbortCode.TOGGLE_NOT_ALTERNATED.refuseIf((request.byteAt(0) & TOGGLE) != toggle);
    return open;
  }

  private static Address addressOf(@Nullable Transfer open) {
    return open == null ? new Address(0, 0) : open.address();
  }

  private static void requireSize(long given, int size) throws Refusal {
    AbortCode.DATA_TOO_LONG.refuseIf(given > size);
    AbortCode.DATA_TOO_SHORT.refuseIf(given < size);
  }

  private static long take(ByteBuffer data, int size) {
    long value = 0;
    for (int i = 0; i < size; i++) {
      value |= (data.get() & 0xFFL) << (8 * i);
    }
    return value;
  }
}
