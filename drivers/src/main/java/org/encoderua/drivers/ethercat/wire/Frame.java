package org.encoderua.drivers.ethercat.wire;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToIntFunction;

/**
 * An Ethernet frame of datagrams (ETG.1000.4, 5.3).
 *
 * @param source the sender's address, without the bit that slaves set in it
 * @param index what the first datagram carries, by which its sender knows the frame again
 */
public record Frame(long source, int index, List<Datagram> datagrams) {
  public static final int ETHER_TYPE = 0x88A4;

  /** The bytes that a frame has for its datagrams. */
  public static final int ROOM = 1498;

  /** The most data in one datagram. */
  public static final int MOST_DATA = ROOM - Datagram.OVERHEAD;

  private static final int HEADERS = 16;
  private static final int SHORTEST = 60;
  private static final int LENGTH = 0x07FF;
  private static final int OF_DATAGRAMS = 1;
  private static final int MORE_FOLLOW = 0x8000;
  private static final long PASSED_A_SLAVE = 0x0200_0000_0000L;
  private static final long ADDRESS_BITS = 0xFFFF_FFFF_FFFFL;

  /** Fills the buffer, and returns the frame's length. */
  public int write(byte[] buffer) {
    int size = Datagram.sizeOf(datagrams);
    ByteBuffer out = ByteBuffer.wrap(buffer);
    out.putShort((short) -1).putInt(-1).putShort((short) (source >> 32)).putInt((int) source);
    out.putShort((short) ETHER_TYPE).order(ByteOrder.LITTLE_ENDIAN);
    out.putShort((short) ((OF_DATAGRAMS << 12) | size));
    for (int i = 0; i < datagrams.size(); i++) {
      Datagram each = datagrams.get(i);
      int more = i + 1 < datagrams.size() ? MORE_FOLLOW : 0;
      out.put((byte) each.service().code()).put((byte) index).putInt(each.address());
      out.putShort((short) (more | each.data().length)).putShort((short) 0);
      out.put(each.data()).putShort((short) each.workingCounter());
    }
    while (out.position() < SHORTEST) {
      out.put((byte) 0);
    }
    return out.position();
  }

  /** Empty for anything but a whole frame of datagrams. */
  public static Optional<Frame> read(byte[] buffer, int length) {
    ByteBuffer in = ByteBuffer.wrap(buffer, 0, length);
    if (length < HEADERS || in.getChar(12) != ETHER_TYPE) {
      return Optional.empty();
    }
    long source = in.getLong(4) & ADDRESS_BITS & ~PASSED_A_SLAVE;
    if (in.order(ByteOrder.LITTLE_ENDIAN).position(14).getChar() >> 12 != OF_DATAGRAMS) {
      return Optional.empty();
    }
    List<Datagram> datagrams = new ArrayList<>();
    for (int flags = MORE_FOLLOW; (flags & MORE_FOLLOW) != 0; ) {
      if (in.remaining() < Datagram.OVERHEAD) {
        return Optional.empty();
      }
      Optional<Service> service = Service.of(in.getChar() & 0xFF);
      int address = in.getInt();
      flags = in.getInt();
      byte[] data = new byte[flags & LENGTH];
      if (service.isEmpty() || in.remaining() < data.length + 2) {
        return Optional.empty();
      }
      datagrams.add(new Datagram(service.get(), address, data, in.get(data).getChar()));
    }
    return Optional.of(new Frame(source, buffer[HEADERS + 1] & 0xFF, datagrams));
  }

  /** Whether this is that frame, back from the slaves. */
  public boolean answers(Frame sent) {
    if (index != sent.index || datagrams.size() != sent.datagrams.size()) {
      return false;
    }
    for (int i = 0; i < datagrams.size(); i++) {
      if (!datagrams.get(i).answers(sent.datagrams.get(i))) {
        return false;
      }
    }
    return true;
  }

  /** Deals items out to as few frames as hold them, in their order. */
  public static <T> List<List<T>> pack(List<T> items, ToIntFunction<T> size, int room) {
    List<List<T>> frames = new ArrayList<>();
    int free = -1;
    for (T item : items) {
      if (size.applyAsInt(item) > free) {
        frames.add(new ArrayList<>());
        free = room;
      }
      frames.get(frames.size() - 1).add(item);
      free -= size.applyAsInt(item);
    }
    return frames;
  }
}
