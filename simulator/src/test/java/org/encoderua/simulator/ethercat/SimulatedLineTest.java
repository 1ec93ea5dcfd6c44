package org.encoderua.simulator.ethercat;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.encoderua.simulator.ethercat.Bench.INIT;
import static org.encoderua.simulator.ethercat.Bench.MS;
import static org.encoderua.simulator.ethercat.Bench.PREOP;
import static org.encoderua.simulator.ethercat.Bench.tight;

import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import org.encoderua.drivers.link.EthernetLink;
import org.encoderua.drivers.link.LinkException;
import org.junit.jupiter.api.Test;

class SimulatedLineTest {
  private final Ac58Slave first = new Ac58Slave(1);
  private final Ac58Slave second = new Ac58Slave(2);
  private final Ac58Slave third = new Ac58Slave(3);
  private final Bench bench = new Bench(first, second, third);

  @Test
  void aPulledCableCutsTheLineAndThoseBehindRunOn() {
    bench.position = 2;
    bench.toPreOp().position = 0;
    assertThat(bench.read(0x0110, 2).data()).isEqualTo("335a");

    second.setConnected(false);
    assertThat(bench.slavesInReach()).isOne();
    assertThat(bench.read(0x0110, 2).data()).isEqualTo("1356");
    second.setConnected(true);

    assertThat(bench.slavesInReach()).isEqualTo(3);
    assertThat(bench.read(0x0310, 2).data()).isEqualTo("0001");
    assertThat(third.alState()).isEqualTo(PREOP);
  }

  @Test
  void nothingReturnsWithoutTheFirstSlaveAndPowerOffLosesTheRegisters() {
    bench.toPreOp().write(0x0010, "0110");
    first.setPowered(false);
    assertThat(bench.slavesInReach()).isEqualTo(-1);
    first.setPowered(true);
    assertThat(bench.read(0x0010, 2).data()).isEqualTo("0000");
    assertThat(first.alState()).isEqualTo(INIT);
    assertThat(first.highestAlState()).isEqualTo(PREOP);
  }

  @Test
  void theMasterCanCloseAPort() {
    bench.write(0x0101, "0c");
    assertThat(bench.slavesInReach()).isOne();
  }

  @Test
  void rewiredSlavesKeepTheirState() {
    bench.toPreOp();
    bench.line.rewire(List.of(third, first));
    assertThat(bench.sii(0x0E)).isEqualTo("03000000");
    bench.position = 1;
    assertThat(bench.status()).isEqualTo("02:0000");
    assertThatThrownBy(() -> bench.line.add(first)).isInstanceOf(IllegalArgumentException.class);
  }

  @Test
  void aShaftSetTurningBeforehandTurnsFromWhenItJoins() {
    Ac58Slave late = new Ac58Slave(4);
    late.moveTo(1);
    late.setRpm(60);
    bench.now += 7_000 * MS;
    bench.line.add(late);
    bench.now += 1_000 * MS;
    assertThat(late.peek(0x6004, 0)).isEqualTo(2 * 131_072);
  }

  @Test
  void wakeEndsTheNextWaitAndAClosedLinkRefuses() throws LinkException {
    byte[] buffer = new byte[EthernetLink.MAX_FRAME];
    bench.link.wake();
    assertThat(bench.link.receive(buffer, Long.MAX_VALUE)).isZero();
    bench.link.close();
    assertThatThrownBy(() -> bench.link.send(buffer, 60)).isInstanceOf(LinkException.class);
    assertThatThrownBy(() -> bench.link.receive(buffer, 0)).isInstanceOf(LinkException.class);
  }

  @Test
  void serveAnswersUntilItIsInterrupted() throws LinkException {
    byte[] request =
        HexFormat.of()
            .parseHex(
                tight("ffffffffffff 101010101010 88a4 0d10 0700 0000 0000 0100 0000 00 0000"));
    List<String> sent = new ArrayList<>();
    bench.line.serve(
        new EthernetLink() {

          @Override
          public void send(byte[] frame, int length) {
            sent.add(HexFormat.of().formatHex(frame, 26, 29));
            Thread.currentThread().interrupt();
          }

          @Override
          public int receive(byte[] buffer, long timeoutNanos) {
            System.arraycopy(request, 0, buffer, 0, request.length);
            return request.length;
          }

          @Override
          public void wake() {}

          @Override
          public void close() {}
        });
    assertThat(Thread.interrupted()).isTrue();
    assertThat(sent).containsExactly("820300");
  }
}
