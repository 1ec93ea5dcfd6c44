package org.encoderua.simulator.canopen;

import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.encoderua.drivers.link.CanFrame;

/** Words what the adapter says to the host. Each line is handed on as the pieces to write. */
final class SlcanOutput {
  private static final String BELL = "\007";
  private static final int TIMESTAMP_WRAP_MILLIS = 60_000;
  private static final List<String> NOISE = List.of("CAN ready", "t18", "tXYZ2GGGG", "t1814AB");

  private final Set<SlcanQuirk> quirks;
  private final Consumer<List<String>> toHost;
  private int nextNoise;
  private long lines;

  SlcanOutput(Set<SlcanQuirk> quirks, Consumer<List<String>> toHost) {
    this.quirks = quirks;
    this.toHost = toHost;
  }

  void acknowledge(String text) {
    if (!quirks.contains(SlcanQuirk.CANABLE)) {
      line(text);
    }
  }

  void refuse() {
    if (!quirks.contains(SlcanQuirk.CANABLE)) {
      toHost.accept(List.of(BELL));
    }
  }

  void frame(CanFrame frame, boolean timestamp, long now) {
    if (quirks.contains(SlcanQuirk.NOISE)) {
      line(NOISE.get(nextNoise));
      nextNoise = (nextNoise + 1) % NOISE.size();
    }
    String text = SlcanCodec.format(frame);
    if (timestamp || quirks.contains(SlcanQuirk.TIMESTAMPS)) {
      text += "%04X".formatted(Math.floorMod(now / Board.MILLISECOND, TIMESTAMP_WRAP_MILLIS));
    }
    line(text);
  }

  void line(String text) {
    String line = text + (quirks.contains(SlcanQuirk.CRLF) ? "\r\n" : "\r");
    if (quirks.contains(SlcanQuirk.FRAGMENTS) && line.length() > 1) {
      // The cut moves on with each line, so that it comes to fall everywhere.
      int cut = 1 + (int) (lines++ % (line.length() - 1));
      toHost.accept(List.of(line.substring(0, cut), line.substring(cut)));
    } else {
      toHost.accept(List.of(line));
    }
  }
}
