package org.encoderua.drivers.core;

import java.util.List;

/** A fieldbus with its configured encoders. It touches no hardware before {@link #start}. */
public interface Bus extends AutoCloseable {
  String name();

  List<Encoder> encoders();

  Connection connection();

  /** The share of the bus's capacity that the configured traffic is expected to take. */
  double estimatedLoad();

  /** Returns at once; whatever is absent is retried from then on. */
  void start();

  @Override
  void close();
}
