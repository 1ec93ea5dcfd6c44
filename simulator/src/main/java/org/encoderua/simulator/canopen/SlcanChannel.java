package org.encoderua.simulator.canopen;

import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.encoderua.drivers.link.CanFrame;
import org.jspecify.annotations.Nullable;

/** The commands of an SLCAN adapter, and the state of its CAN channel. One thread drives it. */
final class SlcanChannel {
  /** The bit rates of S0 to S8. */
  private static final List<Integer> BITRATES =
      List.of(10_000, 20_000, 50_000, 100_000, 125_000, 250_000, 500_000, 800_000, 1_000_000);

  private static final int CANABLE_S7 = 750_000;
  private static final String CANABLE_VERSION = "4c6e4ac github.com/normaldotcom/canable-fw.git";

  private enum State {
    CLOSED,
    OPEN,
    LISTENING
  }

  private final boolean canable;
  private final SlcanOutput output;
  private final Predicate<CanFrame> toBus;
  private State state = State.CLOSED;
  private boolean timestamps;
  private volatile int bitrate;
  private volatile int busBitrate;

  /** {@code toBus} returns whether there was room for the frame. */
  SlcanChannel(Set<SlcanQuirk> quirks, Consumer<List<String>> toHost, Predicate<CanFrame> toBus) {
    this.canable = quirks.contains(SlcanQuirk.CANABLE);
    this.output = new SlcanOutput(quirks, toHost);
    this.toBus = toBus;
  }

  int bitrate() {
    return bitrate;
  }

  void setBusBitrate(int busBitrate) {
    this.busBitrate = busBitrate;
  }

  void fromBus(CanFrame frame, long now) {
    if (state != State.CLOSED && bitratesAgree()) {
      output.frame(frame, timestamps, now);
    }
  }

  void fromHost(String line) {
    if (line.equals("V")) {
      output.line(canable ? CANABLE_VERSION : "V1013");
      return;
    }
    String answer = state == State.CLOSED ? whileClosed(line) : whileOpen(line);
    if (answer != null) {
      output.acknowledge(answer);
    } else if (line.isEmpty()) {
      // Hosts send empty lines to clear whatever the adapter has gathered.
      output.acknowledge("");
    } else if (line.equals("N")) {
      output.acknowledge("NA406");
    } else {
      output.refuse();
    }
  }

  /** Returns the answer, or null if this state has no such command. */
  private @Nullable String whileClosed(String line) {
    if (line.matches("S[0-8]")) {
      bitrate = canable && line.equals("S7") ? CANABLE_S7 : BITRATES.get(line.charAt(1) - '0');
    } else if (line.matches("Z[01]")) {
      timestamps = !canable && line.equals("Z1");
    } else if (line.matches("[OL]") && (bitrate != 0 || canable)) {
      state = line.equals("O") ? State.OPEN : State.LISTENING;
    } else {
      return null;
    }
    return "";
  }

  private @Nullable String whileOpen(String line) {
    if (line.equals("C")) {
      state = State.CLOSED;
      return "";
    }
    if (line.equals("F")) {
      return "F00";
    }
    return state == State.OPEN ? transmit(line) : null;
  }

  /** The answer says that a frame was queued, not that anyone received it. */
  private @Nullable String transmit(String line) {
    CanFrame frame = SlcanCodec.parse(line);
    if (frame == null) {
      // Nothing on the simulated bus listens to 29-bit identifiers.
      return SlcanCodec.isExtendedFrame(line) ? "Z" : null;
    }
    return !bitratesAgree() || toBus.test(frame) ? "z" : null;
  }

  private boolean bitratesAgree() {
    int required = busBitrate;
    return required == 0 || required == bitrate;
  }
}
