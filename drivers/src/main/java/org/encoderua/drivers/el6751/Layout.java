package org.encoderua.drivers.el6751;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import org.encoderua.drivers.core.DeviceException;
import org.encoderua.drivers.core.DeviceException.Kind;
import org.encoderua.drivers.ethercat.ProcessImage;
import org.encoderua.drivers.ethercat.wire.Bytes;
import org.encoderua.drivers.link.CanFrame;
import org.encoderua.drivers.sdo.Address;
import org.encoderua.drivers.sdo.PdoMapping;

/** Where a terminal's process data have what (5.5.2.3), by the mapping that it has reported. */
final class Layout {
  private static final int INPUTS = 0x6000;
  private static final int OUTPUTS = 0x7000;
  private static final int STATUS = 0xF108;
  private static final Address RESET_ON_BUS_OFF = new Address(0xF200, 1);

  /** A word of identifier, remote flag and length, and 8 bytes of data (5.3.1). */
  private static final int MESSAGE = 10;

  /** Before an outbound message may stand a number of our choice, which stays 0. */
  private static final int TRANSACTION_NUMBER = 2;

  private static final int REMOTE = 0x10;
  private static final int LENGTH = 0x0F;
  private static final int ID_SHIFT = 5;

  /** The two counters and the number of messages, and the messages, by their first byte. */
  private record Queue(int txCounter, int rxCounter, int count, List<Integer> messages) {}

  /** What a terminal has sent in one cycle. */
  record Inputs(int txCounter, int rxCounter, int count, Status status) {}

  /** Object F108. */
  record Status(
      boolean busOff,
      boolean warning,
      boolean rxOverflow,
      boolean txOverflow,
      boolean ackError,
      int rxErrors,
      int txErrors) {}

  private final Queue in;
  private final Queue out;
  private final int[] statusBits;
  private final OptionalInt resetBit;
  private final int outputLength;

  private Layout(ProcessImage image) throws DeviceException {
    in = queue(image.mapping(), INPUTS, 5);
    out = queue(image.outputMapping(), OUTPUTS, 4);
    int[] subs = {0x01, 0x02, 0x03, 0x05, 0x06, 0x21, 0x22};
    statusBits = new int[subs.length];
    for (int i = 0; i < subs.length; i++) {
      statusBits[i] = place(image.mapping(), new Address(STATUS, subs[i]), subs[i] < 0x21 ? 1 : 8);
    }
    resetBit =
        image.outputMapping().bitsOf(RESET_ON_BUS_OFF) > 0
            ? image.outputMapping().offsetOf(RESET_ON_BUS_OFF)
            : OptionalInt.empty();
    outputLength = image.outputLength();
  }

  static Layout of(ProcessImage image) throws DeviceException {
    return new Layout(image);
  }

  /** Both queues with their words, the status and the control word. */
  static int usualBytes(int queue) {
    return 8 + 6 + 6 + 2 + queue * (2 * MESSAGE + TRANSACTION_NUMBER);
  }

  private static Queue queue(PdoMapping mapping, int index, int firstMessage)
      throws DeviceException {
    List<Integer> messages = new ArrayList<>();
    Address next = new Address(index, firstMessage);
    do {
      boolean numbered =
          index == OUTPUTS && mapping.bitsOf(next) == 8 * (TRANSACTION_NUMBER + MESSAGE);
      int lead = numbered ? TRANSACTION_NUMBER : 0;
      messages.add(place(mapping, next, 8 * (lead + MESSAGE)) / 8 + lead);
      next = new Address(index, next.sub() + 1);
    } while (mapping.bitsOf(next) > 0);
    return new Queue(
        place(mapping, new Address(index, 1), 16) / 8,
        place(mapping, new Address(index, 2), 16) / 8,
        place(mapping, new Address(index, 3), 16) / 8,
        messages);
  }

  private static int place(PdoMapping mapping, Address entry, int bits) throws DeviceException {
    int offset = mapping.offsetOf(entry).orElse(0);
    if (mapping.bitsOf(entry) != bits || (bits > 1 && offset % 8 != 0)) {
      throw new DeviceException(
          Kind.CONFIGURATION,
          "its process data are not those of a CAN interface: %s has %d bits at bit %d, not %d"
              .formatted(entry, mapping.bitsOf(entry), offset, bits));
    }
    return offset;
  }

  int inboundRoom() {
    return in.messages().size();
  }

  int outboundRoom() {
    return out.messages().size();
  }

  Inputs read(byte[] inputs) {
    return new Inputs(
        Bytes.u16(inputs, in.txCounter()),
        Bytes.u16(inputs, in.rxCounter()),
        Bytes.u16(inputs, in.count()),
        new Status(
            flag(inputs, 0),
            flag(inputs, 1),
            flag(inputs, 2),
            flag(inputs, 3),
            flag(inputs, 4),
            Bytes.u8(inputs, statusBits[5] / 8),
            Bytes.u8(inputs, statusBits[6] / 8)));
  }

  private boolean flag(byte[] inputs, int number) {
    return ((inputs[statusBits[number] / 8] >> (statusBits[number] % 8)) & 1) != 0;
  }

  CanFrame message(byte[] inputs, int number) {
    int at = in.messages().get(number);
    int word = Bytes.u16(inputs, at);
    // On the bus, a length code above 8 stands for 8 bytes.
    return new CanFrame(
        word >> ID_SHIFT,
        (word & REMOTE) != 0,
        Math.min(word & LENGTH, 8),
        Bytes.number(inputs, at + 2, 8));
  }

  byte[] write(int txCounter, int rxCounter, List<CanFrame> frames, boolean resetOnBusOff) {
    byte[] bytes = new byte[outputLength];
    ByteBuffer outputs = Bytes.wrap(bytes);
    outputs.putShort(out.txCounter(), (short) txCounter);
    outputs.putShort(out.rxCounter(), (short) rxCounter);
    outputs.putShort(out.count(), (short) frames.size());
    for (int i = 0; i < frames.size(); i++) {
      CanFrame frame = frames.get(i);
      int at = out.messages().get(i);
      int word = (frame.id() << ID_SHIFT) | (frame.remote() ? REMOTE : 0) | frame.length();
      outputs.putShort(at, (short) word).putLong(at + 2, frame.data());
    }
    if (resetOnBusOff && resetBit.isPresent()) {
      outputs.put(resetBit.getAsInt() / 8, (byte) (1 << (resetBit.getAsInt() % 8)));
    }
    return bytes;
  }
}
