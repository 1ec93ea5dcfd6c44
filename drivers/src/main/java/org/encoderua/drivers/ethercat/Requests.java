package org.encoderua.drivers.ethercat;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.IntPredicate;
import org.encoderua.drivers.core.DeviceException;
import org.encoderua.drivers.core.DeviceException.Kind;
import org.encoderua.drivers.ethercat.wire.Datagram;
import org.encoderua.drivers.ethercat.wire.Errand;
import org.encoderua.drivers.ethercat.wire.Frame;
import org.encoderua.drivers.ethercat.wire.Wire;
import org.encoderua.drivers.link.EthernetLink;
import org.encoderua.drivers.link.LinkException;
import org.jspecify.annotations.Nullable;

/** Carries the datagrams of other threads to the bus's, which sends them between its cycles. */
final class Requests implements Wire {
  /** Hundreds of slaves that start at once must not crowd the cycle's frames out. */
  private static final int MOST_ON_THEIR_WAY = 4;

  private record Request(
      List<Datagram> datagrams, int size, CompletableFuture<Optional<List<Datagram>>> result) {}

  private final Errands errands;
  private final IntPredicate inOperation;
  private final Deque<Request> waiting = new ArrayDeque<>();
  private int onTheirWay;
  private @Nullable EthernetLink link;
  private String shutBy = "the link is not open yet";

  Requests(Errands errands, IntPredicate inOperation) {
    this.errands = errands;
    this.inOperation = inOperation;
  }

  /** A slave that is starting is served faster by single frames. */
  @Override
  public void run(Errand errand) {
    CompletableFuture<?> done;
    synchronized (this) {
      if (link == null
          || Thread.currentThread().isInterrupted()
          || !inOperation.test(errand.station())) {
        return;
      }
      done = errands.add(errand);
      if (!errands.ride()) {
        link.wake();
      }
    }
    done.join();
  }

  @Override
  public Optional<List<Datagram>> once(List<Datagram> frame) throws DeviceException {
    Request request = new Request(frame, Datagram.sizeOf(frame), new CompletableFuture<>());
    synchronized (this) {
      if (link == null || Thread.currentThread().isInterrupted()) {
        throw new DeviceException(
            Kind.NO_COMMUNICATION, link == null ? shutBy : "the server is stopping");
      }
      waiting.add(request);
      if (waiting.size() == 1) {
        link.wake();
      }
    }
    return request.result().join();
  }

  synchronized boolean isOpen() {
    return link != null;
  }

  synchronized String whyShut() {
    return shutBy;
  }

  synchronized void open(EthernetLink opened) {
    link = opened;
  }

  synchronized void shut(String reason) {
    link = null;
    shutBy = reason;
    errands.abandon();
    waiting.forEach(request -> request.result().complete(Optional.empty()));
    waiting.clear();
  }

  /** As many as a frame holds. */
  private synchronized List<Request> take() {
    if (waiting.isEmpty()) {
      return List.of();
    }
    List<Request> taken = new ArrayList<>();
    int size = 0;
    do {
      size += waiting.getFirst().size();
      taken.add(waiting.removeFirst());
    } while (!waiting.isEmpty() && size + waiting.getFirst().size() <= Frame.ROOM);
    return taken;
  }

  /** Sends what waits, in as few frames as hold it. */
  void sendWaiting(Transceiver transceiver) throws LinkException {
    while (onTheirWay < MOST_ON_THEIR_WAY) {
      List<Request> together = take();
      if (together.isEmpty()) {
        return;
      }
      List<Datagram> datagrams = new ArrayList<>();
      together.forEach(request -> datagrams.addAll(request.datagrams()));
      onTheirWay++;
      transceiver.send(datagrams, new Shared(together));
    }
  }

  private final class Shared implements Transceiver.Outcome {
    private final List<Request> requests;

    Shared(List<Request> requests) {
      this.requests = requests;
    }

    @Override
    public void returned(List<Datagram> datagrams, long sent, long received) {
      onTheirWay--;
      int from = 0;
      for (Request request : requests) {
        int to = from + request.datagrams().size();
        request.result().complete(Optional.of(datagrams.subList(from, to)));
        from = to;
      }
    }

    @Override
    public void lost() {
      onTheirWay--;
      requests.forEach(request -> request.result().complete(Optional.empty()));
    }
  }
}
