package org.encoderua.drivers.link.slcan;

import java.time.Duration;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import org.encoderua.drivers.core.Timebase;
import org.encoderua.drivers.link.LinkException;
import org.jspecify.annotations.Nullable;

/**
 * Writes lines on a thread of its own, with a pause after each. Adapters cut off lines that follow
 * each other too closely, and one that hangs must not hold up the bus's thread.
 */
final class PacedWriter {
  private static final int MOST_LINES = 512;
  private static final long STALLED_AFTER = Duration.ofSeconds(1).toNanos();

  private final SerialLine line;
  private final Duration gap;
  private final Timebase time;
  private final BlockingQueue<byte[]> lines = new ArrayBlockingQueue<>(MOST_LINES);
  private final Thread thread;
  private volatile @Nullable LinkException failure;
  private volatile long writingSince;
  private volatile boolean writing;

  PacedWriter(SerialLine line, Duration gap, Timebase time) {
    this.line = line;
    this.gap = gap;
    this.time = time;
    thread = new Thread(this::run, "slcan-writer");
    thread.setDaemon(true);
    thread.start();
  }

  void write(byte[] bytes) throws LinkException {
    requireHealthy();
    if (!lines.offer(bytes)) {
      throw new LinkException("the adapter cannot send this many frames; raise the interval key");
    }
  }

  void requireHealthy() throws LinkException {
    LinkException cause = failure;
    if (cause != null) {
      throw cause;
    }
    if (writing && time.nanos() - writingSince > STALLED_AFTER) {
      throw new LinkException("the adapter takes no more data; unplug it and plug it in again");
    }
  }

  /** Drops what still waits, since it is out of date, and writes a last line if it can. */
  void finish(byte[] last) {
    lines.clear();
    lines.add(last);
    lines.add(new byte[0]);
    try {
      thread.join(200);
      if (thread.isAlive()) {
        lines.clear();
        thread.interrupt();
        line.discardOutput();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private void run() {
    try {
      for (byte[] next = lines.take(); next.length > 0; next = lines.take()) {
        writingSince = time.nanos();
        writing = true;
        line.write(next);
        writing = false;
        time.pause(gap);
      }
    } catch (LinkException e) {
      failure = e;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
