package org.encoderua.server.limits;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.Unsigned.uint;
import static org.encoderua.server.limits.Peer.outcome;

import io.netty.buffer.ByteBuf;
import io.netty.buffer.Unpooled;
import io.netty.channel.embedded.EmbeddedChannel;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.milo.opcua.stack.core.UaException;
import org.eclipse.milo.opcua.stack.core.channel.messages.TcpMessageDecoder;
import org.eclipse.milo.opcua.stack.core.types.UaResponseMessageType;
import org.eclipse.milo.opcua.stack.core.types.builtin.DateTime;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;
import org.eclipse.milo.opcua.stack.core.types.enumerated.TimestampsToReturn;
import org.eclipse.milo.opcua.stack.core.types.structured.PublishRequest;
import org.eclipse.milo.opcua.stack.core.types.structured.ReadRequest;
import org.eclipse.milo.opcua.stack.core.types.structured.RequestHeader;
import org.encoderua.server.rig.Client;
import org.encoderua.server.rig.Log;
import org.encoderua.server.rig.StillTime;
import org.junit.jupiter.api.Test;

/** What would take too long, or too much memory, over a socket. */
class ConnectionsTest {
  private static final long WITH_SESSION = 7;

  private final StillTime time = new StillTime();
  private final Budget budget = new Budget(16 << 20);
  private final Connections connections =
      new Connections(budget, id -> id == WITH_SESSION, new LimitLog(time));
  private final Requests.Load load = new Requests.Load(new Budget(256 << 20).requestBytes());
  private final List<CompletableFuture<UaResponseMessageType>> started = new ArrayList<>();

  private EmbeddedChannel open(long secureChannel) {
    EmbeddedChannel channel = new EmbeddedChannel();
    channel.freezeTime();
    connections.admit(channel);
    channel.pipeline().get(Connection.class).arrived(secureChannel);
    return channel;
  }

  private static String error(EmbeddedChannel channel) throws UaException {
    return Client.name(TcpMessageDecoder.decodeError(channel.readOutbound()).getError());
  }

  private static void pass(EmbeddedChannel channel, int seconds) {
    for (int i = 0; i < seconds; i++) {
      channel.advanceTimeBy(1, TimeUnit.SECONDS);
      channel.runPendingTasks();
    }
  }

  private static void sendChunks(EmbeddedChannel channel, int count) {
    for (int i = 0; i < count; i++) {
      ByteBuf chunk = Unpooled.buffer().writeBytes("MSGC".getBytes(US_ASCII)).writeIntLE(60_000);
      channel.writeInbound(chunk.writeZero(60_000 - 8));
    }
  }

  private static void setWritable(EmbeddedChannel channel, boolean writable) {
    channel.unsafe().outboundBuffer().setUserDefinedWritability(1, writable);
    channel.runPendingTasks();
  }

  private static RequestHeader header(int timeoutHint) {
    return new RequestHeader(
        NodeId.NULL_VALUE, DateTime.now(), uint(0), uint(0), null, uint(timeoutHint), null);
  }

  private CompletableFuture<?> read(Requests requests, int bytes, int timeoutHint) {
    return requests.take(
        new ReadRequest(header(timeoutHint), 0.0, TimestampsToReturn.Both, null),
        bytes,
        () -> {
          started.add(new CompletableFuture<>());
          return started.get(started.size() - 1);
        });
  }

  @Test
  void aConnectionWithoutASessionEndsAfterAMinute() throws Exception {
    EmbeddedChannel idle = open(0);
    EmbeddedChannel used = open(WITH_SESSION);
    pass(idle, 59);
    assertThat(idle.isOpen()).isTrue();
    pass(idle, 1);
    pass(used, 600);
    assertThat(List.of(idle.isOpen(), used.isOpen())).containsExactly(false, true);
    assertThat(error(idle)).isEqualTo("Bad_Timeout");
  }

  @Test
  void theOldestConnectionWithoutASessionMakesRoom() throws Exception {
    List<EmbeddedChannel> all =
        IntStream.rangeClosed(0, 300).mapToObj(i -> open(i == 0 ? WITH_SESSION : 0)).toList();
    assertThat(all).filteredOn(each -> !each.isOpen()).singleElement().isSameAs(all.get(1));
    assertThat(error(all.get(1))).isEqualTo("Bad_TcpServerTooBusy");
  }

  @Test
  void aMessageThatGrowsPastTwoMebibytesEndsItsConnection() throws Exception {
    EmbeddedChannel channel = open(WITH_SESSION);
    sendChunks(channel, 40);
    pass(channel, 1);
    assertThat(channel.inboundMessages()).hasSize(35);
    assertThat(error(channel)).isEqualTo("Bad_RequestTooLarge");
    assertThat(channel.isOpen()).isFalse();
  }

  @Test
  void theFullestConnectionEndsWhenAllTogetherBufferTooMuch() throws Exception {
    List<EmbeddedChannel> all = Stream.generate(() -> open(WITH_SESSION)).limit(3).toList();
    sendChunks(all.get(0), 25);
    sendChunks(all.get(1), 30);
    sendChunks(all.get(2), 25);
    assertThat(all).map(EmbeddedChannel::isOpen).containsExactly(true, false, true);
    assertThat(error(all.get(1))).isEqualTo("Bad_TcpNotEnoughResources");
  }

  @Test
  void requestsThatBlockTakeFewThreadsAndKeepNoOtherConnectionWaiting() {
    EmbeddedChannel channel = open(WITH_SESSION);
    Requests greedy = new Requests(channel, connections, load, time);
    for (int i = 0; i < 1000; i++) {
      assertThat(read(greedy, 100, 0)).isNotDone();
    }
    assertThat(outcome(read(greedy, 100, 0)::join)).isEqualTo("Bad_ServerTooBusy");
    assertThat(started).hasSize(16);
    started.get(0).complete(null);
    channel.runPendingTasks();
    assertThat(started).hasSize(17);
    assertThat(read(greedy, 100, 0)).isNotDone();

    for (int i = 0; i < 10; i++) {
      Requests other = new Requests(open(WITH_SESSION), connections, load, time);
      IntStream.range(0, 20).forEach(k -> read(other, 100, 0));
    }
    assertThat(started).as("128, one that has ended, and one each for the last three").hasSize(132);
  }

  @Test
  void largeRequestsAreRefusedWhileOthersFillTheMemoryButSmallOnesAreNot() {
    EmbeddedChannel channel = open(WITH_SESSION);
    Requests first = new Requests(channel, connections, load, time);
    Requests second = new Requests(open(WITH_SESSION), connections, load, time);
    assertThat(read(first, 2 << 20, 0)).isNotDone();
    assertThat(outcome(read(second, 300_000, 0)::join)).isEqualTo("Bad_ServerTooBusy");
    assertThat(read(second, 1000, 0)).isNotDone();
    started.get(0).complete(null);
    channel.runPendingTasks();
    assertThat(read(second, 300_000, 0)).isNotDone();
  }

  @Test
  void aRequestThatItsSenderHasGivenUpOnNeverStarts() {
    EmbeddedChannel channel = open(WITH_SESSION);
    Requests requests = new Requests(channel, connections, load, time);
    setWritable(channel, false);
    assertThat(channel.config().isAutoRead()).isFalse();
    CompletableFuture<?> hasty = read(requests, 100, 1000);
    read(requests, 100, 5000);
    time.pause(Duration.ofSeconds(2));
    assertThat(started).isEmpty();
    setWritable(channel, true);
    assertThat(outcome(hasty::join)).isEqualTo("Bad_Timeout");
    assertThat(started).hasSize(1);

    setWritable(channel, false);
    read(requests, 100, 0);
    requests.take(new PublishRequest(header(0), null), 5000, CompletableFuture::new);
    channel.close();
    assertThat(started).hasSize(1);
    assertThat(load.bytes()).hasValue(100);
  }

  @Test
  void aLimitIsLoggedAgainOnlyAfterTenQuietMinutes() {
    try (Log log = new Log()) {
      EmbeddedChannel channel = open(0);
      for (int minutes : new int[] {0, 9, 9, 10}) {
        time.pause(Duration.ofMinutes(minutes));
        connections.log().note(channel, "too much");
      }
      assertThat(log.with("too much")).hasSize(2);
    }
  }
}
