package org.encoderua.drivers.core;

import java.util.Optional;

/** Small facts about encoders that outlast a restart. Never called from a bus's thread. */
public interface Memory {
  Optional<String> recall(String encoder, String key);

  /** Returns false if the fact could not be kept; the cause has been logged then. */
  boolean remember(String encoder, String key, String value);
}
