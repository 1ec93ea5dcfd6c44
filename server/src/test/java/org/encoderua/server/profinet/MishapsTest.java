package org.encoderua.server.profinet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.encoderua.server.rig.Eventually.eventually;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.encoderua.drivers.core.DeviceException.Kind;
import org.encoderua.drivers.core.Encoder;
import org.encoderua.drivers.core.Quality;
import org.encoderua.drivers.core.Quantity;
import org.encoderua.drivers.profinet.wire.Frame;
import org.encoderua.drivers.profinet.wire.RecordHeader;
import org.encoderua.server.rig.Probe;
import org.encoderua.server.rig.ProfinetRig;
import org.encoderua.simulator.profinet.Ac58Station;
import org.encoderua.simulator.profinet.GenericStation;
import org.encoderua.simulator.profinet.Quirk;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Devices that are busy or wrong at the worst moment, and cables that break in mid-command. */
class MishapsTest extends ProfinetRig {
  /** Where, after the IP, UDP, RPC and NDR headers, a record's header and its data begin. */
  private static final int HEADER = 128;

  private static final int DATA = HEADER + 64;
  private static final int READ_RESPONSE = 0x8009;

  private volatile int asked;
  private volatile boolean changing;
  private volatile Runnable onRequest = () -> {};

  @BeforeEach
  void followRequests() {
    cell.loseOutbound(
        frame -> {
          if (isRecord(frame, RecordHeader.WRITE, 0xB02E)) {
            asked = at(frame).getChar(DATA + 6);
            changing = frame.payload()[DATA + 1] == 2;
            onRequest.run();
          }
          return false;
        });
  }

  private static ByteBuffer at(Frame frame) {
    return ByteBuffer.wrap(frame.payload());
  }

  private static boolean isRecord(Frame frame, int type, int index) {
    return frame.etherType() == Frame.IPV4
        && frame.payload().length >= DATA
        && at(frame).getChar(HEADER) == type
        && at(frame).getChar(HEADER + 34) == index;
  }

  private boolean reads(Frame frame, int parameter) {
    return isRecord(frame, READ_RESPONSE, 0xB02E)
        && frame.payload().length >= DATA + 8
        && asked == parameter
        && !changing;
  }

  /** Changes the frames that come in and pass the test. */
  private void alter(Predicate<Frame> which, Consumer<ByteBuffer> change) {
    cell.alter(
        frame -> {
          if (which.test(frame)) {
            change.accept(at(frame));
          }
          return frame;
        });
  }

  private static void wrongState(ByteBuffer response) {
    response.put(DATA + 1, (byte) 0x81).putInt(DATA + 4, 0x44010011);
  }

  private static void unavailable(ByteBuffer response) {
    response
        .order((response.get(32) & 0x10) != 0 ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN)
        .putInt(108, 0xDE80C300);
  }

  @Test
  void aPositionThatIsMarkedNotValidStaysBadThroughACommandAndARestart() throws Exception {
    ac58();
    Probe probe = online("");
    eventually(
        () ->
            assertThat(memory.recall("E", "validity-bits"))
                .as("format 1")
                .contains("6 02:b0:00:00:00:07 V1.0.0 84"));
    alterCyclic(frame -> frame.put(TELEGRAM + 1, (byte) 0));
    probe.await(Quality.SENSOR_FAILURE).forgetHistory();

    assertFails(Kind.WRONG_STATE, "no sound position", () -> probe.encoder.preset(5));
    probe.awaitSamples(3);
    stop();
    Probe again = start("").await(Quality.SENSOR_FAILURE);

    assertThat(good(probe, Quantity.COUNTS)).isEmpty();
    assertThat(good(again, Quantity.COUNTS)).isEmpty();
  }

  @Test
  void aBusyNameplateAndASpareInBetweenCostADeviceNothing() throws Exception {
    GenericStation station = add(new GenericStation("enc", 9));
    Probe probe = online("");
    probe.scale(1000, 64_000);
    probe.encoder.preset(5);
    cell.network.remove(station);
    GenericStation spare = add(new GenericStation("enc", 10));
    probe.awaitReconnects(1);
    AtomicBoolean once = new AtomicBoolean(true);
    alter(
        frame -> isRecord(frame, READ_RESPONSE, 0xAFF0) && once.getAndSet(false),
        MishapsTest::unavailable);

    cell.network.remove(spare);
    station.setPowered(false);
    cell.add(station).setPowered(true);

    probe.awaitReconnects(2);
    probe.awaitCounts(5);
    assertThat(once).isFalse();
    assertThat(probe.identified().nameplate().serialNumber()).isEqualTo("9");
  }

  /**
   * Pulls the cable as a change of this parameter goes out, or just after, and plugs it in again.
   */
  private void breakScalingAt(int parameter, boolean after, Ac58Station station, Probe probe) {
    AtomicInteger state = new AtomicInteger();
    onRequest = () -> state.compareAndSet(0, changing && asked == parameter ? 1 : 0);
    if (after) {
      cell.alter(frame -> state.get() == 1 ? null : frame);
    } else {
      onRequest = () -> station.setConnected(!(changing && asked == parameter));
    }
    assertFails(Kind.OUTCOME_UNKNOWN, "no answer", () -> probe.scale(500, 32_000));
    onRequest = () -> {};
    cell.alter(frame -> frame);
    station.setConnected(true);
    probe.awaitReconnects(1);
  }

  @Test
  void aStoreSavesWhatIsInForceAndNotHalfOfAChange() throws Exception {
    Ac58Station station = ac58();
    Probe probe = online("");
    probe.scale(1000, 64_000);
    breakScalingAt(65006, false, station, probe);

    probe.encoder.preset(5);
    probe.encoder.store();

    powerCycle(station, probe);
    probe.awaitCounts(5);
    assertThat(probe.settings().range()).isEqualTo(64_000);
  }

  @Test
  void aScaleWhoseAnswerWasLostIsStillKnownNotToBeStored() throws Exception {
    Ac58Station station = ac58();
    Probe probe = online("telegram: 88");

    breakScalingAt(972, true, station, probe);

    assertThat(probe.settings().range()).isEqualTo(32_000);
    assertThat(probe.encoder.preset(5)).isFalse();
  }

  @Test
  void aPresetIsNotStoredWhileP65005IsNot() throws Exception {
    ac58();
    Probe probe = online("telegram: 88");

    probe.write("P65005", 0);
    probe.scale(1000, 64_000);

    assertThat(probe.encoder.preset(5)).isFalse();
  }

  @Test
  void defaultsThatCannotBeActivatedComeThroughTheRecord() throws Exception {
    ac58(Quirk.NO_ACTIVATION);
    Probe probe = online("");
    probe.scale(1000, 64_000);

    assertThat(probe.encoder.restore()).isEqualTo(new Encoder.Restored(true, false));

    probe.awaitCounts(UNSET);
  }

  @Test
  void aDeviceThatIsRefusedKeepsItsAddress() throws Exception {
    Ac58Station station = ac58();

    start("serial: 99, ip: 192.0.2.77").await(Quality.CONFIGURATION_ERROR);
    assertThat(station.writes()).isEmpty();
    stop();

    online("ip: 192.0.2.77");
    assertThat(station.writes()).containsExactly("ip=192.0.2.77");
  }

  @Test
  void aDiagnosisThatCannotBeReadHasNotGone() throws Exception {
    Ac58Station station = ac58();
    Probe probe = online("telegram: 88");
    AtomicInteger reads = new AtomicInteger();
    cell.alter(
        frame -> {
          if (reads(frame, 65001)) {
            at(frame).putInt(DATA + 14, 0);
          } else if (isRecord(frame, READ_RESPONSE, 0xF80C) && reads.incrementAndGet() == 2) {
            unavailable(at(frame));
          }
          return frame;
        });

    station.setPositionFault(true);
    probe.await(Quality.SENSOR_FAILURE).forgetHistory();
    eventually(() -> assertThat(reads).hasValueGreaterThan(3));

    assertThat(probe.spells(Quantity.COUNTS)).containsExactly(Quality.SENSOR_FAILURE);
  }

  @Test
  void aStoreWaitsForABusyDeviceAndWatchesItsFaultsMeanwhile() throws Exception {
    Ac58Station station = ac58(Quirk.NO_ALARMS);
    Probe probe = online("telegram: 88");
    alter(
        frame ->
            reads(frame, 971)
                && !station.writes().isEmpty()
                && probe.latest(Quantity.COUNTS).quality() != Quality.SENSOR_FAILURE,
        response -> {
          station.setPositionFault(true);
          wrongState(response);
        });

    probe.encoder.store();

    assertThat(station.nonVolatileWrites()).isEqualTo(1);
    assertThat(probe.spells(Quantity.COUNTS)).endsWith(Quality.SENSOR_FAILURE);
  }

  @Test
  void aDeviceThatIsBusyForAWhileIsNeitherLockedOutNorDropped() throws Exception {
    Ac58Station station = ac58();
    AtomicInteger reads = new AtomicInteger();
    alter(frame -> reads(frame, 979) && reads.incrementAndGet() == 2, MishapsTest::wrongState);
    Probe probe = online("");

    alter(frame -> reads(frame, 65001), MishapsTest::wrongState);
    probe.await(Quality.UNCONFIRMED);
    cell.alter(frame -> frame);

    probe.awaitCounts(UNSET);
    assertThat(station.connects()).isEqualTo(1);
  }

  @Test
  void aFailureAfterThePresetWasMadeIsNoRefusal() throws Exception {
    Ac58Station station = ac58();
    Probe probe = online("");
    alter(frame -> reads(frame, 979) && station.offset() != 0, MishapsTest::wrongState);

    assertFails(Kind.OUTCOME_UNKNOWN, "failed halfway", () -> probe.encoder.preset(5));
  }

  @Test
  void aPresetThatTheFirstStartupRecordErasesIsFlagged() throws Exception {
    ac58();
    Probe plc = startAny(BUS, "name: Plc, station: enc").get(0).await(Quality.GOOD);
    plc.write("P65005", 0);
    plc.encoder.preset(5);
    stop();

    Probe probe = online("parameters: {P65004: 0x2A, P65006: 1000, P65007: 64000}");

    probe.awaitDiagnosis("The position reference changed");
  }

  @Test
  void aScaleThatTheRecordWouldDropIsRefused() throws Exception {
    ac58();
    Probe probe = online("settings-by: record");

    assertFails(Kind.WRONG_STATE, "call SetScaling", () -> probe.write("P65006", 1000));
  }

  @Test
  void aPresetThatLandsBehindItsValueIsNotConfirmedWhenTheShaftGetsThere() throws Exception {
    Ac58Station station = ac58();
    station.setRpm(60);
    Probe probe = online("");
    alterCyclic(
        frame -> {
          long position = frame.getLong(TELEGRAM + 4);
          frame.putLong(TELEGRAM + 4, position < 500_000 ? position - 8192 : position);
        });

    assertFails(Kind.NOT_CONFIRMED, "but reads", () -> probe.encoder.preset(100_000));
  }

  @Test
  void aFaultOtherThanOfThePositionMakesItUncertain() throws Exception {
    ac58();
    Probe probe = online("telegram: 88");

    alter(frame -> reads(frame, 65001), response -> response.putInt(DATA + 14, 0x0102));

    probe.awaitDiagnosis("Fault 0x00000002 in P65001: undervoltage");
    probe.awaitDiagnosis("Fault 0x00000100 in P65001: bit 8");
    probe.await(Quality.UNCONFIRMED);
  }

  @Test
  void aScaleThatSomeoneElseSetsIsFollowedAndFlagged() throws Exception {
    ac58();
    Probe probe = online("");

    alter(
        frame -> reads(frame, 65001),
        response -> response.putInt(DATA + 10, 0x2E).putInt(DATA + 42, 4096));

    probe.awaitDiagnosis("to [serial number 7, 4096 of 33554432");
    eventually(() -> assertThat(probe.latest(Quantity.POSITION).value()).isEqualTo(200.5));
  }

  @Test
  void aTelegramThatWeDoNotKnowIsNotTakenForTheOneAskedFor() throws Exception {
    ac58();
    alter(frame -> reads(frame, 922), response -> response.putChar(DATA + 6, (char) 102));

    start("telegram: 86").await(Quality.CONFIGURATION_ERROR).awaitError("P922 says telegram 102");
  }
}
