package org.encoderua.simulator.canopen;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Gathers the host's bytes into lines. */
final class SlcanInput {
  /** Lines that come closer than this are a burst. */
  static final long BURST_SPACING = 500_000;

  /** Longer than any command, so that a line which reaches it is refused. */
  private static final int MAX_LINE = 32;

  private final boolean truncatesBursts;
  private final StringBuilder unfinished = new StringBuilder();

  SlcanInput(Set<SlcanQuirk> quirks) {
    truncatesBursts = quirks.contains(SlcanQuirk.TRUNCATES_BURSTS);
  }

  /** Returns the lines that these bytes finish. The bytes came between the two times. */
  List<String> accept(byte[] bytes, long earliest, long latest) {
    List<String> lines = new ArrayList<>();
    for (byte next : bytes) {
      if (next == '\r') {
        lines.add(unfinished.toString());
        unfinished.setLength(0);
      } else if (next != '\n' && unfinished.length() < MAX_LINE) {
        unfinished.append((char) (next & 0xFF));
      }
    }
    long gaps = lines.stream().filter(line -> !line.isEmpty()).count() - 1;
    if (truncatesBursts && latest - earliest < gaps * BURST_SPACING) {
      cutAllButFirst(lines);
    }
    return lines;
  }

  private static void cutAllButFirst(List<String> lines) {
    boolean busy = false;
    for (int i = 0; i < lines.size(); i++) {
      String line = lines.get(i);
      if (busy) {
        // A command of one letter would leave an empty line, which is acknowledged.
        lines.set(i, line.length() == 1 ? "?" : line.substring(0, line.length() / 2));
      }
      busy |= !line.isEmpty();
    }
  }
}
