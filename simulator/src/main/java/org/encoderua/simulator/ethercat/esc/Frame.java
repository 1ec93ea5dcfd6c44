package org.encoderua.simulator.ethercat.esc;

import java.util.Arrays;
import org.encoderua.simulator.ethercat.wire.LittleEndian;

/** An Ethernet frame on its way through the line, which each controller changes in place. */
public final class Frame {
  private static final int SOURCE = 6;
  private static final int LOCALLY_ADMINISTERED = 0x02;
  private static final int ETHER_TYPE = 12;
  private static final int VLAN = 0x8100;
  private static final int VLAN_TAG_SIZE = 4;
  private static final int ETHERCAT = 0x88A4;
  private static final int TYPE_DATAGRAMS = 1;
  private static final int MIN_FRAME = 60;

  private static final int POSITION = 2;
  private static final int REGISTER = 4;
  private static final int LENGTH = 6;
  private static final int DATA = 10;
  private static final int COUNTER_SIZE = 2;
  private static final int LENGTH_BITS = 0x07FF;
  private static final int MORE = 0x8000;

  private final byte[] bytes;
  private final boolean ethercat;
  private final int first;
  private int end;
  private boolean truncated;

  /** Copies a frame, and pads it as the sender's network card does. */
  public Frame(byte[] sent, int length) {
    bytes = new byte[Math.max(MIN_FRAME, length)];
    System.arraycopy(sent, 0, bytes, 0, length);
    int type = etherType(ETHER_TYPE) == VLAN ? ETHER_TYPE + VLAN_TAG_SIZE : ETHER_TYPE;
    ethercat = etherType(type) == ETHERCAT;
    first = type + 4;
    end = first;
    // A controller ignores the length in the EtherCAT header, and follows the datagrams' own.
    boolean more = ethercat && LittleEndian.u16(bytes, type + 2) >> 12 == TYPE_DATAGRAMS;
    while (more && !truncated) {
      truncated = end + DATA > bytes.length || next(end) > bytes.length;
      if (!truncated) {
        more = (LittleEndian.u16(bytes, end + LENGTH) & MORE) != 0;
        end = next(end);
      }
    }
  }

  /** The frame as it stands; not a copy. */
  public byte[] bytes() {
    return bytes;
  }

  /**
   * Has one controller work on the frame.
   *
   * @param delay the time that the frame has taken to get here
   * @param loop the time until it comes back in through the OUT port, or 0 if it turns here
   * @return false if the controller destroys the frame
   */
  public boolean pass(Controller controller, long delay, long loop, boolean knowsLrw) {
    if (truncated) {
      controller.ports().countProcessingError();
      return false;
    }
    if (!ethercat) {
      return !controller.ports().destroysOtherFrames();
    }
    bytes[SOURCE] |= LOCALLY_ADMINISTERED;
    controller.beginFrame(delay, loop);
    for (int at = first; at < end; at = next(at)) {
      Command command = Command.of(LittleEndian.u8(bytes, at));
      int count = knowsLrw || command != Command.LRW ? execute(controller, command, at) : 0;
      if (count != 0) {
        int counter = next(at) - COUNTER_SIZE;
        LittleEndian.put(bytes, counter, COUNTER_SIZE, LittleEndian.u16(bytes, counter) + count);
      }
    }
    controller.endFrame();
    return true;
  }

  /** Whether a datagram is for that controller, as the frame comes to it. */
  public boolean concerns(Controller controller) {
    for (int at = first; at < end; at = next(at)) {
      Command command = Command.of(LittleEndian.u8(bytes, at));
      if (command.operation == Command.Operation.DISTRIBUTE || addresses(controller, command, at)) {
        return true;
      }
    }
    return false;
  }

  private boolean addresses(Controller controller, Command command, int at) {
    int position = LittleEndian.u16(bytes, at + POSITION);
    return switch (command.addressing) {
      case NONE -> false;
      case POSITION -> position == 0;
      case CONFIGURED ->
          controller.station().answersTo(position, controller.ports().aliasEnabled());
      case BROADCAST, LOGICAL -> true;
    };
  }

  /** Returns what the slave adds to the working counter. */
  private int execute(Controller controller, Command command, int at) {
    int position = LittleEndian.u16(bytes, at + POSITION);
    boolean addressed = addresses(controller, command, at);
    if (command.addressing == Command.Addressing.POSITION
        || command.addressing == Command.Addressing.BROADCAST) {
      LittleEndian.put(bytes, at + POSITION, 2, position + 1);
    }
    if (!addressed && command.operation != Command.Operation.DISTRIBUTE) {
      return 0;
    }
    return switch (command.operation) {
      case READ -> read(controller, command, at);
      case WRITE -> write(controller, command, at, bytes, at + DATA);
      case DISTRIBUTE ->
          addressed
              ? read(controller, command, at)
              : write(controller, command, at, bytes, at + DATA);
      case EXCHANGE -> {
        byte[] arrived = Arrays.copyOfRange(bytes, at + DATA, at + DATA + length(at));
        yield read(controller, command, at) + 2 * write(controller, command, at, arrived, 0);
      }
    };
  }

  private int read(Controller controller, Command command, int at) {
    boolean done =
        command.addressing == Command.Addressing.LOGICAL
            ? controller.transfer(
                false, LittleEndian.u32(bytes, at + POSITION), bytes, at + DATA, length(at))
            : controller.read(
                LittleEndian.u16(bytes, at + REGISTER),
                bytes,
                at + DATA,
                length(at),
                command.addressing == Command.Addressing.BROADCAST);
    return done ? 1 : 0;
  }

  private int write(Controller controller, Command command, int at, byte[] data, int offset) {
    boolean done =
        command.addressing == Command.Addressing.LOGICAL
            ? controller.transfer(
                true, LittleEndian.u32(bytes, at + POSITION), data, offset, length(at))
            : controller.write(LittleEndian.u16(bytes, at + REGISTER), data, offset, length(at));
    return done ? 1 : 0;
  }

  private int length(int at) {
    return LittleEndian.u16(bytes, at + LENGTH) & LENGTH_BITS;
  }

  private int next(int at) {
    return at + DATA + length(at) + COUNTER_SIZE;
  }

  private int etherType(int at) {
    return (LittleEndian.u8(bytes, at) << 8) | LittleEndian.u8(bytes, at + 1);
  }
}
