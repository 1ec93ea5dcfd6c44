package org.encoderua.hostile;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.RandomDistribution;

/** A seed with some damage. A failure shrinks to the fewest and simplest edits. */
public record Mutant(int number, List<byte[]> seeds, List<Edit> edits) {
  private static final int PLACES = 1 << 20;
  private static final int[] EDGES = {0, 1, 2, 7, 8, 0x10, 0x3F, 0x40, 0x7F, 0x80, 0xFE, 0xFF};
  private static final Pattern WORD = Pattern.compile("[\\w.#$+-]+");

  /** What takes the place of a word in a text. */
  static final List<String> WORDS =
      List.of(
          "",
          "0",
          "-1",
          "255",
          "256",
          "65535",
          "65536",
          "2147483648",
          "4294967295",
          "9223372036854775807",
          "18446744073709551616",
          "0x",
          "0xFFFFFFFFFFFFFFFF",
          "1e999",
          "NaN",
          "%",
          "%s",
          "\\u",
          "\"\\UFFFFFFFF\"",
          "\"\\0\"",
          "\"\\e[2J\"",
          "&a [*a]",
          "*a",
          "!!binary",
          "[[",
          "{}",
          "&#0;",
          "<!DOCTYPE a [",
          "<![CDATA[",
          "\n",
          "\0",
          "\033[2J",
          "\377",
          "fe80::1%absent0",
          "%2B1000000000-12-31T23%3A59%3A59Z");

  enum Kind {
    FLIP,
    EDGE,
    FILL,
    BYTE,
    WORD,
    DELETE,
    COPY,
    REPEAT,
    CUT
  }

  /** The place is a fraction of the length. */
  record Edit(Kind kind, int place, int value) {
    byte[] apply(byte[] bytes) {
      if (bytes.length == 0) {
        return bytes;
      }
      int at = (int) ((long) place * bytes.length / PLACES);
      int end = Math.min(bytes.length, at + 1 + value % 48);
      return switch (kind) {
        case FLIP -> put(bytes, at, at + 1, (byte) (bytes[at] ^ (1 << (value % 8))));
        case EDGE -> put(bytes, at, at + 1, (byte) EDGES[value % EDGES.length]);
        case BYTE -> put(bytes, at, at + 1, (byte) value);
        case FILL -> {
          byte[] filled = bytes.clone();
          Arrays.fill(
              filled, at, Math.min(bytes.length, at + (2 << (value % 3))), (byte) -(value % 2));
          yield filled;
        }
        case WORD -> {
          Matcher word = WORD.matcher(new String(bytes, ISO_8859_1));
          yield word.find(at)
              ? put(
                  bytes,
                  word.start(),
                  word.end(),
                  WORDS.get(value % WORDS.size()).getBytes(ISO_8859_1))
              : bytes;
        }
        case DELETE -> put(bytes, at, end);
        case COPY -> {
          int to = value % bytes.length;
          yield put(bytes, to, to, Arrays.copyOfRange(bytes, at, end));
        }
        case REPEAT ->
            put(
                bytes,
                at,
                end,
                new String(bytes, at, end - at, ISO_8859_1)
                    .repeat(2 + value % 97)
                    .getBytes(ISO_8859_1));
        case CUT -> Arrays.copyOf(bytes, at);
      };
    }

    private static byte[] put(byte[] bytes, int from, int to, byte... other) {
      return ByteBuffer.allocate(bytes.length - (to - from) + other.length)
          .put(bytes, 0, from)
          .put(other)
          .put(bytes, to, bytes.length - to)
          .array();
    }
  }

  static Arbitrary<Mutant> of(List<byte[]> seeds) {
    Arbitrary<Edit> edit =
        Combinators.combine(Arbitraries.of(Kind.class), below(PLACES), below(PLACES)).as(Edit::new);
    return Combinators.combine(below(seeds.size()), edit.list().ofMinSize(1).ofMaxSize(4))
        .as((number, edits) -> new Mutant(number, seeds, edits))
        .withoutEdgeCases();
  }

  private static Arbitrary<Integer> below(int limit) {
    return Arbitraries.integers()
        .between(0, limit - 1)
        .withDistribution(RandomDistribution.uniform());
  }

  byte[] bytes() {
    byte[] bytes = seeds.get(number);
    for (Edit edit : edits) {
      bytes = edit.apply(bytes);
    }
    return bytes;
  }

  @Override
  public String toString() {
    return "seed " + number + " with " + edits;
  }
}
