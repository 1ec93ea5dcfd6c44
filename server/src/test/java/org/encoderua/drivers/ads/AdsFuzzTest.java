package org.encoderua.drivers.ads;

import static org.assertj.core.api.Assertions.assertThat;
import static org.encoderua.hostile.Seeds.hex;

import java.net.ProtocolException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.encoderua.hostile.Target;

/** The stream from TwinCAT's router. */
class AdsFuzzTest extends Target {
  private static final String PORTS = "c000020101018980 c000021403010a10";

  @Override
  protected List<byte[]> seeds() {
    return List.of(
        hex(
            "0000 2c000000"
                + PORTS
                + "0200 0500 0c000000 00000000 01000000 00000000 04000000 f4010000"
                + "0000 24000000"
                + PORTS
                + "0300 0500 04000000 00000000 02000000 06070000"
                + "0000 20000000"
                + PORTS
                + "0400 0500 00000000 06000000 03000000  0110 04000000 01000000"),
        hex(
            "0000 4a000000"
                + PORTS
                + "0200 0500 2a000000 00000000 01000000 00000000 22000000"
                + "00".repeat(24)
                + "0100 2073010102030405"));
  }

  @Override
  protected boolean run(byte[] input) {
    ByteBuffer stream = AmsPacket.buffer(input);
    boolean anyData = false;
    try {
      for (Optional<byte[]> frame = AmsPacket.nextFrame(stream);
          frame.isPresent();
          frame = AmsPacket.nextFrame(stream)) {
        assertThat(frame.get().length).isLessThanOrEqualTo(AmsPacket.LONGEST);
        anyData |= AmsPacket.read(frame.get()).filter(AdsFuzzTest::hasData).isPresent();
      }
    } catch (ProtocolException e) {
      assertPrintable(e.getMessage());
      return false;
    }
    return anyData;
  }

  private static boolean hasData(AmsPacket packet) {
    byte[] frame = packet.toFrame();
    assertThat(AmsPacket.read(frame).orElseThrow().toFrame()).isEqualTo(frame);
    assertThat(AmsPacket.read(Arrays.copyOf(frame, frame.length - 1))).as("cut off").isEmpty();
    Reply reply = Reply.of(packet, 106).orElse(null);
    if (reply == null) {
      return false;
    }
    assertPrintable(reply.error().toString());
    assertThat(reply.data().length).isLessThanOrEqualTo(reply.failed() ? 0 : 106);
    El6751Node.emergenciesIn(reply.data()).forEach(each -> assertPrintable(each.toString()));
    return reply.data().length > 0;
  }
}
