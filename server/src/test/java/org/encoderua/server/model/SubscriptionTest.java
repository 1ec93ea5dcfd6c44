package org.encoderua.server.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.Unsigned.ubyte;
import static org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.Unsigned.uint;
import static org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.Unsigned.ulong;
import static org.encoderua.server.rig.Eventually.eventually;

import java.time.Instant;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.UInteger;
import org.eclipse.milo.opcua.stack.core.types.enumerated.DataChangeTrigger;
import org.eclipse.milo.opcua.stack.core.types.enumerated.DeadbandType;
import org.eclipse.milo.opcua.stack.core.types.enumerated.MonitoringMode;
import org.eclipse.milo.opcua.stack.core.types.structured.DataChangeFilter;
import org.encoderua.drivers.link.CanFrame;
import org.encoderua.server.rig.Client;
import org.encoderua.server.rig.ServerRig;
import org.junit.jupiter.api.Test;

class SubscriptionTest extends ServerRig {
  private static final String READ_OF_6508 = "601#400865";

  private static DataChangeFilter deadband(DeadbandType type, double amount) {
    return new DataChangeFilter(DataChangeTrigger.StatusValue, uint(type.getValue()), amount);
  }

  private void turnTo(double revolutions) {
    node.setShaft(revolutions);
    eventually(() -> assertThat(client.value("E.Channel.Position")).isEqualTo(360 * revolutions));
  }

  @Test
  void intervalZeroGetsEveryChangeWithTheTimeOfItsReception() throws Exception {
    // So long a time-out keeps any read of the standing shaft out of the sequence.
    serve("name: E, node-id: 1, transmission: change, timeout: 60s");
    client.await("E.Counts", "Good");
    Client.Watched counts = client.watch("E.Counts", 0, null);
    assertThat(counts.item().getRevisedSamplingInterval()).contains(0.0);
    Instant before = Instant.now();
    for (int count = 0; count < 500; count++) {
      wire.bus.inject(new CanFrame(0x181, false, 8, count));
    }
    eventually(() -> assertThat(counts.seen()).hasSize(501));
    assertThat(counts.values().subList(1, 501))
        .isEqualTo(IntStream.range(0, 500).mapToObj(count -> ulong(count)).toList());
    assertThat(
            counts.seen().subList(1, 501).stream()
                .map(value -> value.sourceTime().getJavaInstant()))
        .isSorted()
        .allMatch(time -> !time.isBefore(before.minusMillis(1)) && !time.isAfter(Instant.now()));
  }

  @Test
  void anIntervalThinsTheChangesOutButKeepsTheLastAndEveryLossOfQuality() throws Exception {
    online("interval: 2ms");
    node.setRpm(60);
    long start = System.nanoTime();
    Client.Watched thinned = client.watch("E.Counts", 200, null);
    Client.Watched hourly = client.watch("E.Counts", 3_600_000, null);
    eventually(() -> assertThat(thinned.seen()).hasSizeGreaterThan(5));
    assertThat(thinned.seen().size())
        .isLessThanOrEqualTo(2 + (int) ((System.nanoTime() - start) / 200_000_000));
    node.setRpm(0);
    node.setShaft(1);
    eventually(() -> assertThat(thinned.values()).last().isEqualTo(ulong(8192)));
    wire.bus.setPlugged(false);
    eventually(() -> assertThat(hourly.statuses()).containsExactly("Good", "Bad_NoCommunication"));
  }

  @Test
  void deadbandsAreHonoured() throws Exception {
    online("");
    turnTo(0);
    Client.Watched absolute =
        client.watch("E.Channel.Position", 0, deadband(DeadbandType.Absolute, 400));
    Client.Watched percent =
        client.watch("E.Channel.Position", 0, deadband(DeadbandType.Percent, 1));
    DoubleStream.of(1, 2, 3, 40, 41).forEach(this::turnTo);
    eventually(() -> assertThat(absolute.values()).containsExactly(0.0, 720.0, 14_400.0));
    eventually(() -> assertThat(percent.values()).containsExactly(0.0, 14_760.0));
  }

  @Test
  void aPercentDeadbandFollowsANewRangeWhichIsAnnounced() throws Exception {
    online("");
    turnTo(0);
    Client.Watched percent =
        client.watch("E.Channel.Position", 0, deadband(DeadbandType.Percent, 10));
    client.call("E.SetScaling", ulong(8192), ulong(8192));
    eventually(
        () -> assertThat(percent.seen()).anyMatch(value -> value.statusCode().value() == 0x4000));
    eventually(
        () -> assertThat(percent.seen()).last().matches(value -> value.statusCode().value() == 0));
    DoubleStream.of(0.0625, 0.25).forEach(this::turnTo);
    eventually(() -> assertThat(percent.values()).endsWith(0.0, 90.0));
  }

  @Test
  void anEntryIsPolledOnlyWhileSomeoneWatchesIt() throws Exception {
    online("");
    assertThat(wire.frames(READ_OF_6508)).isEmpty();
    Client.Watched hours = client.watch("E.Dictionary.6508", 0, null);
    assertThat(hours.item().getRevisedSamplingInterval()).contains(250.0);
    eventually(() -> assertThat(wire.frames(READ_OF_6508)).hasSizeGreaterThan(2));
    hours.subscription().setMonitoringMode(MonitoringMode.Disabled, List.of(hours.item()));
    client.value("E.Dictionary.6508");
    wire.forget();
    client.watch("E.Dictionary.6507", 0, null);
    eventually(() -> assertThat(wire.frames("601#400765")).hasSizeGreaterThan(3));
    assertThat(wire.frames(READ_OF_6508)).isEmpty();
    hours.subscription().setMonitoringMode(MonitoringMode.Reporting, List.of(hours.item()));
    eventually(() -> assertThat(wire.frames(READ_OF_6508)).isNotEmpty());
  }

  @Test
  void neitherAReadNorANewWatcherGetsAValueFetchedEarlier() throws Exception {
    online("");
    assertThat(client.value("E.Dictionary.2000.01")).isEqualTo(uint(0));
    node.poke(0x2000, 1, 5);
    assertThat(client.value("E.Dictionary.2000.01")).isEqualTo(uint(5));
    node.poke(0x2000, 1, 6);
    assertThat(client.watch("E.Dictionary.2000.01", 0, null).values()).containsExactly(uint(6));
  }

  @Test
  void aMappedEntryCausesNoRead() throws Exception {
    online("");
    wire.forget();
    node.setRpm(10);
    Client.Watched position = client.watch("E.Dictionary.6004", 0, null);
    eventually(() -> assertThat(position.seen()).hasSizeGreaterThan(50));
    assertThat(wire.frames("601#400460")).isEmpty();
  }

  @Test
  void aResponseIsCappedWhateverTheClientAsks() throws Exception {
    online("");
    UInteger id =
        client
            .milo
            .createSubscription(100, uint(1000), uint(10), uint(0), true, ubyte(0))
            .getSubscriptionId();
    var subscription =
        server.server.space().getNodeContext().getServer().getSubscriptions().get(id);
    assertThat(subscription.getMaxNotificationsPerPublish()).isEqualTo(10_000);
  }
}
