package org.encoderua.server.ethercat;

import static org.assertj.core.api.Assertions.assertThat;

import org.encoderua.drivers.core.Quality;
import org.encoderua.drivers.core.Quantity;
import org.encoderua.server.rig.LineRig;
import org.encoderua.server.rig.Probe;
import org.encoderua.simulator.ethercat.Ac58Slave;
import org.encoderua.simulator.ethercat.Eax580Slave;

/** A line of an AC58 and two EAL580. */
abstract class ThreeEncoders extends LineRig {
  static final String[] THREE = {
    "name: A, position: 0", "name: B, position: 1", "name: C, position: 2"
  };

  final Ac58Slave first = line.add(new Ac58Slave(1));
  final Eax580Slave second = line.add(eal580(2));
  final Eax580Slave third = line.add(eal580(3));

  static void assertUndisturbed(Probe probe) {
    probe.awaitSamples(10);
    assertThat(probe.spells(Quantity.COUNTS)).containsExactly(Quality.GOOD);
  }
}
