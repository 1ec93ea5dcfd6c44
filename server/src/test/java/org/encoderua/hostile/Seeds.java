package org.encoderua.hostile;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.io.Resources;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import org.encoderua.drivers.link.LinkException;
import org.encoderua.drivers.link.capture.CaptureFile;
import org.encoderua.drivers.link.capture.Packet;

/** Where valid inputs come from. */
public final class Seeds {
  private Seeds() {}

  public static byte[] hex(String digits) {
    return HexFormat.of().parseHex(digits.replaceAll("\\s", ""));
  }

  public static byte[] text(String text) {
    return text.getBytes(UTF_8);
  }

  /** A name below org/encoderua. */
  public static Path resource(String name) throws URISyntaxException {
    return Path.of(Resources.getResource("org/encoderua/" + name).toURI());
  }

  /** Our master's traffic with a simulated encoder, from its start-up to a preset. */
  public static List<Packet> traffic(String name) throws Exception {
    return packets(resource("hostile/" + name + ".pcap.gz"));
  }

  public static List<Packet> packets(Path file) throws LinkException {
    List<Packet> packets = new ArrayList<>();
    try (CaptureFile capture = new CaptureFile(file)) {
      for (Packet next = capture.next(); next != null; next = capture.next()) {
        packets.add(next);
      }
    }
    return packets;
  }

  /** One packet's data for each of the first so many lengths. */
  public static List<byte[]> variety(List<Packet> packets, int most) {
    Set<Integer> lengths = new HashSet<>();
    return packets.stream()
        .map(Packet::data)
        .filter(data -> lengths.add(data.length))
        .limit(most)
        .toList();
  }
}
