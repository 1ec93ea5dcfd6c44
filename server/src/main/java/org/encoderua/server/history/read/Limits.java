package org.encoderua.server.history.read;

import java.time.Duration;

/** What one client can ask of the server. */
final class Limits {
  static final int NODES_PER_REQUEST = 250;
  static final int TIMES_PER_REQUEST = 10_000;
  static final int VALUES_PER_NODE = 10_000;
  static final int VALUES_PER_RESPONSE = 30_000;

  /** Half of the 2 MiB that clients commonly accept. */
  static final int BYTES_PER_RESPONSE = 1 << 20;

  static final Duration TIME_PER_REQUEST = Duration.ofSeconds(2);
  static final int CONTINUATIONS_PER_SESSION = 100;

  private Limits() {}
}
