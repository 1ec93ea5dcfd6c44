package org.encoderua.server.drivers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.encoderua.server.rig.Eventually.eventually;

import java.util.List;
import org.encoderua.drivers.cia406.Cia406;
import org.encoderua.drivers.core.DeviceException.Kind;
import org.encoderua.drivers.core.Encoder;
import org.encoderua.drivers.core.Quality;
import org.encoderua.drivers.core.Quantity;
import org.encoderua.drivers.core.Reading;
import org.encoderua.drivers.sdo.Address;
import org.encoderua.server.rig.DriverRig;
import org.encoderua.server.rig.Probe;
import org.encoderua.simulator.canopen.Ac58Node;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CommandsTest extends DriverRig {
  private final Ac58Node node = wire.add(new Ac58Node(1));

  @Test
  void presetSurvivesPowerCycleOnceStored() throws Exception {
    Probe probe = online("");
    assertThat(probe.encoder.preset(1234)).isFalse();
    assertThat(node.eepromWrites()).isZero();
    probe.encoder.store();
    powerCycle(node, probe);
    probe.awaitCounts(1234);
    assertThat(probe.encoder.restore()).isEqualTo(new Encoder.Restored(true, false));
    probe.awaitSamples(5);
    probe.awaitCounts(UNSET);
    assertThat(node.peek(0x6200, 0)).isEqualTo(10);
  }

  @Test
  void aTurningShaftCanBePreset() throws Exception {
    node.setRpm(-3000);
    Probe probe = online("");
    probe.encoder.preset(16_000_000);
    assertThat(node.peek(0x6004, 0)).isBetween(UNSET * 2, 16_000_000L);
  }

  @ParameterizedTest
  @CsvSource({"0x6003, 0", "0x1011, 1", "0x6001, 0", "0x2000, 1", "0x6200, 0"})
  void aWriteThatIsConfirmedButNotCarriedOutIsNotGood(int index, int sub) throws Exception {
    Probe probe = online("");
    probe.encoder.preset(1);
    node.ignoreWrites(index, sub);
    String id = new Address(index, sub).toString();
    assertFails(
        Kind.NOT_CONFIRMED, "reads", () -> probe.write(id, index == 0x1011 ? Cia406.LOAD : 100));
    probe.awaitSamples(3);
    probe.awaitCounts(1);
  }

  @ParameterizedTest
  @CsvSource({"0x6003, 0, 100", "0x6001, 0, 100", "0x1010, 1, 0x65766173", "0x1011, 1, 0x64616F6C"})
  void aCommandWithoutAnAnswerSaysSoAndIsNotRepeated(int index, int sub, long value)
      throws Exception {
    Probe probe = online("timeout: 1s");
    node.loseNextWriteReply(index, sub);
    assertFails(
        Kind.OUTCOME_UNKNOWN,
        "unknown",
        () -> probe.write(new Address(index, sub).toString(), value));
    probe.awaitReconnects(1);
    probe.awaitCounts(node.peek(0x6004, 0));
    assertThat(wire.writesTo(1)).containsOnlyOnce("%04X".formatted(index));
  }

  @Test
  void aPowerCutHalfwayThroughAPresetIsAnUnknownOutcome() throws Exception {
    Probe probe = online("");
    wire.bus.tap(
        frame -> {
          if (frame.toString().startsWith("581#600360")) {
            node.setPowered(false);
            node.setPowered(true);
          }
        });
    assertFails(Kind.OUTCOME_UNKNOWN, "restarted", () -> probe.encoder.preset(5));
    probe.awaitReconnects(1);
    probe.awaitCounts(UNSET);
  }

  @Test
  void noPositionIsGoodUnderTheWrongScaling() throws Exception {
    Probe probe = online("interval: 1ms");
    for (long counts : new long[] {1000, 4096, 360, 8192}) {
      probe.scale(counts, counts * 4096);
      probe.awaitSamples(5);
    }
    assertThat(probe.history(Quantity.POSITION)).extracting(Reading::value).containsOnly(100.25);
    assertThat(probe.history(Quantity.COUNTS))
        .extracting(Reading::quality)
        .contains(Quality.CHANGING);
  }

  @Test
  void aScalingThatIsRefusedHalfwayIsRolledBackWithItsPreset() throws Exception {
    Probe probe = online("");
    probe.encoder.preset(42);
    node.refuseWrites(0x6002, 0, 0x0604_0043);
    assertFails(
        Kind.INVALID_VALUE, "0x06040043: the value does not fit", () -> probe.scale(1000, 4000));
    assertThat(List.of(node.peek(0x6000, 0), node.peek(0x6001, 0))).containsExactly(0L, 8192L);
    probe.awaitSamples(3);
    probe.awaitCounts(42);
    assertThat(probe.diagnoses()).isEmpty();
  }

  @Test
  void aPresetThatARollbackCannotBringBackIsReported() throws Exception {
    Probe probe = online("");
    probe.encoder.preset(42);
    node.setRpm(100);
    node.refuseWrites(0x6002, 0, 0x0604_0043);
    assertFails(Kind.INVALID_VALUE, "preset must be set again", () -> probe.scale(1000, 4000));
    eventually(
        () ->
            assertThat(probe.diagnoses()).singleElement().asString().contains("reference changed"));
  }

  @ParameterizedTest
  @CsvSource({"0, 4096", "8193, 8193", "1000, 0", "1000, 4096001", "-1, 1"})
  void anImpossibleScalingTouchesNothing(long counts, long range) throws Exception {
    Probe probe = online("");
    wire.forget();
    assertFails(Kind.INVALID_VALUE, "must be from 1 to", () -> probe.scale(counts, range));
    assertThat(wire.writesTo(1)).isEmpty();
  }

  @Test
  void theSameScalingAgainKeepsThePresetAndAnotherFlagsItsLoss() throws Exception {
    Probe probe = online("");
    probe.scale(1000, 4000);
    probe.encoder.preset(42);
    probe.scale(1000, 4000);
    probe.write("6001", 1000);
    assertThat(node.peek(0x6004, 0)).isEqualTo(42);
    probe.scale(500, 4000);
    eventually(
        () ->
            assertThat(probe.diagnoses()).singleElement().asString().contains("reference changed"));
  }

  @Test
  void whatTheConfigurationFixesCannotBeChangedAndOutlastsARestore() throws Exception {
    Probe probe = online("parameters: {6000: 4, 6001: 1000}");
    assertFails(Kind.CONFIGURATION, "fixes 6001 at 1000", () -> probe.scale(500, 4000));
    assertThat(probe.encoder.restore()).isEqualTo(new Encoder.Restored(false, false));
    probe.awaitCounts(100_250);
  }

  @Test
  void storesPastTheLimitNeverReachTheDevice() throws Exception {
    Probe probe = online("flash-writes-per-minute: 2");
    probe.encoder.store();
    assertFails(Kind.INVALID_VALUE, "\"save\"", () -> probe.write("1010.01", 1));
    probe.write("1010.01", Cia406.SAVE);
    assertFails(Kind.TOO_OFTEN, "wears out", probe.encoder::store);
    assertFails(Kind.TOO_OFTEN, "wears out", () -> probe.write("1011.01", Cia406.LOAD));
    assertThat(node.eepromWrites()).isEqualTo(2);
    assertThat(probe.encoder.preset(1)).isFalse();
  }
}
