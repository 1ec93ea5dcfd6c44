package org.encoderua.drivers.profinet.wire;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.encoderua.hostile.Seeds.hex;

import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.encoderua.drivers.link.EthernetLink;
import org.encoderua.hostile.PublicFileTarget;
import org.encoderua.hostile.Script;
import org.encoderua.hostile.Seeds;

/** Frames, down to the arguments of a call. What is read must be the same once it is rewritten. */
class ProfinetFrameFuzzTest extends PublicFileTarget {
  private static final String MACS = "020000000001 02b000000007";

  @Override
  protected List<byte[]> seeds() throws Exception {
    List<byte[]> seeds = new ArrayList<>(Seeds.variety(Seeds.traffic("profinet-t83"), 12));
    seeds.add(hex(MACS + "0806 0001 0800 0604 0002 02b000000007 c000020a 020000000001 c0000201"));
    seeds.add(hex(MACS + "8892 fefd 0401 00000001 0000 0008 0504 0003 020206 00"));
    seeds.add(hex(MACS + "8892 fe01 0001 0002 14 01 ffff fffe 0004 cf81fd05"));
    seeds.add(
        hex(
            MACS
                + "8100 a000 8892 fe01 0001 0002 11 11 ffff fffe 0028 0002 0024 0100 0001 00003d00"
                + " 0001 0001 00000001 00000002 a801 8002 8000 0800 9000 0001 00000000"));
    seeds.add(
        Script.join(
            List.of(
                fragment(1, Rpc.LAST_FRAGMENT, "01000000 00000000 01000000 07"),
                fragment(0, 0, "00000000 01000000"))));
    return seeds;
  }

  private static byte[] fragment(int number, int flags, String body) {
    Rpc.Call call =
        new Rpc.Call(Rpc.object(1, 2, 3), Rpc.DEVICE, new UUID(4, 5), 0, 6, Rpc.Call.READ);
    Rpc packet =
        new Rpc(
            Rpc.RESPONSE,
            Rpc.FRAGMENT | flags,
            ByteOrder.LITTLE_ENDIAN,
            call,
            number,
            0,
            hex(body));
    Udp.End end = new Udp.End(new Mac(2), new Ip(0xC000_0201), Rpc.PORT);
    return new Udp(end, end, packet.toBytes()).toFrame().toBytes();
  }

  @Override
  protected List<String> publicFiles() {
    return List.of("profinet/s71500-et200sp-dcp.pcap", "profinet/s71500-pnet-frames.pcap");
  }

  @Override
  protected byte[] seedOf(Path file) throws Exception {
    return Script.join(Seeds.variety(Seeds.packets(file), 8));
  }

  @Override
  protected boolean run(byte[] input) {
    Fragments fragments = new Fragments();
    try {
      for (byte[] bytes : Script.split(input)) {
        Frame frame =
            Frame.read(
                new Input(Arrays.copyOf(bytes, Math.min(bytes.length, EthernetLink.MAX_FRAME))));
        switch (frame.etherType()) {
          case Frame.ARP -> {
            Arp arp = Arp.read(new Input(frame.payload()));
            assertThat(Arp.read(new Input(arp.toFrame().payload()))).isEqualTo(arp);
          }
          case Frame.IPV4 -> call(frame, fragments);
          default -> realTime(frame);
        }
      }
      return true;
    } catch (MalformedException e) {
      assertPrintable(e.getMessage());
      return false;
    }
  }

  private static void realTime(Frame frame) throws MalformedException {
    if (Dcp.hasFrameId(frame.frameId())) {
      Dcp message = Dcp.read(frame);
      assertPrintable(
          (message.service() == Dcp.SET
                  ? message.result()
                  : message.type() == Dcp.REQUEST
                      ? message.xid()
                      : Announcement.read(frame.from(), message))
              .toString());
    } else if (Rta.hasFrameId(frame.frameId())) {
      Rta transport = Rta.read(frame);
      byte[] again = transport.toFrame(frame.to(), frame.from(), true).toBytes();
      assertThat(Rta.read(Frame.read(new Input(again))).data()).isEqualTo(transport.data());
      if (transport.type() == Rta.ERROR) {
        assertPrintable(transport.reason() + " " + transport.reason().kind());
      } else if (transport.type() == Rta.DATA) {
        Alarm alarm = Alarm.read(transport.data());
        assertPrintable(
            alarm + " " + alarm.appearing().stream().map(ChannelDiagnosis::meaning).toList());
        assertThat(Block.readAll(alarm.acknowledgement())).hasSize(1);
      }
    } else {
      assertThat(Cyclic.read(frame).toFrame(frame.to(), frame.from(), frame.tag()).payload())
          .isEqualTo(frame.payload());
    }
  }

  private static void call(Frame frame, Fragments fragments) throws MalformedException {
    Udp datagram = Udp.read(frame).orElseThrow(() -> new MalformedException("it is no UDP"));
    assertThat(Udp.read(datagram.toFrame()).orElseThrow().data()).isEqualTo(datagram.data());
    Rpc packet = Rpc.read(datagram.data());
    byte[] again = packet.toBytes();
    assertThat(Rpc.read(again).call()).isEqualTo(packet.call());
    assertThat(Rpc.read(again).toBytes()).isEqualTo(again);
    assertThatThrownBy(() -> Rpc.read(Arrays.copyOf(again, again.length - 1)))
        .isInstanceOf(MalformedException.class);
    if (packet.type() == Rpc.FAULT || packet.type() == Rpc.REJECT) {
      assertPrintable(packet.failure());
    }
    Optional<byte[]> body = fragments.add(packet);
    if (body.isPresent()) {
      Arguments arguments = Arguments.read(body.get(), packet.order());
      assertThat(arguments.blocks().length).isLessThanOrEqualTo(1 << 16);
      assertPrintable(arguments.status() + " " + arguments.status().kind());
    }
  }
}
