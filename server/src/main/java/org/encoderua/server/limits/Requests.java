package org.encoderua.server.limits;

import com.google.common.collect.Sets;
import io.netty.channel.Channel;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import org.eclipse.milo.opcua.stack.core.StatusCodes;
import org.eclipse.milo.opcua.stack.core.UaException;
import org.eclipse.milo.opcua.stack.core.types.UaRequestMessageType;
import org.eclipse.milo.opcua.stack.core.types.UaResponseMessageType;
import org.eclipse.milo.opcua.stack.core.types.structured.PublishRequest;
import org.eclipse.milo.opcua.stack.core.types.structured.PublishResponse;
import org.eclipse.milo.opcua.stack.core.types.structured.RequestHeader;
import org.encoderua.drivers.core.Timebase;
import org.jspecify.annotations.Nullable;

/**
 * The unanswered requests of one connection, kept on its event loop. Milo gives each request a
 * thread of its own, which a slow device blocks, so only a few run at once and the others wait.
 */
final class Requests {
  static final int MOST_RUNNING = 16;
  static final int MOST_UNANSWERED = 1000;

  /** Past this, each connection still runs one. */
  private static final int MOST_RUNNING_IN_ALL = 128;

  /** A Publish of the usual size is free, so that no other client's load can stop the values. */
  private static final int USUAL_PUBLISH_BYTES = 256;

  /** What all connections have together. */
  record Load(Quota quota, AtomicLong bytes, AtomicInteger running) {
    Load(Quota quota) {
      this(quota, new AtomicLong(), new AtomicInteger());
    }
  }

  private record Request(
      long arrival,
      RequestHeader header,
      boolean publish,
      int bytes,
      Supplier<CompletableFuture<UaResponseMessageType>> service,
      CompletableFuture<UaResponseMessageType> response) {}

  private final Channel channel;
  private final Connections connections;
  private final Load load;
  private final Timebase time;
  private final PublishOrder order;
  private final Deque<Request> waiting = new ArrayDeque<>();
  private final Set<Request> unanswered = Sets.newIdentityHashSet();
  private int running;
  private long bytes;
  private boolean stalled;

  Requests(Channel channel, Connections connections, Load load, Timebase time) {
    this.channel = channel;
    this.connections = connections;
    this.load = load;
    this.time = time;
    order = new PublishOrder(channel.eventLoop());
    channel.closeFuture().addListener(closed -> closed());
  }

  /** Milo may never answer a Publish whose client has gone. */
  private void closed() {
    startWhatMay();
    unanswered.stream().filter(Request::publish).toList().forEach(this::release);
  }

  CompletableFuture<UaResponseMessageType> take(
      UaRequestMessageType message,
      int size,
      Supplier<CompletableFuture<UaResponseMessageType>> service) {
    boolean publish = message instanceof PublishRequest;
    int cost = publish ? Math.max(0, size - USUAL_PUBLISH_BYTES) : size;
    if (!fits(cost, publish)) {
      connections.log().note(channel, "too many requests are unanswered; further ones are refused");
      return CompletableFuture.failedFuture(new UaException(StatusCodes.Bad_ServerTooBusy));
    }

    bytes += cost;
    load.bytes().addAndGet(cost);
    Request request =
        new Request(
            time.nanos(),
            message.getRequestHeader(),
            publish,
            cost,
            service,
            new CompletableFuture<>());
    unanswered.add(request);
    if (publish) {
      // It waits for values without a thread.
      run(request, () -> {});
    } else {
      waiting.add(request);
      startWhatMay();
    }
    return request.response();
  }

  /** A server that has little else to do takes a message of any size. */
  private boolean fits(int cost, boolean publish) {
    long all = load.bytes().get();
    return unanswered.size() < MOST_UNANSWERED + (publish ? Budget.PUBLISH_REQUESTS : 0)
        && (bytes + cost <= load.quota().sure()
            || all < load.quota().total() / 10
            || cost <= load.quota().room(bytes, all - bytes));
  }

  /** What its sender has given up on never starts, so that no command runs late. */
  private void startWhatMay() {
    while (!waiting.isEmpty()) {
      if (!channel.isActive() || isOverdue(waiting.element())) {
        Request dropped = waiting.remove();
        release(dropped);
        dropped.response().completeExceptionally(new UaException(StatusCodes.Bad_Timeout));
      } else if (!channel.isWritable()) {
        resumeWhenWritable();
        return;
      } else if (running == 0
          || (running < MOST_RUNNING && load.running().get() < MOST_RUNNING_IN_ALL)) {
        running++;
        load.running().incrementAndGet();
        run(waiting.remove(), this::threadIsFree);
      } else {
        return;
      }
    }
  }

  private boolean isOverdue(Request request) {
    long patience = TimeUnit.MILLISECONDS.toNanos(request.header().getTimeoutHint().longValue());
    return patience > 0 && time.nanos() - request.arrival() > patience;
  }

  private void resumeWhenWritable() {
    if (!stalled) {
      stalled = true;
      Connection.whenWritable(
          channel,
          () -> {
            stalled = false;
            startWhatMay();
          });
    }
  }

  private void threadIsFree() {
    running--;
    load.running().decrementAndGet();
    startWhatMay();
  }

  @SuppressWarnings("FutureReturnValueIgnored") // The response carries any failure.
  private void run(Request request, Runnable afterwards) {
    request
        .service()
        .get()
        .whenCompleteAsync(
            (response, failure) -> {
              if (response instanceof PublishResponse publish) {
                order.pass(publish, () -> answer(request, response, null));
              } else {
                answer(request, response, failure);
              }
              afterwards.run();
            },
            channel.eventLoop());
  }

  private void answer(
      Request request, @Nullable UaResponseMessageType response, @Nullable Throwable failure) {
    release(request);
    if (failure == null) {
      request.response().complete(response);
    } else {
      request.response().completeExceptionally(failure);
    }
    if (!channel.isWritable()) {
      connections.shed();
    }
  }

  private void release(Request request) {
    if (unanswered.remove(request)) {
      bytes -= request.bytes();
      load.bytes().addAndGet(-request.bytes());
    }
  }
}
