package org.encoderua.server.rig;

import static org.assertj.core.api.Assertions.assertThat;
import static org.encoderua.server.rig.Eventually.eventually;

import java.util.HexFormat;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Predicate;
import org.encoderua.drivers.core.Connection;
import org.encoderua.drivers.core.Quality;
import org.encoderua.drivers.ethercat.wire.Datagram;
import org.encoderua.drivers.ethercat.wire.Frame;
import org.encoderua.drivers.ethercat.wire.Service;
import org.encoderua.server.config.ConfigException;
import org.encoderua.simulator.ethercat.Eax580Slave;
import org.encoderua.simulator.ethercat.EncoderSlave;
import org.encoderua.simulator.ethercat.SimulatedLine;
import org.encoderua.simulator.ethercat.SimulatedSlave;

/** The drivers on a simulated EtherCAT line. */
public abstract class LineRig extends DriverRig {
  public static final String BUS = "name: line1, type: ethercat, link: 'memory:line'";

  /** Where the simulated shafts stand, 100.25 turns, in the counts of 13, 14 and 17 bits. */
  protected static final long AT_13_BITS = 821_248;

  protected static final long AT_14_BITS = 1_642_496;
  protected static final long AT_17_BITS = 13_139_968;

  protected final SimulatedLine line = wire.line;
  protected final Cable cable = wire.cable;
  protected String cycle = "2ms";

  protected static Eax580Slave eal580(long serial) {
    return new Eax580Slave(Eax580Slave.Variant.EAL580_ST13_MT16, serial);
  }

  protected static Eax580Slave eam580(long serial) {
    return new Eax580Slave(Eax580Slave.Variant.EAM580_ST14_MT16, serial);
  }

  /** Starts the encoder E at position 0, with further keys. */
  @Override
  protected Probe start(String keys) throws ConfigException {
    return startLine("name: E, position: 0, " + keys).get(0);
  }

  protected List<Probe> startLine(String... encoders) throws ConfigException {
    return startAny(BUS + ", cycle: " + cycle, encoders);
  }

  protected List<Probe> onlineLine(String... encoders) throws ConfigException {
    List<Probe> probes = startLine(encoders);
    probes.forEach(probe -> probe.await(Quality.GOOD));
    return probes;
  }

  protected static void powerCycle(SimulatedSlave slave, Probe probe) {
    eventually(
        () -> assertThat(probe.encoder.connection().state()).isEqualTo(Connection.State.ONLINE));
    long reconnects = probe.encoder.connection().reconnects();
    slave.setPowered(false);
    slave.setPowered(true);
    probe.awaitReconnects(reconnects + 1);
  }

  /** The writes to a slave's own parameters, without those that set up its communication. */
  protected static List<String> parameterWrites(EncoderSlave slave) {
    return slave.writes().stream().filter(write -> !write.startsWith("1C")).toList();
  }

  /** Whether a frame writes or reads a mailbox whose contents have these bytes, in hex. */
  protected static boolean carries(Frame frame, Service service, String hex) {
    return frame.datagrams().stream()
        .anyMatch(
            each ->
                each.service() == service
                    && each.address() >>> 16 >= 0x1000
                    && HexFormat.of().formatHex(each.data()).contains(hex));
  }

  /** The datagrams of a frame that do this at a register. */
  protected static List<Datagram> at(Frame frame, Service service, int register) {
    return frame.datagrams().stream()
        .filter(each -> each.service() == service && each.address() >>> 16 == register)
        .toList();
  }

  /** Holds for the first frame that the test holds for, and for no other. */
  protected static Predicate<Frame> once(Predicate<Frame> test, AtomicBoolean happened) {
    return frame -> test.test(frame) && happened.compareAndSet(false, true);
  }
}
