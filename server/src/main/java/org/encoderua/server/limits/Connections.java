package org.encoderua.server.limits;

import io.netty.channel.Channel;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.LongPredicate;
import org.eclipse.milo.opcua.stack.core.StatusCodes;

/** All open connections. When there is no room, one goes that is of the least use. */
final class Connections {
  private final long mostBytes;
  private final LongPredicate carriesSession;
  private final LimitLog log;

  /** The oldest first. */
  private final Set<Connection> open = new LinkedHashSet<>();

  /** The predicate tells whether the secure channel with an id has an activated session. */
  Connections(Budget budget, LongPredicate carriesSession, LimitLog log) {
    mostBytes = budget.bufferBytes();
    this.carriesSession = carriesSession;
    this.log = log;
  }

  /** There are fewer sessions than connections, so a newcomer always gets in. */
  void admit(Channel channel) {
    Connection connection = new Connection(channel, this);
    channel.pipeline().addFirst(connection);
    add(connection)
        .ifPresent(
            idle ->
                idle.end(
                    StatusCodes.Bad_TcpServerTooBusy,
                    "too many connections; the oldest without a session was closed"));
    channel.closeFuture().addListener(closed -> remove(connection));
  }

  private synchronized Optional<Connection> add(Connection connection) {
    open.add(connection);
    Optional<Connection> idle =
        open.size() <= Budget.CONNECTIONS
            ? Optional.empty()
            : open.stream().filter(each -> !hasSession(each)).findFirst();
    idle.ifPresent(open::remove);
    return idle;
  }

  private synchronized void remove(Connection connection) {
    open.remove(connection);
  }

  /** Closes the connection that buffers the most, if all together buffer too much. */
  void shed() {
    takeFullest()
        .ifPresent(
            fullest ->
                fullest.end(
                    StatusCodes.Bad_TcpNotEnoughResources,
                    "too much waits in the sockets' buffers; the fullest connection was closed"));
  }

  private synchronized Optional<Connection> takeFullest() {
    Optional<Connection> fullest =
        open.stream().mapToLong(Connection::bufferedBytes).sum() <= mostBytes
            ? Optional.empty()
            : open.stream().max(Comparator.comparingLong(Connection::bufferedBytes));
    fullest.ifPresent(open::remove);
    return fullest;
  }

  boolean hasSession(Connection connection) {
    return carriesSession.test(connection.secureChannelId());
  }

  LimitLog log() {
    return log;
  }
}
