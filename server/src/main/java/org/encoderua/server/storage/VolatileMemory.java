package org.encoderua.server.storage;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.encoderua.drivers.core.Memory;

/** Facts that last as long as the process, like the simulated encoders that they are about. */
public final class VolatileMemory implements Memory {
  private final Map<List<String>, String> facts = new ConcurrentHashMap<>();

  @Override
  public Optional<String> recall(String encoder, String key) {
    return Optional.ofNullable(facts.get(List.of(encoder, key)));
  }

  @Override
  public boolean remember(String encoder, String key, String value) {
    facts.put(List.of(encoder, key), value);
    return true;
  }
}
