package org.encoderua.drivers.el6751;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.encoderua.drivers.link.CanFrame;

/**
 * Our side of the two counters (5.3.1 and 5.5.2.2). Each side repeats its frames and its counter
 * until the other has echoed that counter, so a lost EtherCAT frame loses and doubles nothing.
 */
final class Handshake {
  private static final int COUNTER_MASK = 0xFFFF;

  /** A line that is behind for so many cycles in a row is merely slower than its cycle. */
  private static final int MOST_CYCLES_BEHIND = 3;

  private final Layout layout;
  private int txCounter;
  private int rxCounter;
  private List<CanFrame> offered = List.of();
  private boolean taken;
  private boolean inStep;

  /** The outputs since the latest of them last came back from the line. */
  private int behind;

  Handshake(Layout layout) {
    this.layout = layout;
  }

  /** Whether the terminal has echoed a counter, and so has seen our outputs. */
  boolean isInStep() {
    return inStep;
  }

  /** Whether the terminal has taken all that was offered. */
  boolean mayOffer() {
    return taken;
  }

  /**
   * The terminal sends whenever the counter differs. So outputs with the old one must not be on
   * their way, where the new ones might overtake them.
   */
  boolean mayAdvance() {
    return taken && (behind == 0 || behind > MOST_CYCLES_BEHIND);
  }

  void latestOutputsReturned() {
    behind = 0;
  }

  void offer(List<CanFrame> frames) {
    offered = frames;
    txCounter = (txCounter + 1) & COUNTER_MASK;
    taken = false;
  }

  byte[] outputs(boolean resetOnBusOff) {
    behind = Math.min(behind, MOST_CYCLES_BEHIND) + 1;
    return layout.write(txCounter, rxCounter, taken ? List.of() : offered, resetOnBusOff);
  }

  /** Takes a cycle's inputs. Returns what is wrong with them, if they break the rules. */
  Optional<String> accept(Layout.Inputs inputs, byte[] data, Consumer<CanFrame> receiver) {
    // Until then the counters may be anywhere, and the messages are from before our time.
    if (inStep && inputs.rxCounter() != rxCounter) {
      if (inputs.rxCounter() != ((rxCounter + 1) & COUNTER_MASK)) {
        return Optional.of(
            "its receive counter went from %d to %d".formatted(rxCounter, inputs.rxCounter()));
      }
      if (inputs.count() > layout.inboundRoom()) {
        return Optional.of(
            "it tells of %d frames in a queue of %d"
                .formatted(inputs.count(), layout.inboundRoom()));
      }
      for (int i = 0; i < inputs.count(); i++) {
        receiver.accept(layout.message(data, i));
      }
    }
    rxCounter = inputs.rxCounter();
    taken = inputs.txCounter() == txCounter;
    inStep |= taken;
    return Optional.empty();
  }
}
