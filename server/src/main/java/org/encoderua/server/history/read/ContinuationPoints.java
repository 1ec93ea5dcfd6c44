package org.encoderua.server.history.read;

import java.security.SecureRandom;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.milo.opcua.stack.core.types.builtin.ByteString;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;

/** The reads that are paused, by session: OPC 10000-4, 7.9. */
final class ContinuationPoints {
  private static final int ID_BYTES = 16;

  /** A paused read. It goes on only for the same node and the same kind of details. */
  record Paused(NodeId node, Class<?> details, Pages<?> pages) {}

  private final SecureRandom random = new SecureRandom();

  /** A session's points stand in the order of their age. */
  private final Map<Object, Map<ByteString, Paused>> sessions = new HashMap<>();

  /** Each holds a cursor or a few, with the points that those have decoded. */
  private final int mostInAll;

  ContinuationPoints(int mostInAll) {
    this.mostInAll = mostInAll;
  }

  synchronized Visit visit(Object session) {
    return new Visit(sessions.computeIfAbsent(session, key -> new LinkedHashMap<>()));
  }

  synchronized void close(Object session) {
    sessions.remove(session);
  }

  /**
   * One request's use of its session's points. If the session closes meanwhile, they go with it.
   */
  final class Visit {
    private final Map<ByteString, Paused> points;
    private final Set<ByteString> issued = new HashSet<>();

    private Visit(Map<ByteString, Paused> points) {
      this.points = points;
    }

    /** Uses the point up. */
    Optional<Paused> take(ByteString id) {
      synchronized (ContinuationPoints.this) {
        return Optional.ofNullable(points.remove(id));
      }
    }

    /** For a read that had a point already, which must never be refused another. */
    ByteString renew(Paused read) {
      synchronized (ContinuationPoints.this) {
        if (points.size() >= Limits.CONTINUATIONS_PER_SESSION) {
          freeOldest();
        }
        return add(read);
      }
    }

    /** Empty if there is no room, even at the cost of the session's earlier requests. */
    Optional<ByteString> issue(Paused read) {
      synchronized (ContinuationPoints.this) {
        return !isFull() || freeOldest() ? Optional.of(add(read)) : Optional.empty();
      }
    }

    /** Every session has a right to one, whatever the others hold. */
    private boolean isFull() {
      int total = sessions.values().stream().mapToInt(Map::size).sum();
      return points.size() >= Limits.CONTINUATIONS_PER_SESSION
          || (total >= mostInAll && !points.isEmpty());
    }

    private boolean freeOldest() {
      Optional<ByteString> oldest =
          points.keySet().stream().filter(id -> !issued.contains(id)).findFirst();
      oldest.ifPresent(points::remove);
      return oldest.isPresent();
    }

    private ByteString add(Paused read) {
      byte[] bytes = new byte[ID_BYTES];
      random.nextBytes(bytes);
      ByteString id = ByteString.of(bytes);
      points.put(id, read);
      issued.add(id);
      return id;
    }
  }
}
