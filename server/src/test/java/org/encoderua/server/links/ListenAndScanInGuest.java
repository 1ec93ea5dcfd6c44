package org.encoderua.server.links;

import static org.assertj.core.api.Assertions.assertThat;
import static org.encoderua.server.rig.Eventually.eventually;

import com.google.inject.Key;
import java.time.Duration;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import org.encoderua.drivers.core.BusScanner;
import org.encoderua.drivers.core.Progress;
import org.encoderua.drivers.core.Quality;
import org.encoderua.drivers.core.ScanResult;
import org.encoderua.server.demo.SimulatorLinks;
import org.encoderua.server.rig.DriverRig;
import org.encoderua.server.rig.Probe;
import org.encoderua.server.scan.ConfigText;
import org.encoderua.simulator.canopen.Ac58Node;
import org.encoderua.simulator.canopen.CanBridge;
import org.encoderua.simulator.canopen.GenericNode;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** On the kernel's vcan. It runs only under scripts/test-socketcan. */
class ListenAndScanInGuest extends DriverRig {
  private CanBridge bridge;

  @BeforeEach
  void plugIn() throws Exception {
    Shell.run("ip link add vcan0 type vcan && ip link set vcan0 up");
    bridge = new CanBridge(wire.bus, SimulatorLinks.socketCan("socketcan:vcan0").orElseThrow());
  }

  @AfterEach
  void unplug() throws Exception {
    stop();
    Shell.run("ip link del vcan0");
    bridge.close();
  }

  @Test
  void aListenerFollowsAnotherMaster() throws Exception {
    List<Probe> probes =
        startPlant(
            "{name: tap, type: canopen, mode: listen, link: 'socketcan:vcan0',"
                + " encoders: [{name: L, node-id: 1, timeout: 8s}]}",
            "{name: plc, type: canopen, link: 'memory:bus',"
                + " encoders: [{name: E, node-id: 1, interval: 50ms, timeout: 4s}]}");
    eventually(() -> assertThat(bus.connection().samples()).isPositive());
    wire.add(new Ac58Node(1));

    probes.get(1).await(Quality.GOOD).encoder.preset(9);

    probes.get(0).awaitCounts(9);
    eventually(() -> assertThat(probes.get(0).settings()).isEqualTo(probes.get(1).settings()));
  }

  @Test
  void aScanFindsTheEncodersAndOnlyReads() throws Exception {
    wire.add(new Ac58Node(3));
    wire.add(new GenericNode(100));
    BusScanner scanner =
        drivers().getInstance(new Key<Set<BusScanner>>() {}).stream()
            .filter(each -> each.bus().equals("canopen"))
            .findAny()
            .orElseThrow();

    ScanResult result =
        scanner.scan(
            new BusScanner.Request(
                "socketcan:vcan0",
                Duration.ofSeconds(1),
                OptionalInt.empty(),
                OptionalInt.empty(),
                false,
                false),
            new Progress() {
              @Override
              public void tell(String step) {}

              @Override
              public boolean isCancelled() {
                return false;
              }
            });

    assertThat(ConfigText.of(result).orElseThrow())
        .contains("socketcan:vcan0", "node-id: 3", "node-id: 100");
    assertThat(wire.frames("6")).isNotEmpty().allMatch(frame -> frame.matches("6..#[4678]0.*"));
    assertThat(wire.frames("000#")).isEmpty();
  }
}
