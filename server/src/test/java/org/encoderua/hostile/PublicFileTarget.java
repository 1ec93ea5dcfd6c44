package org.encoderua.hostile;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.encoderua.server.rig.Needs;

/** A target that also has seeds among the public files. Those are large, so CI tries few. */
public abstract class PublicFileTarget extends Target {
  /** Names in ../shared/data. */
  protected abstract List<String> publicFiles();

  /** What {@link #run} takes for such a file. */
  protected byte[] seedOf(Path file) throws Exception {
    return Files.readAllBytes(file);
  }

  @Property(seed = SEED, tries = 12)
  public void itWithstandsDamagedPublicFiles(@ForAll("damagedFiles") Mutant mutant)
      throws Exception {
    check(mutant.bytes());
  }

  @Provide
  public Arbitrary<Mutant> damagedFiles() throws Exception {
    return Mutant.of(publicSeeds());
  }

  final List<byte[]> publicSeeds() throws Exception {
    List<byte[]> seeds = new ArrayList<>();
    for (String name : publicFiles()) {
      seeds.add(seedOf(Needs.sharedData(name)));
    }
    return seeds;
  }
}
