package org.encoderua.drivers.ethercat.mailbox;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import org.encoderua.drivers.core.DeviceException;
import org.encoderua.drivers.core.ManualTime;
import org.encoderua.drivers.ethercat.sii.Sii;
import org.encoderua.drivers.ethercat.wire.Controller;
import org.encoderua.drivers.ethercat.wire.Datagram;
import org.encoderua.drivers.ethercat.wire.Errand;
import org.encoderua.drivers.ethercat.wire.Frame;
import org.encoderua.drivers.ethercat.wire.SyncChannel;
import org.encoderua.drivers.ethercat.wire.Wire;
import org.encoderua.drivers.sdo.Address;
import org.encoderua.drivers.sdo.Emergency;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A mailbox must do the same, whether or not its wire runs ahead. */
class ReadAheadTest {
  private static final Sii.Mailboxes BOXES =
      new Sii.Mailboxes(new SyncChannel(0, 0x1000, 16, 0x26), new SyncChannel(1, 0x1100, 16, 0x22));
  private static final String REPLY = "0a00000000130030430460002a000000";
  private static final String OLD_REPLY = "0a000000001300304304600007000000";
  private static final String EMERGENCY = "0a000000001300100010010000000000";

  /** A slave that replies at the third look, and whose n-th frame is lost on its way back. */
  private static final class Far implements Wire {
    final List<String> seen = new ArrayList<>();
    final Deque<String> mail = new ArrayDeque<>();
    final boolean runsAhead;
    final int lost;
    final List<String> answer;
    int frames;
    int waits;
    int looksLeft = -1;
    int repeat;
    String lastRead;

    Far(boolean runsAhead, int lost, List<String> waiting, List<String> answer) {
      this.runsAhead = runsAhead;
      this.lost = lost;
      this.answer = answer;
      mail.addAll(waiting);
    }

    @Override
    public void run(Errand errand) {
      while (runsAhead && errand.next().isPresent()) {
        errand.returned(pass(errand.next().get()));
      }
    }

    @Override
    public Optional<List<Datagram>> once(List<Datagram> frame) {
      waits++;
      return pass(frame.get(0)).map(List::of);
    }

    private Optional<Datagram> pass(Datagram sent) {
      int register = sent.address() >>> 16;
      seen.add(sent.service() + " " + Integer.toHexString(register));
      byte[] wire = new byte[1518];
      int length = new Frame(1, 1, List.of(sent)).write(wire);
      wire[26 + sent.data().length] = 1;
      if (register == 0x1000) {
        looksLeft = 3;
      } else if (register == 0x1100) {
        lastRead = mail.remove();
        System.arraycopy(HexFormat.of().parseHex(lastRead), 0, wire, 26, 16);
      } else if (register == 0x80E) {
        repeat = sent.data()[0];
        mail.addFirst(lastRead);
      } else {
        if (--looksLeft == 0) {
          mail.addAll(answer);
        }
        wire[26 + 5] = (byte) (mail.isEmpty() ? 0 : 8);
        wire[26 + 6] = (byte) repeat;
        wire[26 + 7] = (byte) repeat;
      }
      return ++frames == lost
          ? Optional.empty()
          : Frame.read(wire, length).map(back -> back.datagrams().get(0));
    }

    String upload() throws DeviceException {
      List<Emergency> told = new ArrayList<>();
      Mailbox mailbox =
          new Mailbox(new Controller(this, 0x1001, "it"), BOXES, told::add, new ManualTime());
      return HexFormat.of().formatHex(new CoeClient(mailbox).upload(Address.of(0x6004)))
          + " "
          + told.size();
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 3, 4, 5, 6, 7, 8})
  void whicheverFrameIsLostTheSameFramesGiveTheSameResult(int lost) throws Exception {
    for (List<String> waiting : List.of(List.<String>of(), List.of(OLD_REPLY))) {
      for (List<String> answer : List.of(List.of(REPLY), List.of(EMERGENCY, REPLY))) {
        Far plain = new Far(false, lost, waiting, answer);
        Far ahead = new Far(true, lost, waiting, answer);

        assertThat(ahead.upload()).isEqualTo(plain.upload()).startsWith("2a000000 ");
        assertThat(ahead.seen).isEqualTo(plain.seen);
      }
    }
  }

  @Test
  void anEmergencyThatIsFetchedAheadReachesItsListener() throws Exception {
    assertThat(new Far(true, 0, List.of(), List.of(EMERGENCY, REPLY)).upload())
        .isEqualTo("2a000000 1");
  }

  @Test
  void theUsualCourseNeedsNoFrameOfTheCallersOwn() throws Exception {
    Far ahead = new Far(true, 0, List.of(), List.of(REPLY));
    assertThat(ahead.upload()).isEqualTo("2a000000 0");
    assertThat(ahead.waits).isZero();
  }
}
