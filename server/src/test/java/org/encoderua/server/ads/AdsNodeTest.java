package org.encoderua.server.ads;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.encoderua.server.rig.Eventually.eventually;

import com.google.common.util.concurrent.Uninterruptibles;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.encoderua.drivers.core.DeviceException.Kind;
import org.encoderua.drivers.core.Quality;
import org.encoderua.drivers.core.Quantity;
import org.encoderua.server.rig.Probe;
import org.encoderua.simulator.ads.Box;
import org.encoderua.simulator.ads.Lengths;
import org.encoderua.simulator.ads.Request;
import org.encoderua.simulator.ads.SimulatedRouter.Interference;
import org.encoderua.simulator.canopen.Ac58Node;
import org.encoderua.simulator.canopen.GenericNode;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Encoders behind an EL6751 that TwinCAT runs. */
class AdsNodeTest extends AdsRig {
  private final Ac58Node node = new Ac58Node(1);
  private Box box;

  @BeforeEach
  void addNode() {
    box = terminal.add(node);
    eventually(() -> assertThat(box.state()).isZero());
  }

  @Test
  void byDefaultNothingButReadsGoesOnTheWire() throws Exception {
    Probe probe = startNode("", "");
    probe.awaitCounts(UNSET);

    for (ThrowingCallable command :
        List.<ThrowingCallable>of(
            () -> probe.encoder.preset(5),
            probe.encoder::store,
            probe.encoder::restore,
            () -> probe.scale(1000, 4000),
            () -> probe.write("2000.01", 7),
            () -> probe.write("6003", 7),
            () -> probe.encoder.write(probe.entry("1008"), "x"))) {
      assertFails(Kind.READ_ONLY, "set commands: true", command);
    }
    node.setRpm(-600);
    eventually(
        () -> assertThat(60 * (Double) probe.read(Quantity.VELOCITY)).isCloseTo(-600, within(5.0)));
    assertThat(probe.identified().nameplate().toString()).contains("Hengstler", "58000001");
    stop();
    assertThat(writes()).isEmpty();
  }

  @Test
  void commandsWriteOnlyTheirOwnEntries() throws Exception {
    Probe probe = startNode(COMMANDS, "parameters: {'2000.01': 9}").await(Quality.GOOD);

    probe.scale(1024, 4096);
    assertThat(probe.encoder.preset(0x123)).isFalse();
    probe.encoder.store();
    probe.awaitCounts(0x123);
    assertFails(Kind.READ_ONLY, "TwinCAT sets up", () -> probe.write("6200", 50));
    assertFails(Kind.READ_ONLY, "TwinCAT sets up", () -> probe.write("2005", 0x22));
    assertFails(Kind.READ_ONLY, "TwinCAT sets up", () -> probe.write("100C", 77));
    assertFails(Kind.READ_ONLY, "reset the node's PDOs", probe.encoder::restore);

    assertThat(writes())
        .containsExactly(
            "1001 2000:1 09000000",
            "1001 6000:0 0400",
            "1001 6001:0 00040000",
            "1001 6002:0 00100000",
            "1001 6003:0 23010000",
            "1001 1010:1 73617665");
    assertThat(probe.encoder.connection().reconnects()).isZero();

    node.refuseWrites(0x2000, 2, 0x0609_0031);
    assertFails(
        Kind.INVALID_VALUE, "0x06090031: the value is too high", () -> probe.write("2000.02", 1));
    node.refuseWrites(0x2000, 2, 0x0800_1234);
    assertFails(Kind.DEVICE_FAILURE, "cannot pass on", () -> probe.write("2000.02", 1));
  }

  @Test
  void aCommandThatOutlastsTheTimeoutWithholdsThePositionAndSucceeds() throws Exception {
    Probe probe = startNode(COMMANDS, "timeout: 2s").await(Quality.GOOD);
    justBefore("1001 6003:0 05000000", () -> probe.await(Quality.CHANGING));

    probe.encoder.preset(5);

    probe.awaitCounts(5);
    assertThat(probe.spells(Quantity.COUNTS)).endsWith(Quality.CHANGING, Quality.GOOD);
  }

  @Test
  void aPresetWhoseResponseIsLostIsNotRepeated() throws Exception {
    Probe probe = startNode(COMMANDS, "").await(Quality.GOOD);
    interference =
        new Interference() {
          @Override
          public int before(Request request) {
            return 0;
          }

          @Override
          public boolean after(Request request) {
            if (request.command() == Request.WRITE) {
              router.cut();
            }
            return true;
          }
        };

    assertFails(Kind.OUTCOME_UNKNOWN, "ended before its answer", () -> probe.encoder.preset(5));

    probe.awaitCounts(5);
    assertThat(writes()).hasSize(1);
  }

  @Test
  void aCountUnderANewScalingIsNeverConvertedByTheOld() throws Exception {
    node.poke(0x6000, 0, 4);
    Probe probe = startNode("", "").await(Quality.GOOD);

    justBefore(
        NODE_POSITION,
        () -> {
          node.poke(0x6002, 0, 4_194_304);
          node.poke(0x6001, 0, 1024);
        });

    probe.awaitCounts(102_656);
    assertThat(good(probe, Quantity.POSITION)).containsExactly(100.25);
    assertLoggedOnce("its scaling has changed");
    probe.awaitDiagnosis("The position reference changed");
  }

  @Test
  void aLostPresetIsToldOfBeforeItsPositionUntilThePlcPresetsAgain() throws Exception {
    node.poke(0x6003, 0, 77);
    Probe probe = startNode("", "").await(Quality.GOOD);

    justBefore(NODE_POSITION, () -> node.poke(0x6003, 0, 0xFFFF_FFFFL));

    probe.awaitCounts(UNSET);
    assertThat(probe.diagnoses()).anyMatch(text -> text.contains("reference changed"));
    assertThat(probe.spells(Quantity.COUNTS)).endsWith(Quality.CHANGING, Quality.GOOD);

    // After a stall of this machine a preset cannot be told from a restart, so it may take several.
    AtomicInteger preset = new AtomicInteger(100);
    eventually(
        () -> {
          node.poke(0x6003, 0, preset.incrementAndGet());
          probe.awaitCounts(preset.get());
          assertThat(probe.diagnoses()).isEmpty();
        });
    assertLoggedOnce("its master has preset it to " + preset);
    assertThat(probe.encoder.connection().reconnects()).isZero();
  }

  @Test
  void anOffsetThatChangedWhileThereWasTimeForARestartIsNotTakenForAPreset() throws Exception {
    Probe probe = startNode("", "").await(Quality.GOOD);

    justBefore(
        "C8 F100:1",
        () -> {
          Uninterruptibles.sleepUninterruptibly(Duration.ofMillis(500));
          node.poke(0x6003, 0, 77);
        });

    probe.awaitCounts(77);
    assertThat(probe.diagnoses()).anyMatch(text -> text.contains("reference changed"));
  }

  @Test
  void aFaultyPositionIsNeverGoodAndItsEmergencyIsTold() throws Exception {
    Probe probe = startNode("emergencies: true", "timeout: 1s").await(Quality.GOOD);

    justBefore(
        NODE_POSITION,
        () -> {
          node.setPositionFault(true);
          node.setShaft(3);
        });

    probe.awaitDiagnosis("Position error");
    eventually(() -> assertLoggedOnce("E: emergency 0x1000"));
    probe.await(Quality.SENSOR_FAILURE);
    assertThat(good(probe, Quantity.COUNTS)).containsExactly(UNSET);
    assertThat(box.diagFlag()).as("the PLC's flag").isTrue();
  }

  @Test
  void emergenciesAreLeftToThePlcByDefault() throws Exception {
    Probe probe = startNode("", "timeout: 1s").await(Quality.GOOD);

    node.setPositionFault(true);

    probe.awaitDiagnosis("Position error");
    assertThat(box.storedEmergencies()).isOne();
  }

  @Test
  void aLostNodeIsNamedOnceAndComesBack() throws Exception {
    Probe probe = startNode("", "").await(Quality.GOOD);

    justBefore(NODE_POSITION, () -> box.show(2));
    probe.await(Quality.NO_COMMUNICATION).awaitError("node 1 in state 2: not found");
    requests.clear();
    eventually(() -> assertThat(requests).hasSizeGreaterThan(1));
    assertThat(requests)
        .as("no SDO to a node that is away")
        .noneMatch(each -> each.port() == 0x1001);
    box.show(23);
    probe.awaitReconnects(1);
    assertLoggedOnce("not found");

    box.show(-1);
    node.poke(0x6003, 0, 77);
    probe.awaitCounts(77);
    node.setPowered(false);
    node.setPowered(true);
    probe.awaitCounts(UNSET);
  }

  @Test
  void theTerminalsReasonFollowsOurOwnTimeOut() throws Exception {
    Probe probe = startNode("", "").await(Quality.GOOD);
    box.show(0);
    node.setPowered(false);
    probe.await(Quality.NO_COMMUNICATION);
    box.show(2);
    probe.awaitError("state 2: not found");
    box.show(5);
    probe.awaitError("state 5: it differs");
  }

  @Test
  void anOldPresetThatComesBackIsNotTakenForANewOne() throws Exception {
    node.poke(0x6003, 0, 77);
    Probe probe = startNode("", "").await(Quality.GOOD);
    justBefore(
        NODE_POSITION,
        () -> {
          node.poke(0x6003, 0, 5);
          node.setShaft(101.25);
        });
    probe.awaitCounts(5 + 8192);
    eventually(
        () -> assertThat(probe.diagnoses()).anyMatch(text -> text.contains("reference changed")));
    assertThat(log.with("has preset it")).isEmpty();
  }

  @Test
  void aScalingThatMeetsABusyChannelIsMadeWholeOrNotAtAll() throws Exception {
    Probe probe = startNode(COMMANDS, "").await(Quality.GOOD);
    AtomicInteger refusals = new AtomicInteger(100);
    interference =
        request ->
            request.command() != Request.READ
                    && request.toString().startsWith("1001 6002")
                    && refusals.getAndDecrement() > 0
                ? 0x2022
                : 0;

    assertFails(Kind.WRONG_STATE, "cannot begin", () -> probe.scale(1000, 4000));
    assertThat(List.of(node.peek(0x6000, 0), node.peek(0x6001, 0))).containsExactly(0L, 8192L);
    refusals.set(2);
    probe.scale(1000, 4000);
    probe.awaitCounts(250);
  }

  @Test
  void aTextThatTheTerminalFailsOnIsNoOutage() throws Exception {
    interference = request -> request.toString().matches("1001 100[89A]:0") ? 0x2021 : 0;
    startNode("", "").awaitCounts(UNSET);
  }

  @Test
  void aPortThatLeadsToAnotherNodeIsRefused() throws Exception {
    terminal.add(new Ac58Node(2));

    Probe probe = startNode("", "ads-port: 0x1002").await(Quality.CONFIGURATION_ERROR);

    probe.awaitError("ADS port 0x1002 leads to node 2");
    assertThat(good(probe, Quantity.COUNTS)).isEmpty();
  }

  @Test
  void aBusyChannelIsNoOutageAndNoMissingEntry() throws Exception {
    AtomicInteger turn = new AtomicInteger();
    interference =
        request ->
            request.toString().equals("1001 6000:0") && turn.incrementAndGet() % 3 != 0
                ? 0x2022
                : 0;

    Probe probe = startNode("", "").await(Quality.GOOD);

    probe.awaitSamples(2);
    assertThat(probe.spells(Quantity.COUNTS)).containsExactly(Quality.GOOD);
  }

  @Test
  void aPositionIsDatedByItsReadAndNotByItsConfirmation() throws Exception {
    Probe probe = startNode("", "").await(Quality.GOOD);
    AtomicReference<Instant> confirming = new AtomicReference<>();
    justBefore(
        NODE_POSITION,
        () -> {
          node.setShaft(1);
          justBefore("1001 6503:0", () -> confirming.set(Instant.now()));
        });

    probe.awaitCounts(8192);

    assertThat(probe.samples())
        .filteredOn(sample -> sample.readings().get(0).value().equals(8192L))
        .first()
        .satisfies(sample -> assertThat(sample.time()).isBefore(confirming.get()));
  }

  @ParameterizedTest
  @EnumSource(Lengths.class)
  void anUnknownEncoderIsReadHoweverTheTerminalTakesLengths(Lengths rule) throws Exception {
    terminal.setLengths(rule);
    GenericNode wide = GenericNode.highPrecision(2);
    wide.setShaft(5000.5);
    terminal.add(wide, 0x1234);

    Probe probe =
        startPlant(block("plc", TERMINAL, "", "name: E, node-id: 2, ads-port: 0x1234")).get(0);

    probe.awaitCounts(5_243_404_288L);
    assertThat(good(probe, Quantity.POSITION)).containsExactly(5000.5);
    wide.setRpm(-1.5);
    eventually(
        () -> assertThat((Double) probe.read(Quantity.VELOCITY)).isCloseTo(-0.025, within(0.001)));
  }

  @Test
  void aGuessedLengthThatTheTerminalFailsOnIsNoOutage() throws Exception {
    terminal.add(GenericNode.highPrecision(2), 0x1234);
    AtomicBoolean first = new AtomicBoolean(true);
    interference =
        request -> request.toString().equals("1234 6000:0") && first.getAndSet(false) ? 0x2021 : 0;

    Probe probe =
        startPlant(block("plc", TERMINAL, "", "name: E, node-id: 2, ads-port: 0x1234")).get(0);

    probe.await(Quality.GOOD);
    assertThat(first).isFalse();
    assertThat(probe.encoder.connection().lastError()).isEmpty();
  }
}
