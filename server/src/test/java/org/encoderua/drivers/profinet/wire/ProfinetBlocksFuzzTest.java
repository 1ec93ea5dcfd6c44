package org.encoderua.drivers.profinet.wire;

import static org.assertj.core.api.Assertions.assertThat;
import static org.encoderua.hostile.Seeds.hex;

import com.google.common.primitives.Bytes;
import java.util.ArrayList;
import java.util.List;
import org.encoderua.drivers.link.capture.Packet;
import org.encoderua.hostile.Seeds;
import org.encoderua.hostile.Target;

/** The blocks of calls and records. Each reader gets each input. */
class ProfinetBlocksFuzzTest extends Target {
  private interface Parser {
    Object read(byte[] bytes) throws MalformedException;
  }

  private static final List<Parser> PARSERS =
      List.of(
          bytes -> {
            Agreement agreement = Agreement.read(Block.readAll(bytes), Block.readAll(bytes));
            return agreement.describe() + agreement;
          },
          bytes -> ConnectResponse.read(Block.readAll(bytes)),
          bytes -> Difference.readAll(Block.readAll(bytes)),
          bytes -> Control.read(Block.read(new Input(bytes))),
          bytes -> RecordHeader.read(new Input(bytes)),
          RecordHeader::statusOfWrite,
          bytes ->
              ChannelDiagnosis.readRecord(bytes).stream()
                  .map(each -> each.meaning() + each.isFault())
                  .toList(),
          Identification::read,
          Inventory::readApis,
          bytes -> Inventory.readSubmodules(bytes, 0),
          Owner::read);

  @Override
  protected List<byte[]> seeds() throws Exception {
    List<byte[]> connect = new ArrayList<>();
    for (Packet packet : Seeds.traffic("profinet-t83")) {
      Frame frame = Frame.read(new Input(packet.data()));
      if (frame.etherType() == Frame.IPV4) {
        Rpc call = Rpc.read(Udp.read(frame).orElseThrow().data());
        if (call.call().operation() == Rpc.Call.CONNECT && connect.size() < 2) {
          connect.add(Arguments.read(call.body(), call.order()).blocks());
        }
      }
    }
    return List.of(
        Bytes.concat(connect.get(0), connect.get(1)),
        hex("8104 001c 0100 0001 00003d00 0001 0001 00000002 0002 0001 0002 00000053 9000"),
        hex("0112 001c 0100 0000" + "11".repeat(16) + "0001 0000 0002 0000"),
        hex(
            "8008 003c 0100 0001"
                + "11".repeat(16)
                + "00003d00 0001 0001 0000 b02e 0000000a 00000000 df80b600"
                + "00".repeat(16)),
        hex(
            "0010 0020 0101 00003d00 0001 0001 8000 0800 8003 8000 0e00 9000 0001 00000000"
                + " 80000000"),
        hex(
            "0020 0038 0100 02b0"
                + "41".repeat(20)
                + "37".repeat(16)
                + "0001 56010203 0000 3d00 0000 0101 0000"),
        hex(
            "001a 000c 0100 0002 00000000 00003d00  0013 0018 0101 0001 00003d00 0001 0001 00000002"
                + " 0001 0002 00000053"),
        hex("0018 002f 0100 0001" + "11".repeat(16) + "0001" + "00".repeat(20) + "0003 706c63"));
  }

  @Override
  protected boolean run(byte[] input) {
    for (Parser parser : PARSERS) {
      try {
        assertPrintable(parser.read(input).toString());
      } catch (MalformedException e) {
        assertPrintable(e.getMessage());
      }
    }
    try {
      assertThat(Block.join(Block.readAll(input))).isEqualTo(input);
      return true;
    } catch (MalformedException e) {
      return false;
    }
  }
}
