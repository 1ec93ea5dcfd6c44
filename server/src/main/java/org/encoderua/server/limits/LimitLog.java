package org.encoderua.server.limits;

import io.netty.channel.Channel;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import org.eclipse.milo.opcua.sdk.server.Session;
import org.encoderua.drivers.core.Timebase;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Logs that a client has met a limit, and then not again until it has kept off it for a while. */
@Singleton
public final class LimitLog {
  private static final Logger LOG = LoggerFactory.getLogger(LimitLog.class);
  private static final Duration QUIET = Duration.ofMinutes(10);
  private static final int MOST_LINES = 1000;

  private final Timebase time;

  /** When each line last applied, the oldest first. */
  private final Map<String, Long> lines = new LinkedHashMap<>();

  @Inject
  LimitLog(Timebase time) {
    this.time = time;
  }

  void note(Channel client, String what) {
    note(
        client.remoteAddress() instanceof InetSocketAddress remote ? remote.getAddress() : null,
        what);
  }

  void note(Session client, String what) {
    note(client.getClientAddress(), what);
  }

  private synchronized void note(@Nullable InetAddress address, String what) {
    long now = time.nanos();
    Iterator<Long> oldest = lines.values().iterator();
    while (oldest.hasNext() && now - oldest.next() >= QUIET.toNanos()) {
      oldest.remove();
    }
    String line = (address == null ? "a client" : address.getHostAddress()) + ": " + what;
    if (lines.remove(line) == null) {
      if (lines.size() == MOST_LINES) {
        return;
      }
      LOG.warn("limit reached by {}", line);
    }
    lines.put(line, now);
  }
}
