package org.encoderua.server.config;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.time.Duration;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Values as people type them. */
final class Scalars {
  private static final Pattern HEX = Pattern.compile("([+-]?)(?:0x([0-9a-f]+)|([0-9a-f]+)h)");
  private static final Pattern WHOLE = Pattern.compile("([+-]?[0-9]+)(?:\\.0{1,2})?");
  private static final String DECIMAL = "\\+?(?:[0-9]+\\.?[0-9]*|\\.[0-9]+)(?:e[+-]?[0-9]{1,3})?";
  private static final Pattern DURATION =
      Pattern.compile("(" + DECIMAL + ")\\h*(us|µs|ms|s|min|h|d)");
  private static final Map<String, Double> NANOS =
      Map.of("us", 1e3, "µs", 1e3, "ms", 1e6, "s", 1e9, "min", 6e10, "h", 3.6e12, "d", 8.64e13);
  private static final Map<String, Boolean> FLAGS =
      Map.of("true", true, "yes", true, "on", true, "false", false, "no", false, "off", false);

  /** The work on a number grows with the square of its length. */
  private static final int LONGEST_NUMBER = 100;

  private Scalars() {}

  /** 1.000 is refused: it is a thousand in half of the world, and one in the other. */
  static Optional<BigInteger> whole(String text) {
    if (text.length() > LONGEST_NUMBER) {
      return Optional.empty();
    }
    String plain = lower(text).replace("_", "");
    Matcher hex = HEX.matcher(plain);
    if (hex.matches()) {
      String digits = hex.group(2) == null ? hex.group(3) : hex.group(2);
      return Optional.of(new BigInteger(hex.group(1) + digits, 16));
    }
    Matcher decimal = WHOLE.matcher(plain);
    return decimal.matches() ? Optional.of(new BigInteger(decimal.group(1))) : Optional.empty();
  }

  static Optional<Double> positive(String text) {
    Optional<Double> value =
        text.length() <= LONGEST_NUMBER && lower(text).matches(DECIMAL)
            ? Optional.of(Double.parseDouble(text))
            : whole(text).map(BigInteger::doubleValue);
    return value.filter(number -> number > 0 && Double.isFinite(number));
  }

  static Optional<Boolean> flag(String text) {
    return Optional.ofNullable(FLAGS.get(lower(text)));
  }

  static Optional<Duration> duration(String text) {
    Matcher match = DURATION.matcher(lower(text));
    if (text.length() > LONGEST_NUMBER || !match.matches()) {
      return Optional.empty();
    }
    double nanos = Double.parseDouble(match.group(1)) * requireNonNull(NANOS.get(match.group(2)));
    return Optional.of(Duration.ofNanos(Math.round(nanos)));
  }

  static String lower(String text) {
    return text.toLowerCase(Locale.ROOT);
  }
}
