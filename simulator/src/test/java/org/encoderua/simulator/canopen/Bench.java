package org.encoderua.simulator.canopen;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.function.Function;
import java.util.function.LongSupplier;
import org.encoderua.drivers.link.CanFrame;

/** One node on a bus that is stepped by hand, with a clock that moves only when told to. */
final class Bench {
  final SimulatedNode node;

  private final SimulatedCanBus bus = new SimulatedCanBus();
  private final List<String> seen = new ArrayList<>();
  private long now;

  Bench(Function<LongSupplier, SimulatedNode> maker) {
    node = maker.apply(() -> now);
    bus.add(node);
    bus.tap(frame -> seen.add(frame.toString()));
  }

  /** Node 10, as in the manual's example. Its shaft stands at 821,248 steps, or 0x0C8800. */
  static Bench ac58() {
    return new Bench(clock -> new Ac58Node(10, 12_345_678, clock)).play("< 70A#00");
  }

  /** Node 10. Its shaft stands at 0x644000, or at 0x6440000 with high precision. */
  static Bench generic(GenericVariant variant) {
    return new Bench(clock -> new GenericNode(10, variant, clock)).play("< 70A#00");
  }

  static CanFrame frame(String text) {
    String[] parts = text.split("#", -1);
    int id = Integer.parseInt(parts[0], 16);
    if (parts[1].startsWith("R")) {
      return CanFrame.remoteRequest(id, Integer.parseInt(parts[1].substring(1)));
    }
    byte[] bytes = HexFormat.of().parseHex(parts[1]);
    int[] values = new int[bytes.length];
    Arrays.setAll(values, i -> bytes[i]);
    return CanFrame.of(id, values);
  }

  /**
   * Plays a table in which {@code >} sends a frame, {@code +} lets milliseconds pass, and {@code <}
   * is a frame from the node. The node must send exactly these frames, at exactly these places.
   */
  Bench play(String table) {
    List<String> expected = new ArrayList<>();
    List<String> actual = new ArrayList<>();
    bus.step();
    collect(actual);
    for (String step : table.replaceAll("\\s", "").split("(?=[<>+])")) {
      if (step.startsWith(">")) {
        bus.inject(frame(step.substring(1)));
        bus.step();
        actual.add(">" + seen.remove(0));
      } else if (step.startsWith("+")) {
        pass(Long.parseLong(step.substring(1)));
        actual.add(step);
      }
      collect(actual);
      expected.add(step);
    }
    assertThat(String.join(" ", actual)).isEqualTo(String.join(" ", expected));
    return this;
  }

  void expectSilence() {
    play("+ 1000");
  }

  /** Steps the bus only when it asks for it, so that a missing wake-up shows. */
  void pass(long millis) {
    long end = now + millis * 1_000_000;
    for (long sleep = bus.step(); sleep <= end - now; sleep = bus.step()) {
      assertThat(sleep).isPositive();
      now += sleep;
    }
    now = end;
  }

  /** Forgets the frames so far. */
  void skip() {
    bus.step();
    seen.clear();
  }

  boolean sleepsForGood() {
    return bus.step() == Long.MAX_VALUE;
  }

  void powerCycle() {
    node.setPowered(false);
    node.setPowered(true);
    play("< 70A#00");
  }

  void save() {
    play("> 60A#23 1010 01 73617665  < 58A#60 1010 01 00000000");
  }

  long position() {
    return node.peek(0x6004, 0);
  }

  private void collect(List<String> transcript) {
    seen.forEach(frame -> transcript.add("<" + frame));
    seen.clear();
  }
}
