package org.encoderua.drivers.canopen;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.encoderua.drivers.core.ManualTime;
import org.encoderua.drivers.link.CanFrame;
import org.encoderua.drivers.link.CanLink;
import org.encoderua.drivers.sdo.DeviceListener;
import org.encoderua.drivers.sdo.Emergency;
import org.junit.jupiter.api.Test;

class CanopenMasterTest {
  private final ManualTime time = new ManualTime();
  private final CompletableFuture<Integer> leftAtClose = new CompletableFuture<>();
  private final CanopenMaster master = new CanopenMaster("can", "link", Backlog::new, time);

  /** Has emergencies waiting, and after them the bus is silent. */
  private final class Backlog implements CanLink {
    private int left = 3;

    @Override
    public CanFrame receive(long timeoutNanos) {
      if (left == 0) {
        time.pause(Duration.ofNanos(timeoutNanos));
        return null;
      }
      left--;
      master.withdraw(1, Duration.ofMillis(100));
      return CanFrame.of(0x81, 0, 0x10, 1, 0, 0, 0, 0, 0);
    }

    @Override
    public void close() {
      leftAtClose.complete(left);
    }

    @Override
    public void send(CanFrame frame) {}

    @Override
    public void wake() {}

    @Override
    public long garbage() {
      return 0;
    }
  }

  private final class Stall implements DeviceListener {
    @Override
    public void emergency(Emergency emergency) {
      time.advance(500);
    }

    @Override
    public void appeared() {}

    @Override
    public void lost(String reason) {}

    @Override
    public void tick(long now) {}
  }

  @Test
  void aStallOfItsThreadIsNoSilenceOfTheBus() throws Exception {
    master.addNode(1, Duration.ofSeconds(1)).listen(new Stall());
    try (master) {
      master.start();

      assertThat(leftAtClose.get(30, TimeUnit.SECONDS)).isZero();
    }
  }
}
