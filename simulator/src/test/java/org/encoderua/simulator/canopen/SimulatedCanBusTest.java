package org.encoderua.simulator.canopen;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.encoderua.drivers.link.CanFrame;
import org.encoderua.drivers.link.CanLink;
import org.encoderua.drivers.link.LinkException;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class SimulatedCanBusTest {
  private static final long PATIENCE = Duration.ofSeconds(30).toNanos();
  private static final CanFrame FRAME = CanFrame.of(0x123, 1);

  private final SimulatedCanBus bus = new SimulatedCanBus();

  @AfterEach
  void closeBus() {
    bus.close();
  }

  @Test
  void itsThreadCarriesRequestsTimersAndChanges() throws LinkException {
    Ac58Node node = new Ac58Node(1);
    CanLink link = bus.port().open();
    bus.start();
    bus.add(node);
    assertThat(link.receive(PATIENCE)).hasToString("701#00");
    node.setPositionFault(true);
    assertThat(link.receive(PATIENCE)).hasToString("081#0010010000000000");
    node.poke(0x6200, 0, 5);
    link.send(Bench.frame("000#0101"));
    assertThat(link.receive(PATIENCE)).hasToString("181#00880C00");
    assertThat(link.receive(PATIENCE)).hasToString("181#00880C00");
  }

  @Test
  void everyoneButTheSenderHearsAFrameInOrder() throws LinkException {
    List<String> tapped = new ArrayList<>();
    bus.tap(frame -> tapped.add(frame.toString()));
    bus.add(new Ac58Node(1));
    CanLink master = bus.port().open();
    CanLink listener = bus.port().open();
    master.send(Bench.frame("701#R1"));
    bus.inject(FRAME);
    bus.step();
    assertThat(tapped).containsExactly("701#00", "701#R1", "701#7F", "123#01");
    assertThat(drain(listener)).isEqualTo(tapped);
    assertThat(drain(master)).containsExactly("701#00", "701#7F", "123#01");
  }

  @Test
  void aRemovedNodeNoLongerAnswers() throws LinkException {
    Ac58Node node = new Ac58Node(1);
    bus.add(node);
    bus.step();
    bus.remove(node);
    CanLink link = bus.port().open();
    link.send(Bench.frame("701#R1"));
    bus.step();
    assertThat(drain(link)).isEmpty();
  }

  @Test
  void aLinkThatSawTheUnplugStaysDead() throws LinkException {
    CanLink old = bus.port().open();
    bus.setPlugged(false);
    assertThatThrownBy(bus.port()::open).isInstanceOf(LinkException.class);
    bus.setPlugged(true);
    assertThatThrownBy(() -> old.send(FRAME)).hasMessageContaining("unplugged");
    assertThatThrownBy(() -> old.receive(PATIENCE)).hasMessageContaining("unplugged");
    CanLink fresh = bus.port().open();
    bus.inject(FRAME);
    bus.step();
    assertThat(fresh.receive(0)).isEqualTo(FRAME);
  }

  @Test
  void wakeEndsTheNextWait() throws LinkException {
    CanLink link = bus.port().open();
    link.wake();
    assertThat(link.receive(Long.MAX_VALUE)).isNull();
  }

  @Test
  void aLinkThatIsNotReadLosesFramesAndHoldsNobodyUp() throws LinkException {
    CanLink link = bus.port().open();
    for (int i = 0; i < MemoryLink.QUEUE_FRAMES + 3; i++) {
      bus.inject(FRAME);
      bus.step();
    }
    assertThat(drain(link)).hasSize(MemoryLink.QUEUE_FRAMES);
    assertThat(bus.overruns()).isEqualTo(3);
  }

  @Test
  void closingEndsItsLinks() throws LinkException {
    CanLink link = bus.port().open();
    bus.start();
    bus.close();
    assertThatThrownBy(() -> link.receive(PATIENCE)).hasMessageContaining("closed");
  }

  private static List<String> drain(CanLink link) throws LinkException {
    List<String> frames = new ArrayList<>();
    for (CanFrame frame = link.receive(0); frame != null; frame = link.receive(0)) {
      frames.add(frame.toString());
    }
    return frames;
  }
}
