package org.encoderua.drivers.link.ethernet;

import com.google.common.util.concurrent.Uninterruptibles;
import java.io.EOFException;
import java.time.Instant;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Predicate;
import org.encoderua.drivers.link.LinkException;
import org.jspecify.annotations.Nullable;
import org.pcap4j.core.NotOpenException;
import org.pcap4j.core.PcapHandle;
import org.pcap4j.core.PcapNativeException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Reads an interface. A read through pcap4j blocks past its time-out on a silent link, so a thread
 * of its own reads, and the user waits on a queue.
 */
final class PcapReader implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(PcapReader.class);
  private static final Arrival WAKE_UP = new Arrival(new byte[0], Instant.EPOCH);

  /** A frame, with the time at which the kernel had it. */
  @SuppressWarnings("ArrayRecordComponent")
  record Arrival(byte[] frame, Instant time) {}

  private final String name;
  private final PcapHandle handle;
  private final Predicate<byte[]> wanted;
  private final BlockingQueue<Arrival> arrived;
  private final AtomicLong overflows = new AtomicLong();
  private final Thread thread;
  private volatile boolean closed;
  private volatile @Nullable LinkException failure;

  /** Takes the handle over. Beyond the backlog, frames are lost as in a full network card. */
  PcapReader(String name, PcapHandle handle, int backlog, Predicate<byte[]> wanted) {
    arrived = new ArrayBlockingQueue<>(backlog);
    this.name = name;
    this.handle = handle;
    this.wanted = wanted;
    thread = new Thread(this::read, "pcap-" + name);
    thread.setDaemon(true);
    thread.start();
  }

  private void read() {
    while (!closed) {
      try {
        byte[] frame = handle.getNextRawPacketEx();
        if (wanted.test(frame)
            && !arrived.offer(new Arrival(frame, handle.getTimestamp().toInstant()))) {
          overflows.incrementAndGet();
        }
      } catch (TimeoutException | EOFException e) {
        LOG.trace("{}: no frame", name);
      } catch (PcapNativeException | NotOpenException e) {
        failure = Remedies.gone(name, String.valueOf(e.getMessage()));
        wake();
        return;
      }
    }
  }

  /** Null when the time is up or {@link #wake} was called. */
  @Nullable Arrival next(long timeoutNanos) throws LinkException {
    LinkException failed = failure;
    if (failed != null) {
      throw failed;
    }
    try {
      Arrival next = arrived.poll(timeoutNanos, TimeUnit.NANOSECONDS);
      return next == null || next.frame().length == 0 ? null : next;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return null;
    }
  }

  /** The frames that there was no room for, here or in the kernel. */
  long lost() {
    try {
      return overflows.get() + handle.getStats().getNumPacketsDropped();
    } catch (PcapNativeException | NotOpenException e) {
      return overflows.get();
    }
  }

  void wake() {
    arrived.offer(WAKE_UP);
  }

  /** Closing hangs while a read is blocked, which only breakLoop ends. */
  @Override
  public void close() {
    closed = true;
    try {
      handle.breakLoop();
    } catch (NotOpenException e) {
      return;
    }
    Uninterruptibles.joinUninterruptibly(thread, 1, TimeUnit.SECONDS);
    if (!thread.isAlive()) {
      handle.close();
    }
  }
}
