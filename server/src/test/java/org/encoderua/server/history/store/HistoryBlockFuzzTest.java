package org.encoderua.server.history.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.encoderua.hostile.Target;
import org.encoderua.server.history.Point;
import org.encoderua.server.history.Scale;
import org.encoderua.server.history.Series;

/** Each input gets a true checksum, or none would reach the decoder. */
class HistoryBlockFuzzTest extends Target {
  @Override
  protected List<byte[]> seeds() {
    Map<Series, Block.Strand> strands = new LinkedHashMap<>();
    List<byte[]> seeds = new ArrayList<>();
    for (Series.Kind kind : Series.Kind.values()) {
      Series series = new Series("E." + kind, kind);
      Points points = new Points();
      for (int i = 0; i < 40; i++) {
        double value = kind == Series.Kind.FLOAT ? i % 3 : 0.36 * i * i;
        points.add(
            1000L * i + i * i % 17,
            i == 3 ? Point.LOST : 0,
            series.bitsOf(value),
            i < 9 ? Scale.NONE : new Scale("°", 0.36, 1000, 4000));
      }
      strands.put(
          series,
          new Block.Strand(
              strands.size(), points, List.of(new Block.Cut(5, 15), new Block.Cut(6, 25))));
      byte[] block = Block.write(strands, Block.times(strands));
      seeds.add(Arrays.copyOf(block, block.length - Integer.BYTES));
    }
    return seeds;
  }

  /** A steady series takes no bits, so a few bytes may hold as many points as a block can have. */
  @Override
  protected long allowance(byte[] input) {
    return 256L << 20;
  }

  @Override
  protected boolean run(byte[] input) {
    byte[] block = Checksum.append(input);
    List<Block.Strand> one = Block.read(block, 1);
    List<Block.Strand> all = Block.read(block, Block.ALL);
    if (all == null) {
      return false;
    }
    assertThat(one).as("one series of a sound block").isNotNull();
    assertThat(one.stream().map(HistoryBlockFuzzTest::digest))
        .isEqualTo(
            all.stream()
                .filter(strand -> strand.series() == 1)
                .map(HistoryBlockFuzzTest::digest)
                .toList());
    for (Block.Strand strand : all) {
      assertThat(strand.cuts().stream().allMatch(cut -> cut.count() >= 0)).isTrue();
      assertThat(strand.cuts().stream().mapToLong(Block.Cut::count).sum())
          .isLessThanOrEqualTo(strand.points().size());
    }
    return true;
  }

  private static long digest(Block.Strand strand) {
    return IntStream.range(0, strand.points().size())
        .mapToLong(i -> strand.points().get(i).hashCode())
        .sum();
  }
}
