package org.encoderua.drivers.link.capture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.encoderua.hostile.Seeds.hex;
import static org.encoderua.hostile.Seeds.text;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.zip.GZIPOutputStream;
import org.encoderua.drivers.link.CanFrame;
import org.encoderua.drivers.link.LinkException;
import org.encoderua.hostile.PublicFileTarget;

/** pcap, pcapng and candump, plain and packed. A file that is cut off gives the same frames. */
class CaptureFuzzTest extends PublicFileTarget {
  private static final String FRAME = "0000018a 04000000 f401000000000000";
  private static final int MOST_PACKETS = 2000;

  @Override
  protected List<byte[]> seeds() throws IOException {
    byte[] log =
        text(
            "# a comment\n"
                + "(1700000000.000100) can0 18A#F401.0000\r\n"
                + "(1700000000.5) can0 70A#R1\n"
                + "(1700000001.0) can0 12345678#00 T\n"
                + "(1700000001.1) can0 123##1AA\n");
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(packed)) {
      out.write(log);
    }
    String pcap = "d4c3b2a1 0200 0400 00000000 00000000 ffff0000";
    return List.of(
        log,
        packed.toByteArray(),
        " (000.000100)  can0  18A   [4]  F4 01 00 00   '....'\n (000.5)  can0  70A   [1]  remote request\n"
            .getBytes(StandardCharsets.UTF_16),
        hex(pcap + "e3000000" + ("01000000 02000000 10000000 10000000" + FRAME).repeat(2)),
        hex(
            pcap
                + "71000000 01000000 02000000 20000000 20000000"
                + "00".repeat(14)
                + "000c 8a010000 01000000 0500000000000000"),
        hex(
            pcap
                + "fc000000 01000000 02000000 28000000 28000000 000c 0010"
                + " 63616e2d686f7374656e6469616e0000 00000000 8a010000 01000000 0500000000000000"),
        hex(
            "0a0d0d0a 0000001c 1a2b3c4d 00010000 ffffffffffffffff 0000001c"
                + "00000001 00000020 00e30000 00000000 0009 0001 09000000 00000000 00000020"
                + ("00000006 00000030 00000000 00000001 00000002 00000010 00000010"
                        + FRAME
                        + "00000030")
                    .repeat(2)));
  }

  @Override
  protected List<String> publicFiles() {
    return List.of(
        "profinet/plc4x-implicit-messages-plc4x-testsuite.pcapng",
        "profinet/s71500-pnet-frames.pcap",
        "ethercat/pcap/soem-sdinfo-no-slaves.pcapng");
  }

  @Override
  protected boolean run(byte[] input) throws IOException {
    List<String> whole = new ArrayList<>();
    boolean accepted = read(input, whole);
    List<String> cut = new ArrayList<>();
    read(Arrays.copyOf(input, Math.floorMod(Arrays.hashCode(input), input.length + 1)), cut);
    // An inflater that fails holds back what it had unpacked, so more may come of less.
    int common = accepted ? cut.size() : Math.min(cut.size(), whole.size());
    assertThat(whole.stream().limit(common)).as("cut off").isEqualTo(cut.subList(0, common));
    return accepted && !whole.isEmpty();
  }

  private boolean read(byte[] bytes, List<String> packets) throws IOException {
    try (CaptureFile capture = new CaptureFile(file("capture", bytes))) {
      for (Packet next = capture.next();
          next != null && packets.size() < MOST_PACKETS;
          next = capture.next()) {
        Optional<CanFrame> frame = CanPackets.read(next);
        frame.ifPresent(
            found ->
                assertThat(
                        CanPackets.read(
                            new Packet(Packet.SOCKETCAN, 0, CanPackets.write(found), true)))
                    .contains(found));
        packets.add(next.nanos() + " " + Arrays.hashCode(next.data()) + " " + frame);
      }
      return true;
    } catch (LinkException e) {
      assertPrintable(e.getMessage());
      return false;
    }
  }
}
