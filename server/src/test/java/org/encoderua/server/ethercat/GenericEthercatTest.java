package org.encoderua.server.ethercat;

import static org.assertj.core.api.Assertions.assertThat;
import static org.encoderua.server.rig.Eventually.eventually;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.encoderua.drivers.core.DeviceException.Kind;
import org.encoderua.drivers.core.Encoder;
import org.encoderua.drivers.core.Model;
import org.encoderua.drivers.core.Quality;
import org.encoderua.drivers.core.Quantity;
import org.encoderua.drivers.ethercat.wire.Datagram;
import org.encoderua.drivers.ethercat.wire.Service;
import org.encoderua.server.rig.LineRig;
import org.encoderua.server.rig.Probe;
import org.encoderua.simulator.ethercat.GenericSlave;
import org.encoderua.simulator.ethercat.Quirk;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class GenericEthercatTest extends LineRig {
  @Test
  void itsDictionaryComesFromSdoInformation() throws Exception {
    line.add(new GenericSlave(7)).setRpm(-120);
    Probe probe = online("");

    assertThat(Stream.of("2100", "2101", "2102", "2103", "2104", "2105.02", "2106", "6003"))
        .map(probe::entry)
        .extracting(entry -> entry.type() + " " + entry.access())
        .containsExactly(
            "UINT16 WRITE",
            "INT8 WRITE",
            "BOOLEAN WRITE",
            "FLOAT32 READ",
            "TEXT WRITE",
            "UINT16 WRITE",
            "INT64 READ",
            "UINT32 PRESET");
    assertThat(probe.identified().model().parameters())
        .allMatch(entry -> probe.reading(entry).quality() == Quality.GOOD);
    assertThat(probe.entry("6000").bits()).containsEntry(2, "Scaling");
    probe.awaitRpm(-120, 1);
  }

  @Test
  void itsEntriesAreRememberedWhileItIsAbsent() throws Exception {
    GenericSlave slave = line.add(new GenericSlave(7));
    Model found = online("").identified().model();
    stop();
    slave.setPowered(false);

    assertThat(start("").encoder.initialModel()).isEqualTo(found);
  }

  @Test
  void aLongTextGoesInSegmentsBothWays() throws Exception {
    line.add(new GenericSlave(7));
    Probe probe = online("");

    // Around the ends of the first mailbox and of a segment, and of a segment's padding.
    for (int length : new int[] {200, 1, 4, 5, 48, 49, 54, 55, 56, 103, 104, 0}) {
      String text = "Süd-1 0123".repeat(20).replace(' ', '_').substring(0, length);
      probe.encoder.write(probe.entry("2104"), text);
      assertThat(probe.read(probe.entry("2104"))).isEqualTo(text);
    }
    assertFails(Kind.INVALID_VALUE, "Latin-1", () -> probe.encoder.write(probe.entry("2104"), "€"));
  }

  @Test
  void anEntryThatIsWritableOnlyInPreOpIsWrittenThere() throws Exception {
    GenericSlave slave = line.add(new GenericSlave(7));
    Probe probe = online("parameters: {'2101': -5}");

    probe.write("2100", 1000);
    probe.write("2105.02", 2000);

    assertThat(slave.writes()).contains("2100:00=1000@OP", "2105:02=2000@PREOP");
    assertThat(slave.peek(0x2101, 0)).isEqualTo(-5);
  }

  @Test
  void aConfiguredEntryThatItLacksIsNamed() throws Exception {
    line.add(new GenericSlave(7));

    start("parameters: {'2FFF': 1}").awaitError("2FFF is not in this encoder's dictionary");
  }

  @ParameterizedTest
  @EnumSource(names = {"PLAIN", "NO_SDO_INFO", "WITH_OUTPUTS"})
  void theProfilesCommandsWork(GenericSlave.Variant variant) throws Exception {
    GenericSlave slave = line.add(new GenericSlave(7, variant));
    Probe probe = online("");
    long unset = (Long) probe.latest(Quantity.COUNTS).value();

    probe.scale(1000, 8000);
    probe.encoder.preset(1500);
    probe.encoder.store();
    powerCycle(slave, probe);
    probe.awaitCounts(1500);
    assertThat(probe.encoder.restore()).isEqualTo(new Encoder.Restored(false, true));
    powerCycle(slave, probe);

    probe.awaitCounts(unset);
  }

  @Test
  void oneWithOutputsStaysInSafeOpLestZerosPresetIt() throws Exception {
    GenericSlave slave = line.add(new GenericSlave(7, GenericSlave.Variant.WITH_OUTPUTS));
    Probe probe = online("");

    probe.awaitSamples(20);

    assertThat(slave.highestAlState()).isEqualTo(4);
    assertThat(slave.gotOutputs()).isFalse();
    assertThat(probe.latest(Quantity.POSITION).value()).isEqualTo(100.25);
  }

  @Test
  void itGetsZerosAndGoesToOpIfTheUserSaysSo() throws Exception {
    GenericSlave slave = line.add(new GenericSlave(7, GenericSlave.Variant.WITH_OUTPUTS));
    slave.setQuirks(Set.of(Quirk.NO_LRW));
    Probe probe = online("zero-outputs: true");
    assertThat(slave.alState()).isEqualTo(8);
    assertThat(slave.gotOutputs()).isTrue();

    cable.loseOutbound(frame -> frame.datagrams().get(0).service() == Service.LRD);
    eventually(() -> assertThat(slave.alState()).as("after its watchdog").isEqualTo(4));
    cable.loseOutbound(frame -> false);

    probe.awaitReconnects(1);
  }

  /** KickCAT's slaves start with a divider of 0. */
  @Test
  void theWatchdogDoesNotRestOnTheUsualDivider() throws Exception {
    line.add(new GenericSlave(7, GenericSlave.Variant.WITH_OUTPUTS));
    cable.pass(List.of(Datagram.writeAll(0x0400, new byte[2])));
    cycle = "20ms";

    Probe probe = online("zero-outputs: true");

    probe.awaitSamples(20);
    assertThat(probe.spells(Quantity.COUNTS)).containsExactly(Quality.GOOD);
  }

  @Test
  void aWrongSpeedUnitIsFoundOut() throws Exception {
    line.add(new GenericSlave(7)).setRpm(30);

    Probe probe = online("speed-unit: counts/100ms");

    probe.awaitDiagnosis("speed disagrees with the change of its position");
    probe.await(Quantity.VELOCITY, Quality.UNCONFIRMED);
  }
}
