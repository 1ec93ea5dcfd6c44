package org.encoderua.drivers.el6751;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.stream.LongStream;
import org.encoderua.drivers.core.DeviceException;
import org.encoderua.drivers.ethercat.ProcessImage;
import org.encoderua.drivers.ethercat.wire.Bytes;
import org.encoderua.drivers.ethercat.wire.SyncChannel;
import org.encoderua.drivers.link.CanFrame;
import org.encoderua.drivers.sdo.PdoMapping;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class HandshakeTest {
  private static final HexFormat HEX = HexFormat.of();

  private final List<CanFrame> received = new ArrayList<>();
  private Layout layout;
  private Handshake handshake;

  private static PdoMapping mapping(long... entries) {
    return new PdoMapping(LongStream.of(entries).mapToObj(PdoMapping.Field::decode).toList());
  }

  /** Queues of two frames. */
  private static ProcessImage image(long firstInboundMessage) {
    PdoMapping in =
        mapping(
            0x60000110,
            0x60000210,
            0x60000310,
            0x60000410,
            firstInboundMessage,
            0x60000650,
            0xF1080101L,
            0xF1080201L,
            0xF1080301L,
            0x01,
            0xF1080501L,
            0xF1080601L,
            0x02,
            0x08,
            0x10,
            0xF1082108L,
            0xF1082208L);
    PdoMapping out =
        mapping(0x70000110, 0x70000210, 0x70000310, 0x70000460, 0x70000560, 0xF2000101L, 0x0F);
    return new ProcessImage(
        List.of(new SyncChannel(3, 0x2400, in.bytes(), 0x22)),
        List.of(new SyncChannel(2, 0x1800, out.bytes(), 0x26)),
        in,
        out);
  }

  @BeforeEach
  void begin() throws DeviceException {
    layout = Layout.of(image(0x60000550));
    handshake = new Handshake(layout);
  }

  private Optional<String> accept(int txCounter, int rxCounter, int count, String messages) {
    ByteBuffer in = Bytes.allocate(34);
    in.putShort((short) txCounter).putShort((short) rxCounter).putShort((short) count);
    in.putShort((short) 0).put(HEX.parseHex(messages));
    return handshake.accept(layout.read(in.array()), in.array(), received::add);
  }

  @Test
  void framesAreLaidOutAsSection531HasThem() {
    accept(0, 0, 0, "");

    accept(0, 1, 2, "4331" + "0a0b0cffffffffff" + "51e1" + "0000000000000000");
    handshake.offer(List.of(CanFrame.of(0x60A, 0x40, 4, 0x60), CanFrame.remoteRequest(0x7FF, 8)));

    assertThat(received)
        .containsExactly(CanFrame.of(0x18A, 10, 11, 12), CanFrame.remoteRequest(0x70A, 1));
    assertThat(HEX.formatHex(handshake.outputs(true)))
        .isEqualTo(
            "010001000200" + "000043c14004600000000000" + "0000f8ff0000000000000000" + "0100");
  }

  @Test
  void theStatusHasTheBitsOfPdo1a85() {
    byte[] inputs = HEX.parseHex("00".repeat(28) + "250000000760");

    assertThat(layout.read(inputs).status())
        .isEqualTo(new Layout.Status(true, false, true, false, true, 7, 96));
  }

  @Test
  void bothCountersWrapWithoutLossOrRepetition() {
    accept(0, 0, 0, "");

    for (int round = 1; round <= 70_000; round++) {
      handshake.offer(List.of(CanFrame.of(0x080)));
      accept(round - 1, round, 1, "2030");
      assertThat(handshake.mayOffer()).isFalse();
      accept(round, round, 1, "2030");
      assertThat(handshake.mayOffer()).isTrue();
    }

    assertThat(received).hasSize(70_000);
    assertThat(HEX.formatHex(handshake.outputs(false))).startsWith("70117011");
  }

  @Test
  void outputsThatCouldBeOvertakenCarryNoFrameAndHoldTheNextCounterBack() {
    accept(0, 0, 0, "");
    handshake.offer(List.of(CanFrame.of(0x601, 1)));
    handshake.outputs(false);
    handshake.latestOutputsReturned();
    accept(1, 0, 0, "");
    assertThat(handshake.mayAdvance()).isTrue();

    assertThat(HEX.formatHex(handshake.outputs(false))).isEqualTo("0100" + "00".repeat(30));
    assertThat(handshake.mayAdvance()).isFalse();
    handshake.latestOutputsReturned();
    assertThat(handshake.mayAdvance()).isTrue();
  }

  @Test
  void aLineThatIsAlwaysBehindStillCarriesFrames() {
    accept(0, 0, 0, "");
    List<Boolean> advances = new ArrayList<>();
    for (int cycle = 0; cycle < 5; cycle++) {
      handshake.outputs(false);
      advances.add(handshake.mayAdvance());
    }
    assertThat(advances).containsExactly(false, false, false, true, true);
  }

  @Test
  void whatTheTerminalHeldBeforeIsNotPassedOn() {
    accept(9, 40, 1, "2030");
    assertThat(handshake.mayOffer()).isFalse();
    accept(0, 41, 1, "2030");

    assertThat(received).isEmpty();
    assertThat(HEX.formatHex(handshake.outputs(false))).startsWith("000029000000");
    assertThat(handshake.mayOffer()).isTrue();
  }

  @Test
  void inputsThatBreakTheRulesGiveNoFrame() {
    accept(0, 5, 0, "");

    assertThat(accept(0, 4, 1, "2030")).contains("its receive counter went from 5 to 4");
    assertThat(accept(0, 6, 3, "2030")).contains("it tells of 3 frames in a queue of 2");
    assertThat(received).isEmpty();
  }

  @Test
  void aLengthCodeAboveEightMeansEight() {
    accept(0, 0, 0, "");

    accept(0, 1, 1, "2f30" + "0102030405060708");

    assertThat(received).containsExactly(CanFrame.of(0x181, 1, 2, 3, 4, 5, 6, 7, 8));
  }

  @Test
  void messagesOfAnotherSizeAreRefused() {
    assertThatThrownBy(() -> Layout.of(image(0x60000570)))
        .hasMessageContaining("6000.05 has 112 bits at bit 64, not 80");
  }
}
