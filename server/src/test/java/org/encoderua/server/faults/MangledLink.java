package org.encoderua.server.faults;

import java.util.Arrays;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import org.encoderua.drivers.link.CanFrame;
import org.encoderua.drivers.link.CanLink;
import org.encoderua.drivers.link.CanPort;
import org.encoderua.drivers.link.EthernetLink;
import org.encoderua.drivers.link.EthernetPort;
import org.encoderua.drivers.link.LinkException;
import org.jspecify.annotations.Nullable;

/** An open link with a {@link Lane} in each direction, whatever its frames are. */
final class MangledLink<F> {
  private static final int SHORTEST_ETHERNET = 60;
  private static final int ADDRESSES = 12;

  /** Passes a frame to the far end. */
  interface Sender<F> {
    void send(F frame) throws LinkException;
  }

  /** Waits for a frame from the far end. */
  interface Receiver<F> {
    @Nullable F receive(long timeoutNanos) throws LinkException;
  }

  private final Segment segment;
  private final Lane<F> out;
  private final Lane<F> in;
  private final Sender<F> sender;
  private final Receiver<F> receiver;
  private final AtomicBoolean woken = new AtomicBoolean();

  private MangledLink(
      Segment segment,
      Supplier<Function<F, Optional<String>>> steps,
      BiFunction<F, Boolean, F> truncation,
      Sender<F> sender,
      Receiver<F> receiver) {
    this.segment = segment;
    out = new Lane<>(segment.mangler, false, steps.get(), frame -> truncation.apply(frame, false));
    in = new Lane<>(segment.mangler, true, steps.get(), frame -> truncation.apply(frame, true));
    this.sender = sender;
    this.receiver = receiver;
  }

  private void send(F frame) throws LinkException {
    segment.requireLink();
    out.offer(frame);
    flush();
  }

  private void flush() throws LinkException {
    for (F frame = out.poll(); frame != null; frame = out.poll()) {
      sender.send(frame);
    }
  }

  /** The truth is noted before the driver has a frame, so that no value can be ahead of it. */
  private @Nullable F receive(long timeoutNanos) throws LinkException {
    long began = System.nanoTime();
    while (true) {
      segment.requireLink();
      flush();
      F frame = in.poll();
      if (frame != null) {
        return frame;
      }
      long left = woken.get() ? 0 : timeoutNanos - (System.nanoTime() - began);
      long wait = Math.min(left, Math.min(in.nanosUntilDue(), out.nanosUntilDue()));
      frame = receiver.receive(Math.max(0, wait));
      if (frame != null) {
        segment.look();
        in.offer(frame);
      } else if (woken.getAndSet(false) || left <= 0) {
        return null;
      }
    }
  }

  static CanPort can(Segment segment, CanPort port) {
    return () -> {
      segment.requireLink();
      CanLink far = port.open();
      MangledLink<CanFrame> link =
          new MangledLink<>(
              segment,
              () -> Steps::ofCan,
              (frame, inbound) ->
                  new CanFrame(
                      frame.id(),
                      frame.remote(),
                      segment.mangler.shorterThan(frame.length()),
                      frame.data()),
              far::send,
              far::receive);
      return new CanLink() {
        @Override
        public void send(CanFrame frame) throws LinkException {
          link.send(frame);
        }

        @Override
        public @Nullable CanFrame receive(long timeoutNanos) throws LinkException {
          return link.receive(timeoutNanos);
        }

        @Override
        public void wake() {
          link.woken.set(true);
          far.wake();
        }

        @Override
        public long garbage() {
          return far.garbage();
        }

        @Override
        public void close() {
          far.close();
        }
      };
    };
  }

  /** The simulator would pad a runt with zeros, where a device drops it: only addresses arrive. */
  private static byte[] truncate(byte[] frame, boolean inbound, Mangler mangler) {
    int length = 1 + mangler.shorterThan(frame.length - 1);
    return Arrays.copyOf(frame, inbound || length >= SHORTEST_ETHERNET ? length : ADDRESSES);
  }

  static EthernetPort ethernet(
      Segment segment, EthernetPort port, Supplier<Function<byte[], Optional<String>>> steps) {
    return () -> {
      segment.requireLink();
      EthernetLink far = port.open();
      byte[] scratch = new byte[EthernetLink.MAX_FRAME];
      MangledLink<byte[]> link =
          new MangledLink<>(
              segment,
              steps,
              (frame, inbound) -> truncate(frame, inbound, segment.mangler),
              frame -> far.send(frame, frame.length),
              nanos -> {
                int length = far.receive(scratch, nanos);
                return length == 0 ? null : Arrays.copyOf(scratch, length);
              });
      return new EthernetLink() {
        @Override
        public void send(byte[] frame, int length) throws LinkException {
          link.send(Arrays.copyOf(frame, length));
        }

        @Override
        public int receive(byte[] buffer, long timeoutNanos) throws LinkException {
          byte[] frame = link.receive(timeoutNanos);
          if (frame == null) {
            return 0;
          }
          System.arraycopy(frame, 0, buffer, 0, frame.length);
          return frame.length;
        }

        @Override
        public void wake() {
          link.woken.set(true);
          far.wake();
        }

        @Override
        public void close() {
          far.close();
        }
      };
    };
  }
}
