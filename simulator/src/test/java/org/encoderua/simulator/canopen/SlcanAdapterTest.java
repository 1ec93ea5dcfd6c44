package org.encoderua.simulator.canopen;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicLong;
import org.encoderua.drivers.link.LinkException;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SlcanAdapterTest {
  private final SimulatedCanBus bus = new SimulatedCanBus();
  private final Host host = new Host();
  private SlcanAdapter adapter;

  @BeforeEach
  void open() throws LinkException {
    bus.add(new Ac58Node(10));
    bus.step();
    bus.start();
    adapter = SlcanAdapter.open(host, bus, Set.of(SlcanQuirk.FRAGMENTS));
  }

  @AfterEach
  void close() {
    adapter.close();
    bus.close();
  }

  @Test
  void aHostReachesANode() {
    host.says("S7\rO\rr70A1\r");
    await().untilAsserted(() -> assertThat(host.heard).hasToString("\r\rz\rt70A17F\r"));
    assertThat(adapter.bitrate()).isEqualTo(800_000);
  }

  @Test
  void aHostThatDoesNotReadStallsNothing() {
    AtomicLong replies = new AtomicLong();
    bus.tap(frame -> replies.addAndGet(frame.remote() ? 0 : 1));
    host.deaf = true;
    host.says("S7\rO\r");
    for (int batch = 1; batch <= 5; batch++) {
      long expected = batch * 1000L;
      host.says("r70A1\r".repeat(1000));
      await().untilAsserted(() -> assertThat(replies).hasValue(expected));
    }
  }

  @Test
  void aLostLineIsReported() {
    host.gone = true;
    assertThatThrownBy(adapter::awaitFailure).isInstanceOf(LinkException.class).hasMessage("gone");
  }

  @Test
  void closingFreesTheLineAndIsNoFailure() throws Exception {
    adapter.close();
    adapter.awaitFailure();
    assertThat(host.closed.getCount()).isZero();
  }

  @Test
  void aMissingDeviceIsNamed(@TempDir Path directory) {
    String path = directory.resolve("tty").toString();
    assertThatThrownBy(() -> SlcanAdapter.open(path, bus, Set.of()))
        .isInstanceOf(LinkException.class)
        .hasMessageContainingAll(path, "no such device");
  }

  private static final class Host implements SerialLine {
    final StringBuffer heard = new StringBuffer();
    final CountDownLatch closed = new CountDownLatch(1);
    private final Queue<String> said = new ConcurrentLinkedQueue<>();
    volatile boolean deaf;
    volatile boolean gone;

    void says(String text) {
      said.add(text);
    }

    @Override
    public byte[] read() throws LinkException {
      if (gone) {
        throw new LinkException("gone");
      }
      String text = said.poll();
      return text == null ? new byte[0] : text.getBytes(StandardCharsets.US_ASCII);
    }

    @Override
    public void write(byte[] bytes) throws LinkException {
      try {
        if (deaf) {
          closed.await();
        }
        heard.append(new String(bytes, StandardCharsets.US_ASCII));
      } catch (InterruptedException e) {
        throw new LinkException("interrupted", e);
      }
    }

    @Override
    public void close() {
      closed.countDown();
    }
  }
}
