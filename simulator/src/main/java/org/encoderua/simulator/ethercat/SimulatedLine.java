package org.encoderua.simulator.ethercat;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.function.LongSupplier;
import org.encoderua.drivers.link.EthernetLink;
import org.encoderua.drivers.link.EthernetPort;
import org.encoderua.drivers.link.LinkException;
import org.encoderua.simulator.MemoryLink;
import org.encoderua.simulator.ethercat.esc.Frame;

/**
 * Slaves cabled one behind the other. One that is unpowered or unplugged cuts the line in front of
 * itself: the slave before it turns the frames back, and those behind it run on. Thread-safe.
 */
public final class SimulatedLine {
  private static final long IDLE_WAIT_NANOS = 200_000_000;

  private final Timebase timebase;
  private List<SimulatedSlave> slaves = List.of();

  public SimulatedLine() {
    this(System::nanoTime);
  }

  public SimulatedLine(LongSupplier nanos) {
    timebase = new Timebase(nanos, this::refreshLinks);
  }

  /** Appends a slave, and returns it. */
  public <T extends SimulatedSlave> T add(T slave) {
    synchronized (timebase) {
      List<SimulatedSlave> longer = new ArrayList<>(slaves);
      longer.add(slave);
      rewire(longer);
    }
    return slave;
  }

  /** Cables the line anew. Slaves keep their power and state, also those that are left out. */
  public void rewire(List<? extends SimulatedSlave> order) {
    List<SimulatedSlave> next = List.copyOf(order);
    if (new HashSet<>(next).size() != next.size()) {
      throw new IllegalArgumentException("a slave can stand in a line only once");
    }
    synchronized (timebase) {
      long now = timebase.nanos.getAsLong();
      next.forEach(slave -> slave.join(timebase, now));
      for (SimulatedSlave slave : slaves) {
        if (!next.contains(slave)) {
          slave.setLinks(false, false);
        }
      }
      slaves = next;
      refreshLinks();
    }
  }

  /** A port in memory. A frame has passed the whole line when {@code send} returns. */
  public EthernetPort port() {
    return () -> new MemoryLink(this::pass, () -> {}, link -> {});
  }

  private void pass(byte[] bytes, MemoryLink sender) {
    Frame frame = new Frame(bytes, bytes.length);
    if (pass(frame)) {
      sender.deliver(frame.bytes());
    }
  }

  /**
   * Answers the frames that come in on a link, until the thread is interrupted. It notices that
   * within 200 ms, or at once if {@link EthernetLink#wake} follows the interrupt.
   */
  public void serve(EthernetLink link) throws LinkException {
    byte[] buffer = new byte[EthernetLink.MAX_FRAME];
    while (!Thread.currentThread().isInterrupted()) {
      int length = link.receive(buffer, IDLE_WAIT_NANOS);
      if (length > 0) {
        Frame frame = new Frame(buffer, length);
        if (pass(frame)) {
          link.send(frame.bytes(), frame.bytes().length);
        }
      }
    }
  }

  /** Returns whether the frame comes back. */
  private boolean pass(Frame frame) {
    synchronized (timebase) {
      long now = timebase.nanos.getAsLong();
      int reached = refreshLinks(now);
      long toTheEnd = 0;
      for (int i = 0; i < reached; i++) {
        toTheEnd += slaves.get(i).hopNanos();
      }
      long delay = 0;
      for (int i = 0; i < reached; i++) {
        SimulatedSlave slave = slaves.get(i);
        delay += slave.hopNanos();
        if (!slave.pass(frame, now, delay, 2 * (toTheEnd - delay))) {
          return false;
        }
      }
      return reached > 0;
    }
  }

  private void refreshLinks() {
    refreshLinks(timebase.nanos.getAsLong());
  }

  /** Returns how many slaves a frame would reach. */
  private int refreshLinks(long now) {
    synchronized (timebase) {
      int count = slaves.size();
      int reached = 0;
      boolean alive = count > 0 && slaves.get(0).alive(now);
      boolean in = alive && slaves.get(0).plugged();
      boolean reaches = in;
      for (int i = 0; i < count; i++) {
        boolean nextAlive = i + 1 < count && slaves.get(i + 1).alive(now);
        boolean out = alive && nextAlive && slaves.get(i + 1).plugged();
        reached += reaches ? 1 : 0;
        reaches &= slaves.get(i).setLinks(in, out);
        in = out;
        alive = nextAlive;
      }
      return reached;
    }
  }
}
