package org.encoderua.drivers.ethercat;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import org.encoderua.drivers.core.Connection;
import org.encoderua.drivers.core.ManualTime;
import org.encoderua.drivers.link.EthernetLink;
import org.encoderua.drivers.link.LinkException;
import org.junit.jupiter.api.Test;

/** The cyclic exchange, with a link whose answers the test writes. */
class CycleTest implements EthernetLink {
  private final ManualTime time = new ManualTime();
  private final Cycle cycle =
      new Cycle(
          Duration.ofMillis(1),
          new DistributedClocks(frame -> Optional.empty(), time),
          new Errands(Duration.ofMillis(1), time.nanos()),
          (slaves, mail) -> {},
          time);
  private final Transceiver transceiver = new Transceiver(this, 1, new Connection("line"), time);
  private final Deque<byte[]> sent = new ArrayDeque<>();
  private final List<String> events = new ArrayList<>();
  private byte[] answer = {};

  private void add(int station, boolean delivering) {
    Participant member =
        new Participant(
            station,
            cycle.allocate(2),
            new Participant.Data(2, false, 0, () -> new byte[0]),
            AlState.OP,
            null);
    Participant.Sink sink =
        new Participant.Sink() {
          @Override
          public void inputs(byte[] data, Passage passage) {
            events.add(station + ": " + HexFormat.of().formatHex(data));
          }

          @Override
          public void failed(Optional<AlStatus> status) {
            events.add(station + " " + status.map(AlStatus::state).orElse("is silent"));
          }
        };
    cycle.replace(null, delivering ? member.deliveringTo(sink) : member);
  }

  /** Returns the oldest frame, with each datagram's data and working counter in hex. */
  private void answer(String... datagrams) throws LinkException {
    answer = sent.removeFirst();
    int at = 16;
    for (String datagram : datagrams) {
      byte[] bytes = HexFormat.of().parseHex(datagram.replace(" ", ""));
      assertThat(bytes).hasSize((answer[at + 6] & 0xFF) + 2);
      System.arraycopy(bytes, 0, answer, at + 10, bytes.length);
      at += 10 + bytes.length;
    }
    transceiver.receive(0);
  }

  @Test
  void aShortCounterDeliversNothingUntilEachHasAnsweredByItself() throws LinkException {
    add(1, true);
    add(2, true);
    cycle.run(transceiver);

    answer("11110000 0100", "0800 0100", "00 0100");
    assertThat(events).isEmpty();
    answer("1212 0100", "080000000000 0100", "0000 0000", "000000000000 0000");

    assertThat(events).containsExactly("1: 1212", "2 is silent");
  }

  @Test
  void inputsFromASlaveWithAnErrorAreWithheldAlthoughTheCounterIsRight() throws LinkException {
    add(1, true);
    add(2, true);
    cycle.run(transceiver);

    answer("11112222 0200", "1c00 0200", "00 0200");
    answer("140000001b00 0100", "080000000000 0100");

    assertThat(events).containsExactly("1 SAFE-OP", "2: 2222");
  }

  @Test
  void aSlaveOnItsWayToOpCannotMakeUpForASilentOne() throws LinkException {
    add(1, true);
    add(2, false);
    cycle.run(transceiver);

    answer("0000 0000", "2222 0100", "0400 0100", "00 0100");
    answer("0000 0000", "000000000000 0000");

    assertThat(events).containsExactly("1 is silent");
  }

  @Test
  void bytesThatTwoSlavesHaveWrittenAreNobodys() throws LinkException {
    add(1, true);
    cycle.run(transceiver);

    answer("9999 0200", "0800 0200", "00 0200");
    answer("9999 0200", "080000000000 0100");

    assertThat(events).isEmpty();
  }

  @Test
  void aFrameThatComesLateOrTwiceIsIgnored() throws LinkException {
    add(1, true);
    cycle.run(transceiver);
    time.advance(1);
    cycle.run(transceiver);
    sent.addLast(sent.removeFirst());

    answer("0202 0100", "0800 0100", "00 0100");
    transceiver.receive(0);
    answer("0101 0100", "0800 0100", "00 0100");

    assertThat(events).containsExactly("1: 0202");
  }

  @Override
  public void send(byte[] frame, int length) {
    sent.add(Arrays.copyOf(frame, length));
  }

  @Override
  public int receive(byte[] buffer, long timeoutNanos) {
    System.arraycopy(answer, 0, buffer, 0, answer.length);
    return answer.length;
  }

  @Override
  public void wake() {}

  @Override
  public void close() {}
}
