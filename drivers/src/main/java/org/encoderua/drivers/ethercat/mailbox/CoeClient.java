package org.encoderua.drivers.ethercat.mailbox;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.encoderua.drivers.core.DeviceException;
import org.encoderua.drivers.core.DeviceException.Kind;
import org.encoderua.drivers.ethercat.wire.Bytes;
import org.encoderua.drivers.sdo.AbortCode;
import org.encoderua.drivers.sdo.Address;
import org.encoderua.drivers.sdo.SdoChannel;

/** SDO transfers: expedited, normal and segmented (ETG.1000.6, 5.6.2). */
public final class CoeClient implements SdoChannel {
  /** The top three bits of a request's command byte. */
  private static final int DOWNLOAD_SEGMENT = 0x00;

  private static final int DOWNLOAD = 0x20;
  private static final int UPLOAD = 0x40;
  private static final int UPLOAD_SEGMENT = 0x60;
  private static final int ABORT = 0x80;

  /** And those of the reply to each. */
  private static final Map<Integer, Integer> REPLY =
      Map.of(DOWNLOAD_SEGMENT, 0x20, DOWNLOAD, 0x60, UPLOAD, 0x40, UPLOAD_SEGMENT, 0x00);

  private static final int SPECIFIER = 0xE0;
  private static final int SIZE_GIVEN = 0x01;
  private static final int EXPEDITED = 0x02;
  private static final int COMPLETE_ACCESS = 0x10;
  private static final int LAST_SEGMENT = 0x01;
  private static final int TOGGLE = 0x10;

  /** Places in a body. */
  private static final int COMMAND = 2;

  private static final int SEGMENT_DATA = 3;
  private static final int VALUE = 6;
  private static final int DATA = 10;

  private static final int LEAST_SEGMENT = 7;
  private static final int MOST_BYTES = 1 << 16;

  private final Conversation mailbox;

  public CoeClient(Conversation mailbox) {
    this.mailbox = mailbox;
  }

  @Override
  public byte[] upload(Address address) throws DeviceException {
    return mailbox.undisturbed(() -> uploadPersistently(address, 0));
  }

  /** All of an object at once: subindex 0, a byte of padding, and the other subindexes. */
  public byte[] uploadComplete(int index) throws DeviceException {
    return mailbox.undisturbed(() -> uploadPersistently(Address.of(index), COMPLETE_ACCESS));
  }

  @Override
  public void download(Address address, byte[] data) throws DeviceException {
    mailbox.undisturbed(() -> download(address, data, 0));
  }

  /** The counterpart of {@link #uploadComplete}. */
  public void downloadComplete(int index, byte[] data) throws DeviceException {
    mailbox.undisturbed(() -> download(Address.of(index), data, COMPLETE_ACCESS));
  }

  /** A read changes nothing, so it may start afresh where a reply is lost for good. */
  private byte[] uploadPersistently(Address address, int access) throws DeviceException {
    Optional<byte[]> data = upload(address, access);
    return (data.isPresent() ? data : upload(address, access))
        .orElseThrow(
            () -> new DeviceException(Kind.NO_COMMUNICATION, "no reply to a read of " + address));
  }

  private Optional<byte[]> upload(Address address, int access) throws DeviceException {
    byte[] reply = ask(address, initiate(UPLOAD | access, address, 0)).orElse(null);
    if (reply == null) {
      return Optional.empty();
    }
    if ((reply[COMMAND] & EXPEDITED) != 0) {
      int unused = (reply[COMMAND] & SIZE_GIVEN) != 0 ? (reply[COMMAND] >> 2) & 3 : 0;
      return Optional.of(Arrays.copyOfRange(reply, VALUE, DATA - unused));
    }
    long size = Bytes.u32(reply, VALUE);
    if (size > MOST_BYTES) {
      throw wrongLength(address, size + " bytes, which is more than an entry can have");
    }
    ByteBuffer data = Bytes.allocate((int) size);
    data.put(reply, DATA, Math.min(reply.length - DATA, data.remaining()));
    for (int toggle = 0; data.hasRemaining(); toggle ^= TOGGLE) {
      byte[] segment = ask(address, segment(UPLOAD_SEGMENT | toggle, 0)).orElse(null);
      if (segment == null) {
        return Optional.empty();
      }
      int unused = segment.length == DATA ? (segment[COMMAND] >> 1) & 7 : 0;
      int length = segment.length - SEGMENT_DATA - unused;
      boolean last = (segment[COMMAND] & LAST_SEGMENT) != 0;
      if (length == 0 || (last ? length < data.remaining() : length > data.remaining())) {
        throw wrongLength(address, size + " bytes, and sent another number");
      }
      data.put(segment, SEGMENT_DATA, Math.min(length, data.remaining()));
    }
    return Optional.of(Bytes.all(data));
  }

  private byte[] download(Address address, byte[] data, int access) throws DeviceException {
    int command = DOWNLOAD | SIZE_GIVEN | access;
    if (data.length > 0 && data.length <= 4) {
      int unused = 4 - data.length;
      return confirm(address, initiate(command | EXPEDITED | (unused << 2), address, 0).put(data));
    }
    int sent = Math.min(data.length, mailbox.room() - DATA);
    byte[] reply =
        confirm(address, initiate(command, address, sent).putInt(data.length).put(data, 0, sent));
    for (int toggle = 0; sent < data.length; toggle ^= TOGGLE) {
      int length = Math.min(data.length - sent, mailbox.room() - SEGMENT_DATA);
      int unused = Math.max(0, LEAST_SEGMENT - length);
      int last = sent + length == data.length ? LAST_SEGMENT : 0;
      ByteBuffer request = segment(DOWNLOAD_SEGMENT | toggle | (unused << 1) | last, length);
      reply = confirm(address, request.put(data, sent, length));
      sent += length;
    }
    return reply;
  }

  private byte[] confirm(Address address, ByteBuffer request) throws DeviceException {
    return ask(address, request)
        .orElseThrow(
            () ->
                new DeviceException(
                    Kind.OUTCOME_UNKNOWN,
                    "no reply to a write of " + address + ", so its outcome is unknown"));
  }

  private static ByteBuffer initiate(int command, Address address, int dataLength) {
    return Coe.begin(Coe.SDO_REQUEST, DATA - Coe.HEADER + dataLength)
        .put((byte) command)
        .putShort((short) address.index())
        .put((byte) address.sub());
  }

  private static ByteBuffer segment(int command, int dataLength) {
    return Coe.begin(Coe.SDO_REQUEST, 1 + Math.max(LEAST_SEGMENT, dataLength)).put((byte) command);
  }

  private Optional<byte[]> ask(Address address, ByteBuffer request) throws DeviceException {
    byte[] bytes = Bytes.all(request);
    int command = bytes[COMMAND];
    int specifier = command & SPECIFIER;
    Optional<byte[]> reply =
        mailbox.ask(
            new Message(Message.COE, bytes),
            specifier == DOWNLOAD || specifier == DOWNLOAD_SEGMENT,
            body -> answers(body, command, address),
            Coe.PATIENCE);
    if (reply.isPresent() && (reply.get()[COMMAND] & SPECIFIER) == ABORT) {
      throw AbortCode.refusal(address, (int) Bytes.u32(reply.get(), VALUE));
    }
    return reply;
  }

  /** An abort should come as a request, but some slaves send it as a response. */
  private static boolean answers(byte[] body, int command, Address address) {
    int service = Coe.service(body);
    if (body.length < DATA || (service != Coe.SDO_RESPONSE && service != Coe.SDO_REQUEST)) {
      return false;
    }
    int specifier = command & SPECIFIER;
    boolean isSegment = specifier == UPLOAD_SEGMENT || specifier == DOWNLOAD_SEGMENT;
    Address named = new Address(Bytes.u16(body, 3), Bytes.u8(body, 5));
    if ((body[COMMAND] & SPECIFIER) == ABORT) {
      return isSegment || named.equals(address) || named.index() == 0;
    }
    return service == Coe.SDO_RESPONSE
        && Objects.equals(REPLY.get(specifier), body[COMMAND] & SPECIFIER)
        && (isSegment ? ((body[COMMAND] ^ command) & TOGGLE) == 0 : named.equals(address));
  }

  private static DeviceException wrongLength(Address address, String what) {
    return new DeviceException(
        Kind.WRONG_LENGTH, "for " + address + " the device announced " + what);
  }
}
