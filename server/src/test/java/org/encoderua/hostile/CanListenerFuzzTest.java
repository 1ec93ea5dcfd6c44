package org.encoderua.hostile;

import com.google.inject.TypeLiteral;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.encoderua.drivers.link.CanFrame;
import org.encoderua.drivers.link.TapType;
import org.encoderua.drivers.link.capture.Medium;
import org.encoderua.drivers.link.capture.Packet;

class CanListenerFuzzTest extends ListenerTarget<CanFrame> {
  @Override
  String type() {
    return "canopen";
  }

  @Override
  List<String> configurations() {
    return List.of(
        "node-id: 10",
        "node-id: 10, layout: [6004/32, 6030.01/16], counts-per-revolution: 1000, total-range:"
            + " 4096000",
        "node-id: 10, family: hengstler-ac58, cob-id: 0x18A, known: {'6000': 1, '6501': 8192,"
            + " '6502': 4096}");
  }

  @Override
  TypeLiteral<TapType<CanFrame>> tapType() {
    return new TypeLiteral<>() {};
  }

  @Override
  Optional<CanFrame> frameOf(byte[] data) {
    return Medium.CAN.read().apply(new Packet(Medium.CAN.linkType(), 0, data, true));
  }

  @Override
  protected List<byte[]> seeds() throws Exception {
    List<byte[]> seeds = new ArrayList<>(seedsOf("canopen-ac58", 4));
    seeds.add(
        script(
            1,
            "",
            packets(
                "70A#05",
                "18A#F40100000200",
                "08A#2073010000000000",
                "18A#F50100000200",
                "08A#0000000000000000")));
    seeds.add(
        script(2, "", packets("70A#05", "18A#0010000029000000", "080#", "18A#0110000029000000")));
    seeds.add(
        script(
            0,
            "",
            packets(
                "000#820A",
                "70A#00",
                "58A#4300100096010200",
                "60A#230018018A010000",
                "58A#6000180100000000",
                "60A#23001A0120000460",
                "58A#60001A0100000000",
                "60A#23001A0210000565",
                "58A#60001A0200000000",
                "60A#23001A0310013060",
                "58A#60001A0300000000",
                "60A#2F001A0003000000",
                "58A#60001A0000000000",
                "58A#4B00600004000000",
                "58A#43016000E8030000",
                "58A#4302600000803E00",
                "58A#4B03650000000000",
                "000#010A",
                "70A#05",
                "18A#F401000000000200",
                "18A#F501000001000200",
                "18A#F601000000000200")));
    return seeds;
  }

  private static List<Packet> packets(String... frames) {
    List<Packet> packets = new ArrayList<>();
    for (String frame : frames) {
      byte[] data =
          Seeds.hex(
              "00000%s %02X000000 %s"
                  .formatted(frame.substring(0, 3), frame.length() / 2 - 2, frame.substring(4)));
      packets.add(new Packet(Medium.CAN.linkType(), packets.size() * 20_000_000L, data, true));
    }
    return packets;
  }
}
