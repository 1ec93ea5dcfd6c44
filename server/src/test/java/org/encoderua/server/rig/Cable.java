package org.encoderua.server.rig;

import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.encoderua.drivers.ethercat.wire.Datagram;
import org.encoderua.drivers.ethercat.wire.Frame;
import org.encoderua.drivers.link.EthernetLink;
import org.encoderua.drivers.link.EthernetPort;
import org.encoderua.drivers.link.LinkException;

/** The cable to a simulated line, which can lose frames and carry a stranger's. */
public final class Cable implements EthernetPort {
  private final EthernetPort line;
  private final Queue<byte[]> foreign = new ConcurrentLinkedQueue<>();
  private final AtomicLong sent = new AtomicLong();
  private volatile Predicate<Frame> lostOutbound = frame -> false;
  private volatile Predicate<Frame> lostInbound = frame -> false;
  private volatile Consumer<Frame> tap = frame -> {};
  private volatile Consumer<Frame> alteration = frame -> {};
  private volatile String failure;
  private volatile EthernetLink open;

  Cable(EthernetPort line) {
    this.line = line;
  }

  /** Such frames never reach the slaves. */
  public void loseOutbound(Predicate<Frame> which) {
    lostOutbound = which;
  }

  /** Such frames are carried out, but never come back. */
  public void loseInbound(Predicate<Frame> which) {
    lostInbound = which;
  }

  /** Lets a test change the data of the frames that come back. */
  public void alter(Consumer<Frame> inbound) {
    alteration = inbound;
  }

  public void tap(Consumer<Frame> outbound) {
    tap = outbound;
  }

  /** Makes the interface fail with this message, or work again with null. */
  public void fail(String message) {
    failure = message;
  }

  public void deliver(byte[] frame) {
    foreign.add(frame);
    if (open != null) {
      open.wake();
    }
  }

  /** Passes a frame of the test's own through the line. */
  public Optional<List<Datagram>> pass(List<Datagram> datagrams) {
    byte[] bytes = new byte[EthernetLink.MAX_FRAME];
    try (EthernetLink link = line.open()) {
      link.send(bytes, new Frame(1, 1, datagrams).write(bytes));
      return Frame.read(bytes, link.receive(bytes, 0)).map(Frame::datagrams);
    } catch (LinkException e) {
      throw new AssertionError(e);
    }
  }

  public long framesSent() {
    return sent.get();
  }

  @Override
  public EthernetLink open() throws LinkException {
    requireWorking();
    open = line.open();
    return new Link(open);
  }

  private void requireWorking() throws LinkException {
    String message = failure;
    if (message != null) {
      throw new LinkException(message);
    }
  }

  private final class Link implements EthernetLink {
    private final EthernetLink slaves;

    Link(EthernetLink slaves) {
      this.slaves = slaves;
    }

    @Override
    public void send(byte[] bytes, int length) throws LinkException {
      requireWorking();
      sent.incrementAndGet();
      Frame frame = Frame.read(bytes, length).orElseThrow();
      tap.accept(frame);
      if (!lostOutbound.test(frame)) {
        slaves.send(bytes, length);
      }
    }

    @Override
    public int receive(byte[] buffer, long timeoutNanos) throws LinkException {
      byte[] strange = foreign.poll();
      if (strange != null) {
        System.arraycopy(strange, 0, buffer, 0, strange.length);
        return strange.length;
      }
      int length = slaves.receive(buffer, timeoutNanos);
      if (length == 0) {
        return 0;
      }
      Frame frame = Frame.read(buffer, length).orElseThrow();
      alteration.accept(frame);
      return lostInbound.test(frame) ? 0 : frame.write(buffer);
    }

    @Override
    public void wake() {
      slaves.wake();
    }

    @Override
    public void close() {
      slaves.close();
    }
  }
}
