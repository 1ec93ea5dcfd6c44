package org.encoderua.server.profinet;

import static org.assertj.core.api.Assertions.assertThat;

import org.encoderua.drivers.profinet.wire.Identification;
import org.encoderua.server.rig.Probe;
import org.encoderua.server.rig.ProfinetRig;
import org.encoderua.simulator.profinet.Ac58Station;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What is known of one device must not pass for knowledge of its successor. */
class SparesTest extends ProfinetRig {
  @Test
  void aScaleThatItsPredecessorHadStoredIsNotStoredInASpare() throws Exception {
    Ac58Station first = ac58();
    Probe probe = online("telegram: 88");
    probe.scale(1000, 64_000);
    probe.encoder.store();
    probe.scale(500, 32_000);
    first.setPowered(false);
    add(new Ac58Station("enc", 8));
    probe.awaitReconnects(1);
    probe.awaitCounts(UNSET);

    probe.scale(1000, 64_000);

    assertThat(probe.encoder.preset(5)).as("stored").isFalse();
  }

  @ParameterizedTest
  @CsvSource({"0, ''", "0000000000000000, ''", "FFFFFFFF, ''", "00F0, 00F0", "10, 10"})
  void aSerialNumberThatOnlyFillsItsPlaceIsNone(String told, String taken) {
    assertThat(new Identification(1, "order", told, 1, "V1.0.0", 0).serial()).isEqualTo(taken);
  }
}
