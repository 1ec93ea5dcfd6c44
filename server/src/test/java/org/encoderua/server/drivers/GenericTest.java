package org.encoderua.server.drivers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.encoderua.server.rig.Eventually.eventually;

import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import org.encoderua.drivers.core.Diagnosis;
import org.encoderua.drivers.core.Encoder;
import org.encoderua.drivers.core.Model;
import org.encoderua.drivers.core.Parameter;
import org.encoderua.drivers.core.Quality;
import org.encoderua.drivers.core.Quantity;
import org.encoderua.drivers.core.Reading;
import org.encoderua.drivers.core.ValueType;
import org.encoderua.drivers.link.CanFrame;
import org.encoderua.server.rig.DriverRig;
import org.encoderua.server.rig.Probe;
import org.encoderua.simulator.canopen.GenericNode;
import org.encoderua.simulator.canopen.Quirk;
import org.junit.jupiter.api.Test;

class GenericTest extends DriverRig {
  private static final long GENERIC_UNSET = 0x64_4000;

  @Test
  void hasTheStandardObjectsThatTheDeviceHasAndUsesItsHeartbeat() throws Exception {
    GenericNode node = wire.add(new GenericNode(1));
    node.setRpm(15);
    Probe probe = online("");
    Model model = probe.identified().model();
    assertThat(model.family()).isEqualTo("GenericCia406");
    assertThat(model.parameters())
        .extracting(Parameter::id)
        .contains("1017", "1A00.02", "1801.05", "6030.01", "650B")
        .doesNotContain("6008", "6040.01", "6300.01", "1802.01");
    assertThat(model.quantities())
        .containsOnly(Quantity.COUNTS, Quantity.POSITION, Quantity.VELOCITY);
    eventually(
        () ->
            assertThat((Double) probe.latest(Quantity.VELOCITY).value())
                .isCloseTo(0.25, within(0.001)));
    eventually(() -> assertThat(wire.frames("701#05")).hasSizeGreaterThan(1));
    assertThat(wire.frames("701#R")).isEmpty();
    assertThat(wire.frames("281#")).isEmpty();
    assertThat(wire.writesTo(1)).doesNotContain("1A00", "1A01");
  }

  @Test
  void aPositionOf34BitsIsReadAndPresetInFull() throws Exception {
    GenericNode node = wire.add(GenericNode.highPrecision(1));
    node.setShaft(10_000.5);
    Probe probe = online("");
    probe.awaitCounts(10_486_284_288L);
    assertThat(probe.latest(Quantity.POSITION).value()).isEqualTo(10_000.5);
    probe.encoder.preset(0x3_0000_0001L);
    probe.awaitCounts(0x3_0000_0001L);
    node.setRpm(-600);
    eventually(
        () ->
            assertThat((Double) probe.latest(Quantity.VELOCITY).value())
                .isCloseTo(-10, within(0.01)));
    assertThat(probe.entry("6030.01").type()).isEqualTo(ValueType.INT32);
  }

  @Test
  void readsTheMappingThatSomeoneElseHasSet() throws Exception {
    GenericNode node = wire.add(new GenericNode(1));
    node.poke(0x1800, 1, 0x8000_0181L);
    node.poke(0x1A00, 0, 0);
    node.poke(0x1A00, 1, 0x6030_0110);
    node.poke(0x1A00, 2, 0x6004_0020);
    node.poke(0x1A00, 0, 2);
    Probe probe = online("");
    probe.awaitSamples(10);
    assertThat(wire.frames("181#")).isNotEmpty();
    assertThat(probe.history(Quantity.COUNTS))
        .extracting(Reading::value)
        .containsOnly(GENERIC_UNSET);
  }

  @Test
  void withoutAUsablePdoThePositionIsPolled() throws Exception {
    GenericNode node = wire.add(new GenericNode(1));
    node.poke(0x1800, 1, 0x8000_0181L);
    node.setQuirk(Quirk.READ_ONLY_COMMUNICATION, true);
    Probe probe = online("");
    node.setShaft(2);
    probe.awaitCounts(131_072);
    assertThat(wire.frames("181#")).isEmpty();
    assertThat(wire.frames("080#")).isEmpty();
  }

  @Test
  void aSpeedThatMayHave32BitsOrPaddingIsGoodOnlyWhereBothAgree() throws Exception {
    GenericNode node = wire.add(GenericNode.highPrecision(1));
    node.poke(0x1801, 1, 0x8000_0281L);
    node.poke(0x1A01, 0, 0);
    node.setRpm(60 * 20_000.0 / (1 << 20));
    Probe probe = online("");
    eventually(
        () -> assertThat((Double) probe.read(Quantity.VELOCITY)).isCloseTo(0.019, within(0.001)));
    node.setRpm(60 * 40_000.0 / (1 << 20));
    eventually(() -> assertThat(probe.read(Quantity.VELOCITY)).isNull());
  }

  @Test
  void theCyclicTimerIsNotUndoneThroughItsTwin() throws Exception {
    GenericNode node = wire.add(new GenericNode(1));
    Probe probe = online("");
    probe.write("6200", 4);
    assertThat(List.of(node.peek(0x1800, 5), node.peek(0x1800, 3))).containsExactly(4L, 36L);
    probe.write("1800.05", 50);
    powerCycle(node, probe);
    assertThat(node.peek(0x6200, 0)).isEqualTo(50);
  }

  @Test
  void whatADeviceRefusedOnceIsNotWrittenAtEachReconnect() throws Exception {
    GenericNode node = wire.add(new GenericNode(1));
    node.refuseWrites(0x1800, 3, 0x0609_0030);
    Probe probe = online("");
    wire.forget();
    wire.bus.inject(CanFrame.of(0x701, 0));
    probe.awaitReconnects(1);
    assertThat(wire.writesTo(1)).isEmpty();
  }

  @Test
  void theSpeedUnitCanBeConfigured() throws Exception {
    wire.add(new GenericNode(1)).setRpm(60 * 120.0 / 65_536);
    Probe probe = online("speed-unit: RPM");
    eventually(
        () ->
            assertThat((Double) probe.latest(Quantity.VELOCITY).value())
                .isCloseTo(2, within(0.05)));
  }

  @Test
  void defaultsComeWithTheNextPowerCycle() throws Exception {
    GenericNode node = wire.add(new GenericNode(1));
    Probe probe = online("");
    probe.encoder.preset(7);
    probe.encoder.store();
    assertThat(probe.encoder.restore()).isEqualTo(new Encoder.Restored(false, true));
    probe.awaitCounts(7);
    powerCycle(node, probe);
    probe.awaitCounts(GENERIC_UNSET);
  }

  @Test
  void aDeviceThatStoresEveryWriteIsNotWrittenToOnConnecting() throws Exception {
    GenericNode node = new GenericNode(1);
    node.setQuirk(Quirk.SAVES_AUTONOMOUSLY, true);
    wire.add(node);
    Probe probe = online("");
    assertThat(node.eepromWrites()).isZero();
    assertThat(probe.encoder.preset(9)).isTrue();
    powerCycle(node, probe);
    probe.awaitCounts(9);
  }

  @Test
  void defaultsThatWaitAreForgottenOnlyAfterAPowerCycle() throws Exception {
    GenericNode node = wire.add(new GenericNode(1));
    node.setQuirk(Quirk.SAVES_AUTONOMOUSLY, true);
    online("").encoder.restore();
    stop();
    Probe probe = online("");
    assertThat(probe.diagnoses()).containsExactly("NOTICE " + Diagnosis.RESTORE_WAITS);

    powerCycle(node, probe);
    probe.await(Quality.GOOD);
    eventually(() -> assertThat(probe.diagnoses()).isEmpty());
    assertThat(probe.encoder.preset(9)).isTrue();
  }

  @Test
  void aPowerCycleWhileTheServerIsOffShowsByTheReference() throws Exception {
    GenericNode node = wire.add(new GenericNode(1));
    Probe probe = online("");
    probe.encoder.preset(7);
    probe.encoder.store();
    probe.encoder.restore();
    stop();
    restartUnheard(node);

    assertThat(online("").diagnoses()).singleElement().asString().contains("reference changed");
  }

  private static void restartUnheard(GenericNode node) {
    node.setConnected(false);
    node.setPowered(false);
    node.setPowered(true);
    node.setConnected(true);
  }

  private void restartAtThePause(GenericNode node) {
    AtomicBoolean done = new AtomicBoolean();
    wire.bus.tap(
        frame -> {
          if (frame.toString().equals("000#8001") && !done.getAndSet(true)) {
            restartUnheard(node);
          }
        });
  }

  @Test
  void aChangeOfDirectionDoesNotAgreeToTheScalingThatARestartHasLeft() throws Exception {
    GenericNode node = wire.add(new GenericNode(1));
    Probe probe = online("");
    probe.scale(1000, 64_000);
    restartAtThePause(node);

    probe.write("6000", 5);

    assertThat(node.peek(0x6001, 0)).isEqualTo(65_536);
    probe.awaitDiagnosis("reference changed");
  }

  @Test
  void aRestartBeforeARestoreIsNotTakenForTheDefaults() throws Exception {
    GenericNode node = wire.add(new GenericNode(1));
    Probe probe = online("");
    probe.encoder.preset(7);
    restartAtThePause(node);

    assertThat(probe.encoder.restore()).isEqualTo(new Encoder.Restored(false, true));
    probe.awaitDiagnosis("reference changed");
  }

  @Test
  void aReferenceThatWasFlaggedBeforeIsNoSignOfAPowerCycle() throws Exception {
    wire.add(new GenericNode(1));
    Probe probe = online("");
    probe.encoder.preset(7);
    probe.encoder.restore();
    probe.scale(1000, 64_000);
    probe.awaitDiagnosis("reference changed");
    stop();

    assertThat(online("").diagnoses()).contains("NOTICE " + Diagnosis.RESTORE_WAITS);
  }

  @Test
  void whatItHadIsKnownAfterARestartWithoutIt() throws Exception {
    GenericNode node = wire.add(GenericNode.highPrecision(1));
    Model found = online("").identified().model();
    stop();
    node.setPowered(false);
    assertThat(start("").encoder.initialModel()).isEqualTo(found);
  }
}
