package org.encoderua.drivers.ethercat;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class DelaysTest {
  private static Delays.Sighting seen(int linkStatus, long... times) {
    return new Delays.Sighting(linkStatus, LongStream.of(times).boxed().toList());
  }

  /** An EK1100, an EL2828 and an EL2889 in a capture of ethercrab, which wrote 140 and 295. */
  @Test
  void aRealLineGetsTheDelaysThatAnotherMasterGaveIt() {
    List<Delays.Sighting> line =
        List.of(
            seen(0x5A31, 0x158A_AC92, 0x158A_AEE0, 0, 0x6C72_6556),
            seen(0x5A33, 0x1636_174E, 0x1636_1884, 0, 0x6C72_6556),
            seen(0x5613, 0x15A9_43B7, 0x6666_6F68, 0, 0x6C72_6556));

    assertThat(Delays.from(0, line)).containsExactly(0L, 140L, 295L);
    assertThat(Delays.from(1, line)).containsExactly(0L, 0L, 155L);
  }

  @Test
  void aSlaveBehindABranchWaitsForTheWholeBranch() {
    // A coupler with a terminal at port 1 and an encoder at port 2, as its port times wrap.
    List<Delays.Sighting> line =
        List.of(
            seen(0x6A00, 0xFFFF_FF00L, 0xFFFF_FF00L + 200, 1200 - 0x100, 0),
            seen(0x5600, 5, 0, 0, 0),
            seen(0x5600, 9, 0, 0, 0));

    assertThat(Delays.from(0, line)).containsExactly(0L, 100L, 700L);
  }

  @Test
  void aSlaveThatTellsNoTimesCountsAsCable() {
    List<Delays.Sighting> line =
        List.of(seen(0x5A00, 0, 2000, 0, 0), seen(0x5A00), seen(0x5600, 7, 0, 0, 0));

    assertThat(Delays.from(0, line).get(2)).isEqualTo(1000);
  }
}
