package org.encoderua.hostile;

import static org.assertj.core.api.Assertions.assertThat;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.Logger;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.Provide;
import net.jqwik.api.lifecycle.AfterProperty;
import net.jqwik.api.lifecycle.BeforeProperty;
import org.slf4j.LoggerFactory;

/** A parser, with what must hold of it for any input. Both jqwik and {@link Fuzzer} drive it. */
@PropertyDefaults(tries = 200)
public abstract class Target {
  static final String SEED = "406";

  /** Valid inputs. */
  protected abstract List<byte[]> seeds() throws Exception;

  /** Returns whether the input was accepted. Whatever it throws is a finding. */
  protected abstract boolean run(byte[] input) throws Exception;

  /** How many bytes a run may allocate, garbage included. */
  protected long allowance(byte[] input) {
    return (32L << 20) + 4000L * input.length;
  }

  /** Without this, damaged seeds might all be refused at their header. */
  @Example
  public void itsSeedsAreAccepted() throws Exception {
    List<byte[]> seeds = seeds();
    for (int i = 0; i < seeds.size(); i++) {
      assertThat(check(seeds.get(i))).as("seed " + i + " is accepted").isTrue();
    }
  }

  @Property(seed = SEED)
  public void itWithstandsDamagedSeeds(@ForAll("damagedSeeds") Mutant mutant) throws Exception {
    check(mutant.bytes());
  }

  @Provide
  public Arbitrary<Mutant> damagedSeeds() throws Exception {
    return Mutant.of(seeds());
  }

  @BeforeProperty
  public void silenceTheLog() {
    ((Logger) LoggerFactory.getLogger("org.encoderua")).setLevel(Level.ERROR);
  }

  @AfterProperty
  public void restoreTheLog() {
    ((Logger) LoggerFactory.getLogger("org.encoderua")).setLevel(Level.INFO);
  }

  final boolean check(byte[] input) throws Exception {
    return Bounds.withoutHanging(() -> checkAllocation(input));
  }

  final boolean checkAllocation(byte[] input) throws Exception {
    return Bounds.allocatingAtMost(allowance(input), () -> run(input));
  }

  /** A file with this content, in a directory that is this target's alone. */
  protected final Path file(String name, byte[] content) throws IOException {
    Path file = Path.of("target", "hostile", getClass().getSimpleName(), name);
    Files.createDirectories(file.getParent());
    Files.deleteIfExists(file);
    return Files.write(file, content);
  }

  /** Nothing from an input may steer a terminal. */
  protected static void assertPrintable(String message) {
    assertThat(message).isNotBlank().doesNotContainPattern("[\\p{Cc}&&[^\\n]]");
  }
}
