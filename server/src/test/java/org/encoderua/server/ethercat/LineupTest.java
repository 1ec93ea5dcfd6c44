package org.encoderua.server.ethercat;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.encoderua.drivers.core.Quality;
import org.encoderua.drivers.core.Quantity;
import org.encoderua.drivers.core.Reading;
import org.encoderua.server.rig.Probe;
import org.encoderua.simulator.ethercat.Eax580Slave;
import org.encoderua.simulator.ethercat.GenericSlave;
import org.junit.jupiter.api.Test;

/** Which device is taken for which encoder. */
class LineupTest extends ThreeEncoders {
  @Test
  void twoSwappedEncodersAreRefusedUntilTheOrderIsBack() throws Exception {
    third.moveTo(7);
    List<Probe> probes = onlineLine(THREE);

    line.rewire(List.of(first, third, second));
    probes.get(1).await(Quality.CONFIGURATION_ERROR).awaitError("it was C at position 2");
    probes.get(2).await(Quality.CONFIGURATION_ERROR).awaitError("it was B at position 1");
    line.rewire(List.of(first, second, third));

    probes.get(1).awaitCounts(AT_13_BITS);
    probes.get(2).awaitCounts(7 * 8192);
    assertThat(probes.get(1).history(Quantity.COUNTS))
        .extracting(Reading::value)
        .containsOnly(AT_13_BITS, null);
    assertThat(log.with("serial number 3) has moved to position 1")).hasSize(1);
    assertUndisturbed(probes.get(0));
  }

  @Test
  void aSwapWhileTheServerIsOffIsRefusedUnlessTheUserAcceptsIt() throws Exception {
    onlineLine(THREE);
    stop();
    line.rewire(List.of(first, third, second));

    startLine(THREE).get(1).await(Quality.CONFIGURATION_ERROR).awaitError("with serial: 3");
    stop();
    onlineLine("name: B, position: 2", "name: C, position: 1");
    stop();

    Probe accepted = onlineLine("name: B, position: 1, serial: 3").get(0);
    accepted.awaitDiagnosis("The position reference changed");
  }

  @Test
  void aSlaveThatIsPutInFrontDoesNotTakeAnEncodersName() throws Exception {
    Probe probe = onlineLine("name: B, position: 1").get(0);

    line.rewire(List.of(first, eal580(9), second));

    probe.await(Quality.CONFIGURATION_ERROR).awaitError("the one before it is at position 2");
  }

  @Test
  void anUnconfiguredNeighbourThatMovesUpIsNoReplacement() throws Exception {
    String keys = "name: B, position: 1, parameters: {'6000': 4, '6002': 8192}";
    onlineLine(keys);
    stop();
    line.rewire(List.of(first, third));

    startLine(keys)
        .get(0)
        .await(Quality.CONFIGURATION_ERROR)
        .awaitError("not those that were there");

    assertThat(third.writes()).isEmpty();
  }

  @Test
  void aDeviceThatHasLeftItsPlaceDoesNotAnswerForItsSuccessor() throws Exception {
    second.moveTo(7);
    Probe probe = onlineLine("name: B, position: 1, serial: 2").get(0);
    Eax580Slave twin = eal580(2);

    line.rewire(List.of(first, twin, second));

    probe.awaitCounts(AT_13_BITS);
    assertThat(second.alState()).as("it still has its mapping").isEqualTo(8);
  }

  @Test
  void devicesThatAllTellOneSerialNumberAreNoSwap() throws Exception {
    line.rewire(List.of(eal580(7), eal580(7), eal580(7)));

    assertThat(onlineLine(THREE)).allMatch(probe -> probe.diagnoses().isEmpty());
  }

  @Test
  void aNewEncoderIsNotGivenTheDeviceOfOneThatIsConfiguredElsewhere() throws Exception {
    onlineLine("name: B, position: 1");
    stop();
    line.rewire(List.of(first, third, second));

    Probe added = startLine("name: B, position: 1", "name: C, position: 2").get(1);

    added.await(Quality.CONFIGURATION_ERROR).awaitError("it was B at position 1");
  }

  @Test
  void theSerialNumberThatStandsForNoneIsNone() throws Exception {
    line.rewire(List.of(new GenericSlave(0xFFFF_FFFFL)));

    startLine("name: A, position: 0, family: baumer-eax580").get(0).awaitError("serial number 0,");
  }

  @Test
  void anAliasThatComesLateIsFound() throws Exception {
    Probe probe = startLine("name: C, alias: 77").get(0);
    probe.awaitError("alias 77 is missing");

    third.setAlias(77);

    probe.await(Quality.GOOD);
  }

  @Test
  void anAliasFollowsItsDevice() throws Exception {
    third.setAlias(77);
    third.moveTo(7);
    Probe probe = onlineLine("name: C, alias: 77").get(0);

    line.rewire(List.of(third, first));

    probe.awaitReconnects(1);
    probe.awaitCounts(7 * 8192);
    assertThat(probe.diagnoses()).isEmpty();
  }

  @Test
  void anAliasMustNameOneDeviceAndThatForOneEncoder() throws Exception {
    first.setAlias(5);
    second.setAlias(77);
    third.setAlias(77);

    List<Probe> probes =
        startLine("name: A, alias: 5", "name: B, alias: 77", "name: C, position: 0");

    probes.get(0).await(Quality.GOOD);
    probes.get(1).await(Quality.CONFIGURATION_ERROR).awaitError("positions [1, 2] all have alias");
    probes.get(2).await(Quality.CONFIGURATION_ERROR).awaitError("is configured as alias 5");
  }

  @Test
  void aReplacementIsTakenAndItsReferenceFlagged() throws Exception {
    List<Probe> probes = onlineLine(THREE);

    line.rewire(List.of(first, second, eam580(44)));

    probes.get(2).awaitCounts(AT_14_BITS);
    probes.get(2).awaitDiagnosis("to [serial number 44");
    assertThat(log.with("position 2 holds vendor 0xEC, product 0x300")).hasSize(1);
    assertUndisturbed(probes.get(1));
  }

  @Test
  void anotherDeviceThanTheConfiguredOneGetsNoWriteAndNoProcessData() throws Exception {
    List<Probe> probes =
        startLine("name: A, position: 0, family: baumer-eax580", "name: B, position: 1, serial: 5");

    probes.get(0).await(Quality.CONFIGURATION_ERROR).awaitError("is not of family baumer-eax580");
    probes.get(1).await(Quality.CONFIGURATION_ERROR).awaitError("does not have serial number 5");
    assertThat(List.of(first, second))
        .allMatch(slave -> slave.writes().isEmpty() && slave.highestAlState() == 2);
  }
}
