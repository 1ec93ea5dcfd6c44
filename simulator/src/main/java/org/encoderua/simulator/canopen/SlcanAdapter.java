package org.encoderua.simulator.canopen;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import org.encoderua.drivers.link.CanFrame;
import org.encoderua.drivers.link.LinkException;
import org.jspecify.annotations.Nullable;

/**
 * Plays an SLCAN adapter on a serial line, in front of a simulated bus.
 *
 * <p>One thread polls the line and carries frames, and another writes to the line. A host that does
 * not read holds up only the second, and loses whole lines, as it would with a real adapter.
 */
public final class SlcanAdapter implements AutoCloseable {
  private static final int WAITING_LINES = 4096;
  private static final int FRAMES_BETWEEN_POLLS = 256;
  private static final long POLL_PERIOD = Board.MILLISECOND;
  private static final long IDLE_POLL_PERIOD = 5 * Board.MILLISECOND;
  private static final long IDLE_AFTER = 200 * Board.MILLISECOND;
  private static final long FRAGMENT_PAUSE = 2 * Board.MILLISECOND;

  private final SerialLine line;
  private final MemoryLink link;
  private final SlcanInput input;
  private final SlcanChannel channel;
  private final boolean watchesBursts;
  private final BlockingQueue<List<String>> toHost = new ArrayBlockingQueue<>(WAITING_LINES);
  private final Thread reader = new Thread(this::carry, "slcan-adapter-reader");
  private final Thread writer = new Thread(this::write, "slcan-adapter-writer");
  private final AtomicBoolean ending = new AtomicBoolean();
  private final CountDownLatch ended = new CountDownLatch(1);
  private volatile @Nullable LinkException failure;

  private SlcanAdapter(SerialLine line, SimulatedCanBus bus, Set<SlcanQuirk> quirks)
      throws LinkException {
    MemoryLink opened = bus.open(/* pluggable= */ false);
    this.line = line;
    this.link = opened;
    this.input = new SlcanInput(quirks);
    this.channel = new SlcanChannel(quirks, toHost::offer, frame -> bus.offer(frame, opened));
    this.watchesBursts = quirks.contains(SlcanQuirk.TRUNCATES_BURSTS);
  }

  /** Starts an adapter on a serial port or pty. {@link SimulatedCanBus#setPlugged} spares it. */
  public static SlcanAdapter open(String path, SimulatedCanBus bus, Set<SlcanQuirk> quirks)
      throws LinkException {
    return open(JsscLine.open(path), bus, quirks);
  }

  static SlcanAdapter open(SerialLine line, SimulatedCanBus bus, Set<SlcanQuirk> quirks)
      throws LinkException {
    try {
      SlcanAdapter adapter = new SlcanAdapter(line, bus, Set.copyOf(quirks));
      for (Thread thread : List.of(adapter.writer, adapter.reader)) {
        thread.setDaemon(true);
        thread.start();
      }
      return adapter;
    } catch (LinkException e) {
      line.close();
      throw e;
    }
  }

  /** The bit rate that the host chose with its S command, or 0 before that. */
  public int bitrate() {
    return channel.bitrate();
  }

  /** No frame passes while this differs from the host's bit rate. 0, the default, suits any. */
  public void setBusBitrate(int bitrate) {
    channel.setBusBitrate(bitrate);
  }

  /** Blocks until the line or the bus is gone, and throws the cause; returns once closed. */
  public void awaitFailure() throws LinkException, InterruptedException {
    ended.await();
    LinkException cause = failure;
    if (cause != null) {
      throw cause;
    }
  }

  /**
   * Closes the line. A write that the host is holding up cannot be broken off, so its daemon thread
   * stays until the host reads or goes away.
   */
  @Override
  public void close() {
    end(null);
    try {
      ended.await();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private void end(@Nullable LinkException cause) {
    if (ending.compareAndSet(false, true)) {
      failure = cause;
      link.close();
    }
  }

  private void carry() {
    long origin = System.nanoTime();
    long previousPoll = origin;
    long lastHeard = origin;
    try {
      while (!ending.get()) {
        long poll = System.nanoTime();
        byte[] bytes = line.read();
        if (bytes.length > 0) {
          lastHeard = System.nanoTime();
          input.accept(bytes, previousPoll, lastHeard).forEach(channel::fromHost);
        }
        previousPoll = poll;
        for (int i = 0; i < FRAMES_BETWEEN_POLLS; i++) {
          CanFrame frame = link.receive(i == 0 ? pollPeriod(poll - lastHeard) : 0);
          if (frame == null) {
            break;
          }
          channel.fromBus(frame, System.nanoTime() - origin);
        }
      }
    } catch (LinkException e) {
      end(e);
    } finally {
      // This thread closes the line, so that it never reads a descriptor that was closed.
      writer.interrupt();
      line.close();
      ended.countDown();
    }
  }

  private long pollPeriod(long silence) {
    if (watchesBursts) {
      return SlcanInput.BURST_SPACING / 2;
    }
    return silence > IDLE_AFTER ? IDLE_POLL_PERIOD : POLL_PERIOD;
  }

  private void write() {
    try {
      while (!ending.get()) {
        List<String> pieces = toHost.take();
        for (int i = 0; i < pieces.size(); i++) {
          if (i > 0 && toHost.isEmpty()) {
            TimeUnit.NANOSECONDS.sleep(FRAGMENT_PAUSE);
          }
          line.write(pieces.get(i).getBytes(StandardCharsets.US_ASCII));
        }
      }
    } catch (LinkException e) {
      end(e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
