package org.encoderua.hostile;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.lang.reflect.Constructor;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import org.opentest4j.TestAbortedException;

/** Jazzer's way into a {@link Target}. It finds these methods by their names. */
public final class Fuzzer {
  private static Target target;

  private Fuzzer() {}

  /** Writes the seeds of the class that is named first into the directory that is named second. */
  public static void main(String[] arguments) throws Exception {
    target = create(arguments[0]);
    List<byte[]> seeds = new ArrayList<>(target.seeds());
    if (target instanceof PublicFileTarget withFiles) {
      try {
        seeds.addAll(withFiles.publicSeeds());
      } catch (TestAbortedException e) {
        System.err.println("SKIPPED: " + e.getMessage());
      }
    }
    Path directory = Files.createDirectories(Path.of(arguments[1]));
    for (int i = 0; i < seeds.size(); i++) {
      Files.write(directory.resolve("seed-" + i), seeds.get(i));
    }
    Files.write(
        directory.resolveSibling("dictionary"),
        Mutant.WORDS.stream()
            .filter(word -> !word.isEmpty())
            .map(
                word ->
                    '"'
                        + HexFormat.of().withPrefix("\\x").formatHex(word.getBytes(ISO_8859_1))
                        + '"')
            .toList());
  }

  /** The seeds load the classes, which would otherwise count as the first input's time. */
  public static void fuzzerInitialize(String[] arguments) throws Exception {
    target = create(arguments[0]);
    for (byte[] seed : target.seeds()) {
      target.run(seed);
    }
  }

  private static Target create(String name) throws ReflectiveOperationException {
    Constructor<? extends Target> constructor =
        Class.forName(name).asSubclass(Target.class).getDeclaredConstructor();
    constructor.setAccessible(true);
    Target created = constructor.newInstance();
    created.silenceTheLog();
    return created;
  }

  /** Jazzer itself notices a hang. */
  public static void fuzzerTestOneInput(byte[] input) throws Exception {
    target.checkAllocation(input);
  }
}
