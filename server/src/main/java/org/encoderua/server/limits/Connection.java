package org.encoderua.server.limits;

import io.netty.buffer.ByteBuf;
import io.netty.channel.Channel;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.WriteBufferWaterMark;
import io.netty.handler.codec.ByteToMessageDecoder;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import org.eclipse.milo.opcua.stack.core.StatusCodes;
import org.eclipse.milo.opcua.stack.core.UaException;
import org.eclipse.milo.opcua.stack.core.channel.messages.ErrorMessage;
import org.eclipse.milo.opcua.stack.core.channel.messages.TcpMessageEncoder;

/**
 * One client's socket. It measures each message on its way to Milo, and reads no more while the
 * client does not take its responses.
 */
@SuppressWarnings("FutureReturnValueIgnored") // Nothing more can be done for a failed socket.
final class Connection extends ByteToMessageDecoder {
  /** OPC 10000-6, 7.1.2.2: three bytes of type, one that marks the last chunk, and the size. */
  private static final int HEADER = 8;

  private static final int LARGEST_CHUNK = 65_535;
  private static final WriteBufferWaterMark UNSENT = new WriteBufferWaterMark(128 << 10, 256 << 10);
  private static final int SECONDS_BETWEEN_LOOKS = 10;
  private static final int LOOKS_WITHOUT_SESSION = 6;

  private final Channel channel;
  private final Connections all;
  private final List<Runnable> onceWritable = new ArrayList<>();
  private volatile long secureChannelId;
  private volatile int incomplete;
  private int lastMessage;
  private int looksWithoutSession;
  private boolean refused;

  Connection(Channel channel, Connections all) {
    this.channel = channel;
    this.all = all;
  }

  @Override
  public void handlerAdded(ChannelHandlerContext context) {
    channel.config().setWriteBufferWaterMark(UNSENT);
    Future<?> looking =
        channel
            .eventLoop()
            .scheduleWithFixedDelay(
                this::look, SECONDS_BETWEEN_LOOKS, SECONDS_BETWEEN_LOOKS, TimeUnit.SECONDS);
    channel.closeFuture().addListener(closed -> looking.cancel(false));
  }

  private void look() {
    looksWithoutSession = all.hasSession(this) ? 0 : looksWithoutSession + 1;
    if (looksWithoutSession == LOOKS_WITHOUT_SESSION) {
      end(StatusCodes.Bad_Timeout, "a connection had no session for a minute, and was closed");
    }
  }

  /** Passes on one chunk at a time, so that Milo has a request just when its size is known. */
  @Override
  protected void decode(ChannelHandlerContext context, ByteBuf in, List<Object> out) {
    if (refused) {
      in.skipBytes(in.readableBytes());
    } else if (in.readableBytes() >= HEADER) {
      int size = in.getIntLE(in.readerIndex() + 4);
      if (size < HEADER || size > LARGEST_CHUNK) {
        // Milo answers this with its own error.
        out.add(in.readRetainedSlice(in.readableBytes()));
      } else if (in.readableBytes() >= size) {
        count(size, in.getByte(in.readerIndex() + 3) != 'C');
        if (!refused) {
          out.add(in.readRetainedSlice(size));
        }
      }
    }
  }

  private void count(int chunk, boolean last) {
    lastMessage = incomplete + chunk;
    incomplete = last ? 0 : lastMessage;
    if (lastMessage <= Budget.MESSAGE_BYTES_WITHOUT_SESSION) {
      return;
    }
    // The limit is on the body, which is less than the chunks by their headers and signatures.
    if (lastMessage > Budget.MESSAGE_BYTES + Budget.MESSAGE_BYTES / 64 || !all.hasSession(this)) {
      refused = true;
      tell(StatusCodes.Bad_RequestTooLarge, "a message was too large; its connection was closed");
      // To close while the client still sends would reset the socket, and lose the reason.
      channel.eventLoop().schedule(() -> channel.close(), 1, TimeUnit.SECONDS);
    } else {
      all.shed();
    }
  }

  @Override
  public void channelWritabilityChanged(ChannelHandlerContext context) {
    channel.config().setAutoRead(channel.isWritable());
    if (channel.isWritable()) {
      List<Runnable> due = List.copyOf(onceWritable);
      onceWritable.clear();
      due.forEach(Runnable::run);
    }
    context.fireChannelWritabilityChanged();
  }

  /** Runs a task once the client takes responses again, and never if the connection ends first. */
  static void whenWritable(Channel channel, Runnable task) {
    channel
        .eventLoop()
        .execute(
            () -> {
              Connection connection = channel.pipeline().get(Connection.class);
              if (channel.isWritable()) {
                task.run();
              } else if (connection != null) {
                connection.onceWritable.add(task);
              }
            });
  }

  Channel channel() {
    return channel;
  }

  long secureChannelId() {
    return secureChannelId;
  }

  /** Notes the request that has just arrived, and returns its size. */
  int arrived(long onSecureChannel) {
    secureChannelId = onSecureChannel;
    return lastMessage;
  }

  /** What has arrived of a message, and what waits to be sent beyond the usual. */
  long bufferedBytes() {
    return channel.isActive() ? incomplete + channel.bytesBeforeWritable() : 0;
  }

  void end(long status, String reason) {
    tell(status, reason);
    channel.close();
  }

  private void tell(long status, String reason) {
    all.log().note(channel, reason);
    try {
      channel.writeAndFlush(TcpMessageEncoder.encode(new ErrorMessage(status, reason)));
    } catch (UaException e) {
      throw new IllegalStateException(e);
    }
  }
}
