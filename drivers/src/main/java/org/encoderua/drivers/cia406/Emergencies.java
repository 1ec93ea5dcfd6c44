package org.encoderua.drivers.cia406;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import org.encoderua.drivers.core.Connection;
import org.encoderua.drivers.core.Diagnosis;
import org.encoderua.drivers.sdo.Emergency;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A device's emergencies: they come on any thread, and are told of on the encoder's. */
final class Emergencies {
  private static final Logger LOG = LoggerFactory.getLogger(Emergencies.class);
  private static final int MOST = 32;

  private final String encoder;
  private final Connection connection;
  private final BlockingQueue<Emergency> arrived = new ArrayBlockingQueue<>(MOST);

  /** By the vendor's bytes, which the message that clears one repeats. */
  private final Map<Long, Diagnosis> active = new LinkedHashMap<>();

  private @Nullable Emergency last;

  Emergencies(String encoder, Connection connection) {
    this.encoder = encoder;
    this.connection = connection;
  }

  void add(Emergency emergency) {
    if (!arrived.offer(emergency)) {
      connection.countDrops(1);
    }
  }

  /** Logs those that have come, and tells whether there were any. */
  boolean log(Family family) {
    boolean any = false;
    for (Emergency next = arrived.poll(); next != null; next = arrived.poll()) {
      any = true;
      Optional<Diagnosis> meaning = next.isReset() ? Optional.empty() : family.meaningOf(next);
      String text = next + meaning.map(known -> ": " + known.text()).orElse("");
      if (!next.equals(last)) {
        LOG.warn("{}: {}", encoder, text);
        last = next;
      }
      if (next.isReset()) {
        active.remove(next.detail());
      } else {
        connection.noteError(text);
      }
      if (meaning.isPresent() && active.size() < MOST) {
        active.put(
            next.detail(),
            new Diagnosis(meaning.get().severity(), "Emergency: " + meaning.get().text()));
      }
    }
    return any;
  }

  /** Those that the family has a name for, and that have not been cleared. */
  Collection<Diagnosis> active() {
    return active.values();
  }

  /** For when the messages that clear them may have been missed. */
  void forget() {
    active.clear();
  }
}
