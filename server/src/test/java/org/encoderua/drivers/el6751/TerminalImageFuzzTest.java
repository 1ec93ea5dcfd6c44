package org.encoderua.drivers.el6751;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import org.encoderua.drivers.core.DeviceException;
import org.encoderua.drivers.ethercat.ProcessImage;
import org.encoderua.drivers.ethercat.wire.SyncChannel;
import org.encoderua.drivers.link.CanFrame;
import org.encoderua.drivers.sdo.PdoMapping;
import org.encoderua.hostile.Script;
import org.encoderua.hostile.Target;

/** The entries of the terminal's inputs, those of its outputs, and then its input images. */
class TerminalImageFuzzTest extends Target {
  @Override
  protected List<byte[]> seeds() {
    // The second maps its control bit with no width, at the end of the outputs.
    return List.of(seed("f2000101 0000000f"), seed("f2000100"));
  }

  private static byte[] seed(String control) {
    return Script.ofHex(
        "60000110 60000210 60000310 60000410 60000550 60000650 f1080101 f1080201 f1080301"
            + " 00000001 f1080501 f1080601 0000000a f1082108 f1082208",
        "70000110 70000210 70000310 70000450 70000560 " + control,
        "00".repeat(32),
        "0000 0100 0200 0000 4431f401000000000000 51e10000000000000000 0200 0560");
  }

  @Override
  protected boolean run(byte[] input) {
    Deque<byte[]> messages = Script.split(input);
    if (messages.size() < 2) {
      return false;
    }
    PdoMapping inputs = mapping(messages.remove());
    PdoMapping outputs = mapping(messages.remove());
    Layout layout;
    try {
      layout =
          Layout.of(
              new ProcessImage(
                  List.of(new SyncChannel(3, 0x1400, inputs.bytes(), 0)),
                  List.of(new SyncChannel(2, 0x1100, outputs.bytes(), 0)),
                  inputs,
                  outputs));
    } catch (DeviceException e) {
      assertPrintable(e.getMessage());
      return false;
    }
    Handshake handshake = new Handshake(layout);
    List<CanFrame> frames = new ArrayList<>();
    for (byte[] message : messages) {
      byte[] image = Arrays.copyOf(message, inputs.bytes());
      int before = frames.size();
      boolean faulty = handshake.accept(layout.read(image), image, frames::add).isPresent();
      assertThat(frames.size() - before).isLessThanOrEqualTo(faulty ? 0 : layout.inboundRoom());
    }
    handshake.offer(Collections.nCopies(layout.outboundRoom(), CanFrame.of(0x601, 1, 2)));
    assertThat(handshake.outputs(true)).hasSize(outputs.bytes());
    return !frames.isEmpty();
  }

  /** A PDO has at most 255 entries. */
  private static PdoMapping mapping(byte[] entries) {
    ByteBuffer in = ByteBuffer.wrap(entries);
    return PdoMapping.of(
        IntStream.range(0, Math.min(255, entries.length / 4))
            .mapToLong(i -> in.getInt(4 * i))
            .toArray());
  }
}
