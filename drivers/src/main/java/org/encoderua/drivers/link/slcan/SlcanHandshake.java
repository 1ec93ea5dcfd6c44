package org.encoderua.drivers.link.slcan;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.encoderua.drivers.core.Timebase;
import org.encoderua.drivers.link.CanFrame;
import org.encoderua.drivers.link.LinkException;

/** Brings an adapter from any state to an open channel, whether or not it acknowledges. */
final class SlcanHandshake implements SlcanCodec.Listener {
  /** The bit rates of the commands S0 to S8. */
  static final List<Integer> BITRATES =
      List.of(10_000, 20_000, 50_000, 100_000, 125_000, 250_000, 500_000, 800_000, 1_000_000);

  private static final int CANABLE_LACKS = 800_000;
  private static final Duration STEP = Duration.ofMillis(10);
  private static final int STEPS_FOR_AN_ANSWER = 6;

  /**
   * On a busy machine a CANable must not pass for a silent adapter, nor a closed channel for open.
   */
  private static final int STEPS_FOR_A_LATE_ANSWER = 100;

  private final SerialLine line;
  private final PacedWriter writer;
  private final Timebase time;
  private final SlcanCodec codec = new SlcanCodec(this);
  private final List<String> opening = new ArrayList<>();
  private boolean acknowledges;
  private boolean answered;
  private boolean refused;
  private boolean canable;

  SlcanHandshake(SerialLine line, PacedWriter writer, Timebase time) {
    this.line = line;
    this.writer = writer;
    this.time = time;
  }

  /** Returns false if the adapter may have taken the bit rate for another. */
  boolean setRate(int bitrate) throws LinkException {
    greet();
    for (int i = 0; i < STEPS_FOR_A_LATE_ANSWER && bitrate == CANABLE_LACKS && !isKnown(); i++) {
      listen();
    }
    if (canable && bitrate == CANABLE_LACKS) {
      // Joining at the wrong rate would disturb every other device on the bus.
      throw new LinkException(
          "this adapter has CANable firmware, which runs at 750 kbit/s when asked for 800; set"
              + " the encoders and the bitrate key to another rate, such as 500000");
    }
    if (!ask(rateCommand(bitrate))) {
      throw new LinkException(
          "the adapter refuses " + bitrate + " bit/s; choose another bitrate, or plug it in anew");
    }
    return acknowledges || bitrate != CANABLE_LACKS;
  }

  private boolean isKnown() {
    return canable || acknowledges;
  }

  private void greet() throws LinkException {
    // The empty line ends whatever an earlier program left unfinished. Both may be refused.
    writer.write(SlcanCodec.command(""));
    ask("C");
    ask("V");
  }

  /** Leaves the channel closed, and returns false, unless it is known to be silent at this rate. */
  boolean openSilently(int bitrate) throws LinkException {
    greet();
    // CANable firmware takes M1 for a silent mode, but its O then sets the normal one again.
    if (canable || !ask(rateCommand(bitrate))) {
      return false;
    }
    opening.add("L");
    return acknowledges && ask("L");
  }

  void openToSend() throws LinkException {
    if (canable) {
      // Some builds keep the silent mode of an earlier listener.
      ask("M0");
    }
    open();
  }

  private void open() throws LinkException {
    opening.add("O");
    ask("O");
    for (int i = 0; i < STEPS_FOR_A_LATE_ANSWER && acknowledges && !answered; i++) {
      listen();
    }
    if (refused) {
      throw new LinkException("the adapter refuses to open its channel; plug it in anew");
    }
  }

  /** Returns false unless the adapter is known to keep from acknowledging frames too. */
  boolean openToListen() throws LinkException {
    if (acknowledges && ask("L")) {
      opening.add("L");
      return true;
    }
    // CANable firmware has no L. Its M1 is worth a try, although the stock firmware forgets it on
    // O.
    List<String> tries = canable ? List.of("M1") : acknowledges ? List.of() : List.of("M1", "L");
    for (String command : tries) {
      opening.add(command);
      ask(command);
    }
    open();
    return false;
  }

  /** The lines that restart the channel, for when there is no time to wait for answers. */
  List<byte[]> restart(int bitrate) {
    return Stream.concat(Stream.of("C", rateCommand(bitrate)), opening.stream())
        .map(SlcanCodec::command)
        .toList();
  }

  private static String rateCommand(int bitrate) {
    return "S" + BITRATES.indexOf(bitrate);
  }

  /** Waits the whole time, so that a slow answer is not taken for that of the next command. */
  @CanIgnoreReturnValue
  private boolean ask(String command) throws LinkException {
    answered = false;
    refused = false;
    writer.write(SlcanCodec.command(command));
    for (int i = 0; i < STEPS_FOR_AN_ANSWER; i++) {
      listen();
    }
    return !refused;
  }

  private void listen() throws LinkException {
    time.pause(STEP);
    codec.decode(line.read());
  }

  @Override
  public void frame(CanFrame frame) {
    // Frames from before the channel was opened have an unknown age.
  }

  @Override
  public void accepted() {
    acknowledges = true;
    answered = true;
  }

  @Override
  public void refused() {
    refused = true;
    answered = true;
  }

  @Override
  public void other(String text) {
    String version = text.toLowerCase(Locale.ROOT);
    canable |= version.contains("canable") || version.contains("cantact");
  }
}
