package org.encoderua.server.ethercat;

import static org.assertj.core.api.Assertions.assertThat;
import static org.encoderua.server.rig.Eventually.eventually;

import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import org.encoderua.drivers.core.DeviceException.Kind;
import org.encoderua.drivers.core.LineSlave;
import org.encoderua.drivers.core.Quality;
import org.encoderua.drivers.core.Quantity;
import org.encoderua.drivers.ethercat.wire.Datagram;
import org.encoderua.drivers.ethercat.wire.Service;
import org.encoderua.server.rig.LineRig;
import org.encoderua.server.rig.Probe;
import org.encoderua.simulator.ethercat.Ac58Slave;
import org.encoderua.simulator.ethercat.Eax580Slave;
import org.encoderua.simulator.ethercat.EncoderSlave;
import org.encoderua.simulator.ethercat.GenericSlave;
import org.encoderua.simulator.ethercat.PlainSlave;
import org.encoderua.simulator.ethercat.Quirk;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What real slaves have been reported to do, and frames that get lost. */
class QuirksTest extends LineRig {
  /** The start of a write of 4242 to 6003, and of the reply to it. */
  private static final String PRESET = "2303600092100000";

  private static final String PRESET_DONE = "60036000";

  private final AtomicBoolean lost = new AtomicBoolean();

  @ParameterizedTest
  @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "SLOW_TO_OP")
  void aKnownAndAGenericEncoderWorkDespite(Quirk quirk) throws Exception {
    Eax580Slave known = line.add(eal580(1));
    GenericSlave generic =
        line.add(
            new GenericSlave(
                2,
                quirk == Quirk.SLOW_MAILBOX
                    ? GenericSlave.Variant.NO_SDO_INFO
                    : GenericSlave.Variant.PLAIN));
    for (EncoderSlave slave : List.of(known, generic)) {
      slave.setQuirks(Set.of(quirk));
      slave.setPowered(false);
      slave.setPowered(true);
    }
    List<Probe> probes = onlineLine("name: A, position: 0", "name: B, position: 1");

    for (Probe probe : probes) {
      assertThat(probe.latest(Quantity.POSITION).value()).isEqualTo(100.25);
      probe.encoder.preset(4242);
      probe.awaitCounts(4242);
      assertThat(probe.spells(Quantity.COUNTS)).doesNotContain(Quality.CONFIGURATION_ERROR);
    }
    assertThat(probes.get(0).identified().model().family()).isEqualTo("BaumerEax580");
    assertThat(probes.get(0).pushed()).contains(Quantity.TEMPERATURE);
    assertThat(List.of(known, generic)).allMatch(slave -> slave.alState() == 8);
  }

  @Test
  void nineSecondsToOpAreWaitedForAndHoldUpNoOther() throws Exception {
    line.add(new Ac58Slave(1)).setQuirks(Set.of(Quirk.SLOW_TO_OP));
    line.add(eal580(2));
    List<Probe> probes = startLine("name: A, position: 0", "name: B, position: 1");

    eventually(
        () ->
            assertThat(slaves)
                .anyMatch(slave -> slave.position() == 0 && slave.state().equals("SAFE-OP")));
    assertFails(Kind.NO_COMMUNICATION, "not connected yet", () -> probes.get(0).encoder.preset(1));
    probes.forEach(probe -> probe.await(Quality.GOOD));

    assertThat(probes.get(0).spells(Quantity.COUNTS)).containsExactly(Quality.GOOD);
    assertThat(probes.get(1).samples().get(0).time())
        .isBefore(probes.get(0).samples().get(0).time());
  }

  /** The controller goes on answering with the last inputs, and a right working counter. */
  @Test
  void aFirmwareThatHangsIsNoStandingShaft() throws Exception {
    Ac58Slave slave = line.add(new Ac58Slave(1));
    Probe probe = online("timeout: 800ms");

    slave.setHung(true);

    probe.await(Quality.NO_COMMUNICATION).awaitError("its firmware does not answer");
    assertThat(probe.spells(Quantity.COUNTS))
        .endsWith(Quality.UNCONFIRMED, Quality.NO_COMMUNICATION);
    slave.setHung(false);
    probe.await(Quality.GOOD);
  }

  @Test
  void aMailboxThatAnotherMasterHasSetUpDifferentlyIsSetUpAgain() throws Exception {
    line.add(eal580(1));
    cable.pass(List.of(Datagram.writeAll(0x0800, HexFormat.of().parseHex("0018400026000100"))));

    online("").awaitCounts(AT_13_BITS);
  }

  @Test
  void anEarlierMastersMappingOnAPassiveSlaveIsCleared() throws Exception {
    line.add(eal580(1));
    line.add(PlainSlave.outputTerminal());
    byte[] fmmu = HexFormat.of().parseHex("0000000e0100000700100002010000ff");
    cable.pass(List.of(Datagram.writeAt(1, 0x0600, fmmu)));

    online("");

    assertThat(cable.pass(List.of(Datagram.readAt(1, 0x0600, 13))).orElseThrow().get(0).data())
        .containsOnly(0);
  }

  @Test
  void aMailboxThatStaysDumbIsStartedAfreshThroughInit() throws Exception {
    line.add(eal580(1));
    online("");
    stop();
    AtomicBoolean sentToInit = new AtomicBoolean();
    cable.loseOutbound(
        frame -> {
          if (at(frame, Service.FPWR, 0x0120).stream().anyMatch(each -> each.data()[0] == 1)) {
            sentToInit.set(true);
          }
          return !sentToInit.get() && carries(frame, Service.FPWR, "002040");
        });

    online("").awaitCounts(AT_13_BITS);

    assertThat(sentToInit).isTrue();
  }

  @Test
  void anEepromThatAnswersLateIsReadAgain() throws Exception {
    line.add(PlainSlave.coupler());
    cable.alter(frame -> at(frame, Service.FPRD, 0x0502).forEach(each -> each.data()[1] |= 0x20));
    startLine("name: E, position: 1");
    eventually(
        () ->
            assertThat(slaves)
                .extracting(LineSlave::identity)
                .containsExactly("vendor 0x0, product 0x0"));

    cable.alter(frame -> {});

    eventually(() -> assertThat(slaves.get(0).identity()).startsWith("vendor 0xABCDEF"));
  }

  private void assertPresetRunsOnce(Eax580Slave slave, Probe probe) throws Exception {
    probe.encoder.preset(4242);

    assertThat(lost).isTrue();
    probe.awaitCounts(4242);
    assertThat(parameterWrites(slave)).containsExactly("6003:00=4242@OP");
  }

  @Test
  void aRequestThatIsLostOnItsWayOutIsSentAgain() throws Exception {
    Eax580Slave slave = line.add(eal580(1));
    Probe probe = online("");
    cable.loseOutbound(once(frame -> carries(frame, Service.FPWR, PRESET), lost));

    assertPresetRunsOnce(slave, probe);
  }

  @ParameterizedTest
  @EnumSource(names = {"ECHOED_COUNTER", "SLOW_MAILBOX"})
  void aRequestThatHasArrivedIsNotSentAgainAlthoughItsFrameIsLost(Quirk quirk) throws Exception {
    Eax580Slave slave = line.add(eal580(1));
    Probe probe = online("");
    slave.setQuirks(Set.of(quirk));
    AtomicLong copies = new AtomicLong();
    cable.tap(frame -> copies.addAndGet(carries(frame, Service.FPWR, PRESET) ? 1 : 0));
    cable.loseInbound(once(frame -> carries(frame, Service.FPWR, PRESET), lost));

    assertPresetRunsOnce(slave, probe);
    assertThat(copies).hasValue(1);
  }

  @Test
  void aLostReplyIsAskedForAgain() throws Exception {
    Eax580Slave slave = line.add(eal580(1));
    Probe probe = online("");
    cable.loseInbound(once(frame -> carries(frame, Service.FPRD, PRESET_DONE), lost));

    assertPresetRunsOnce(slave, probe);
  }

  @Test
  void withoutARepeatTheOutcomeOfAWriteIsUnknownAndAReadStartsAfresh() throws Exception {
    Eax580Slave slave = line.add(eal580(1));
    slave.setQuirks(Set.of(Quirk.NO_MAILBOX_REPEAT));
    Probe probe = online("");
    cable.loseInbound(once(frame -> carries(frame, Service.FPRD, "430b6500"), lost));
    assertThat(probe.read(probe.entry("650B"))).isEqualTo(1L);
    assertThat(lost.getAndSet(false)).isTrue();
    cable.loseInbound(once(frame -> carries(frame, Service.FPRD, PRESET_DONE), lost));

    assertFails(Kind.OUTCOME_UNKNOWN, "6003", () -> probe.encoder.preset(4242));

    probe.awaitReconnects(1);
    assertThat(parameterWrites(slave)).containsExactly("6003:00=4242@OP");
  }

  @Test
  void aLineThatLosesEveryTwentiethFrameStillServesAndCommands() throws Exception {
    Ac58Slave ac58 = line.add(new Ac58Slave(1));
    line.add(new GenericSlave(2));
    AtomicLong frames = new AtomicLong();
    AtomicLong replies = new AtomicLong();
    // A write that is lost on its way out is waited for in full, which would only take time here.
    cable.loseOutbound(
        frame -> frames.incrementAndGet() % 37 == 0 && !carries(frame, Service.FPWR, "00202"));
    cable.loseInbound(frame -> replies.incrementAndGet() % 41 == 0);
    List<Probe> probes = onlineLine("name: A, position: 0", "name: B, position: 1");

    for (Probe probe : probes) {
      probe.scale(1024, 8192);
      probe.encoder.preset(4242);
      probe.encoder.store();
      probe.awaitCounts(4242);
    }

    assertThat(ac58.nonVolatileWrites()).isOne();
    assertThat(ac58.writes()).containsOnlyOnce("6003:00=4242@PREOP");
    assertThat(bus.connection().drops()).isPositive();
  }
}
