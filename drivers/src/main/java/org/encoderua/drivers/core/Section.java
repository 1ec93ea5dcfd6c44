package org.encoderua.drivers.core;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A block of the configuration. A getter returns empty for a key that is absent, and also for a
 * faulty value, which it reports; so reading goes on, and the user learns of all faults at once. A
 * key that nobody asks for is reported as unknown.
 */
public interface Section {
  Optional<String> text(String key);

  /** A decimal number, or a hexadecimal one as 0x1F or 1Fh. */
  Optional<Long> number(String key, long min, long max);

  Optional<Double> positive(String key);

  Optional<Boolean> flag(String key);

  Optional<Duration> duration(String key, Duration min, Duration max);

  /** One of the options, whose names are lower-case, in any letter case. */
  <T> Optional<T> choice(String key, Map<String, T> options);

  List<String> texts(String key);

  /** A nested block, which is empty if absent. */
  Section section(String key);

  List<Section> sections(String key);

  /** The keys of a block whose keys are the user's own. */
  List<String> keys();

  /** Reports a key that is absent, with an example of its value. */
  void require(String key, String example);

  /** Reports a key whose value another block has claimed for the same key. */
  void claim(String key, String value);

  /** Reports a fault; the message gives the cause and the remedy. */
  void error(String key, String message);

  void warning(String key, String message);
}
