package org.encoderua.drivers.link.slcan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.util.concurrent.Uninterruptibles;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.awaitility.Awaitility;
import org.encoderua.drivers.core.ManualTime;
import org.encoderua.drivers.core.Timebase;
import org.encoderua.drivers.link.CanFrame;
import org.encoderua.drivers.link.CanLink;
import org.encoderua.drivers.link.LinkException;
import org.encoderua.drivers.link.wait.InputWait;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SlcanLinkTest {
  /** An adapter that answers each line as a function says, and notes when it came. */
  private static final class Adapter implements SerialLine {
    final List<String> lines = new CopyOnWriteArrayList<>();
    final List<Long> times = new CopyOnWriteArrayList<>();
    final Queue<String> answers = new ConcurrentLinkedQueue<>();
    final CountDownLatch closed = new CountDownLatch(1);
    final UnaryOperator<String> firmware;
    final InputWait input = new PollingWait();
    volatile boolean hangs;
    volatile Thread writer;
    volatile Supplier<String> unasked = () -> "";

    Adapter(UnaryOperator<String> firmware) {
      this.firmware = firmware;
    }

    @Override
    public InputWait input() {
      return input;
    }

    @Override
    public LinkException gone() {
      return new LinkException("gone");
    }

    @Override
    public byte[] read() {
      return Objects.requireNonNullElseGet(answers.poll(), unasked)
          .getBytes(StandardCharsets.US_ASCII);
    }

    @Override
    public void write(byte[] bytes) {
      if (hangs) {
        Uninterruptibles.awaitUninterruptibly(closed);
      }
      writer = Thread.currentThread();
      String line = new String(bytes, StandardCharsets.US_ASCII).strip();
      times.add(System.nanoTime());
      lines.add(line);
      answers.add(firmware.apply(line));
    }

    @Override
    public void discardOutput() {
      hangs = false;
    }

    @Override
    public void close() {
      closed.countDown();
    }
  }

  private final AtomicBoolean doubted = new AtomicBoolean();

  private SlcanLink open(Adapter adapter, int bitrate) throws LinkException {
    return SlcanLink.open(adapter, bitrate, Timebase.SYSTEM, () -> doubted.set(true));
  }

  @ParameterizedTest
  @CsvSource({
    "10000, S0",
    "20000, S1",
    "50000, S2",
    "100000, S3",
    "125000, S4",
    "250000, S5",
    "500000, S6",
    "800000, S7",
    "1000000, S8"
  })
  void opensAtEachStandardRateThoughClosingAClosedChannelIsRefused(int bitrate, String command)
      throws Exception {
    Adapter adapter = new Adapter(line -> line.equals("C") ? "\u0007" : "\r");
    open(adapter, bitrate).close();
    assertThat(adapter.lines).containsExactly("", "C", "V", command, "O", "C");
    assertThat(doubted).isFalse();
  }

  @Test
  void aCanableNeverJoinsABusOf800Kbit() {
    Adapter adapter =
        new Adapter(
            line -> line.equals("V") ? "b158aa7 github.com/normaldotcom/canable-fw.git\r" : "");
    assertThatThrownBy(() -> open(adapter, 800_000)).hasMessageContaining("750 kbit/s");
    assertThat(adapter.lines).doesNotContain("O");
    assertThat(adapter.closed.getCount()).isZero();
  }

  @Test
  void norDoesOneThatIsSlowToNameItself() {
    Adapter adapter = new Adapter(line -> "");
    ManualTime time = new ManualTime();
    long answerAt = time.nanos() + Duration.ofMillis(700).toNanos();
    adapter.unasked = () -> time.nanos() - answerAt >= 0 ? "canable-fw\r" : "";

    assertThatThrownBy(() -> SlcanLink.open(adapter, 800_000, time, () -> {}))
        .hasMessageContaining("750 kbit/s");
    assertThat(adapter.lines).doesNotContain("O");
  }

  @ParameterizedTest
  @CsvSource({"800000, true", "500000, false"})
  void aSilentAdapterIsUsedAndDoubtedOnlyAt800Kbit(int bitrate, boolean doubt) throws Exception {
    open(new Adapter(line -> ""), bitrate).close();
    assertThat(doubted.get()).isEqualTo(doubt);
  }

  @Test
  void aChannelThatHasLongHeardNothingIsRestarted() throws Exception {
    Adapter adapter = new Adapter(line -> "");
    ManualTime time = new ManualTime();
    try (SlcanLink link = SlcanLink.open(adapter, 250_000, time, () -> {})) {
      link.send(CanFrame.of(0x80));
      // A write that the leap in time interrupted would count as stalled.
      Awaitility.await()
          .until(
              () ->
                  adapter.lines.contains("t0800")
                      && adapter.writer.getState() == Thread.State.WAITING);
      time.advance(11_000);
      link.send(CanFrame.of(0x81));
      link.send(CanFrame.of(0x82));
      Awaitility.await().until(() -> adapter.lines.contains("t0820"));
      assertThat(adapter.lines).endsWith("O", "t0800", "C", "S5", "O", "t0810", "t0820");
    }
  }

  @ParameterizedTest
  @CsvSource({
    "lawicel, L, false",
    "without L, L O, true",
    "canable, M1 O, true",
    "silent, M1 L O, true"
  })
  void aListenerUsesTheAdaptersSilentMode(String firmware, String opening, boolean doubt)
      throws Exception {
    Adapter adapter =
        new Adapter(
            line ->
                switch (firmware) {
                  case "lawicel" -> "\r";
                  case "without L" -> line.equals("L") ? "\u0007" : "\r";
                  default ->
                      firmware.equals("canable") && line.equals("V")
                          ? "b158aa7 github.com/normaldotcom/canable-fw.git\r"
                          : "";
                });
    SlcanLink.open(
            adapter, 250_000, Timebase.SYSTEM, () -> {}, Optional.of(() -> doubted.set(true)))
        .close();
    assertThat(String.join(" ", adapter.lines)).isEqualTo(" C V S5 " + opening + " C");
    assertThat(doubted.get()).isEqualTo(doubt);
  }

  @Test
  void aListenerThatHasLongHeardNothingIsRestartedAsOne() throws Exception {
    Adapter adapter = new Adapter(line -> "");
    ManualTime time = new ManualTime();
    try (SlcanLink link = SlcanLink.open(adapter, 250_000, time, () -> {}, Optional.of(() -> {}))) {
      Awaitility.await()
          .until(
              () ->
                  adapter.lines.contains("O") && adapter.writer.getState() == Thread.State.WAITING);
      time.advance(11_000);
      assertThat(link.receive(0)).isNull();
      Awaitility.await()
          .untilAsserted(() -> assertThat(adapter.lines).endsWith("O", "C", "S5", "M1", "L", "O"));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "lawicel, 250000, true, S5 L C",
    "without-L, 250000, false, S5 L C",
    "mute, 250000, false, S5 C",
    "canable, 250000, false, C",
    "canable, 800000, false, C"
  })
  void aScanOpensNoChannelThatMayNotBeSilent(
      String firmware, int bitrate, boolean opens, String lines) throws Exception {
    Adapter adapter =
        new Adapter(
            line ->
                switch (firmware) {
                  case "canable" -> line.equals("V") ? "canable-fw\r" : "";
                  case "mute" -> "";
                  default -> firmware.equals("without-L") && line.equals("L") ? "\u0007" : "\r";
                });
    Optional<CanLink> link = SlcanLink.openSilently(adapter, bitrate, Timebase.SYSTEM);
    if (link.isPresent()) {
      adapter.answers.add("T18FEF100100\r");
      assertThat(link.get().receive(0)).isNull();
      assertThat(link.get().foreign()).isEqualTo(1);
      link.get().close();
    }
    assertThat(link.isPresent()).isEqualTo(opens);
    assertThat(String.join(" ", adapter.lines)).isEqualTo(" C V " + lines);
    assertThat(adapter.closed.getCount()).isZero();
  }

  @Test
  void aSlowAdapterIsNotTakenForOpenBeforeItHasAnswered() {
    Adapter adapter = new Adapter(line -> line.equals("O") ? "" : "\r");
    AtomicInteger looks = new AtomicInteger();
    adapter.unasked =
        () -> adapter.lines.contains("O") && looks.incrementAndGet() == 12 ? "\u0007" : "";

    assertThatThrownBy(() -> open(adapter, 500_000)).hasMessageContaining("refuses to open");
  }

  @Test
  void aRefusedBitRateIsAnError() {
    Adapter adapter = new Adapter(line -> line.startsWith("S") ? "\u0007" : "\r");
    assertThatThrownBy(() -> open(adapter, 10_000)).hasMessageContaining("refuses 10000 bit/s");
  }

  @Test
  void framesNeverFollowEachOtherBackToBack() throws Exception {
    Adapter adapter = new Adapter(line -> "");
    try (SlcanLink link = open(adapter, 1_000_000)) {
      for (int i = 0; i < 20; i++) {
        link.send(CanFrame.of(0x80));
      }
      Awaitility.await().until(() -> adapter.lines.size() == 25);
    }
    for (int i = 1; i < 25; i++) {
      assertThat(adapter.times.get(i) - adapter.times.get(i - 1)).isGreaterThanOrEqualTo(1_000_000);
    }
  }

  @Test
  void anAdapterThatHangsFailsTheLinkAndGetsNoOldFramesLater() throws Exception {
    Adapter adapter = new Adapter(line -> "");
    try (SlcanLink link = open(adapter, 500_000)) {
      Awaitility.await().until(() -> adapter.lines.contains("O"));
      adapter.hangs = true;
      link.send(CanFrame.of(0x80));
      link.send(CanFrame.of(0x601, 0x23));
      assertThatThrownBy(() -> link.receive(Duration.ofMinutes(1).toNanos()))
          .hasMessageContaining("takes no more data");
    }
    Awaitility.await().until(() -> adapter.lines.contains("t0800"));
    assertThat(adapter.lines).doesNotContain("t601123");
  }
}
