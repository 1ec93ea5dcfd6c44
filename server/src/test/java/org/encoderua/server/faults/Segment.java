package org.encoderua.server.faults;

import com.google.common.base.CaseFormat;
import com.google.inject.Guice;
import com.google.inject.Injector;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.encoderua.drivers.DriversModule;
import org.encoderua.drivers.link.CanPort;
import org.encoderua.drivers.link.EthernetPort;
import org.encoderua.drivers.link.LinkException;
import org.encoderua.server.demo.MemoryLinks;
import org.encoderua.simulator.ads.El6751Master;
import org.encoderua.simulator.ads.SimulatedRouter;
import org.encoderua.simulator.ads.TwincatMaster;
import org.encoderua.simulator.canopen.Ac58Node;
import org.encoderua.simulator.canopen.GenericNode;
import org.encoderua.simulator.canopen.SimulatedCanBus;
import org.encoderua.simulator.canopen.SimulatedNode;
import org.encoderua.simulator.ethercat.Ac58Slave;
import org.encoderua.simulator.ethercat.Eax580Slave;
import org.encoderua.simulator.ethercat.El6751Terminal;
import org.encoderua.simulator.ethercat.EncoderSlave;
import org.encoderua.simulator.ethercat.GenericSlave;
import org.encoderua.simulator.ethercat.PlainSlave;
import org.encoderua.simulator.ethercat.SimulatedLine;
import org.encoderua.simulator.profinet.Ac58Station;
import org.encoderua.simulator.profinet.SimulatedNetwork;
import org.jspecify.annotations.Nullable;

/**
 * The far end of one {@link Route}: the encoder that suffers the faults, and a neighbour on the
 * same bus.
 */
final class Segment implements AutoCloseable {
  /** The victim's. It is short, as to the oracle an outage from a busy machine is just a fault. */
  static final Duration TIMEOUT = Duration.ofMillis(300);

  /** Beside the time-out and the longest delay, it has time for a busy machine. */
  private static final Duration PATIENCE = Duration.ofSeconds(3);

  /** So long that a stall of the test machine is no outage. */
  private static final Duration NEIGHBOURS_TIMEOUT = Duration.ofSeconds(6);

  private static final String NET_ID = "10.1.2.3.2.1";

  final Route route;
  final Mangler mangler;
  final Specimen victim;
  final Specimen neighbour;
  private final String name;
  private final List<Specimen> specimens = new CopyOnWriteArrayList<>();
  private final List<String> buses = new ArrayList<>();
  private final List<Runnable> closers = new ArrayList<>();
  private final AtomicInteger silences = new AtomicInteger();
  private Optional<CanPort> can = Optional.empty();
  private Optional<EthernetPort> ethernet = Optional.empty();
  private Consumer<Boolean> power;
  private Consumer<Boolean> cable;
  private Runnable hangUp = () -> {};
  private volatile boolean linkIsDown;
  private volatile @Nullable Fault lasting;
  private volatile long cutAt;

  Segment(Route route, long seed) throws LinkException {
    this.route = route;
    name = CaseFormat.UPPER_UNDERSCORE.to(CaseFormat.UPPER_CAMEL, route.name());
    mangler = new Mangler(seed, TIMEOUT, this::cut);
    switch (route) {
      case CANOPEN -> canopen();
      case EL6751, EL6751_ITSELF, EL6751_GENERIC -> el6751();
      case ETHERCAT_AC58 -> ethercat(new Ac58Slave(7));
      case ETHERCAT_EAL580 -> ethercat(eal580(7));
      case ETHERCAT_GENERIC -> ethercat(new GenericSlave(7));
      case PROFINET -> profinet(83);
      case PROFINET_860 -> profinet(860);
      case ADS_NODE, ADS_SLAVE -> ads();
    }
    victim = specimens.get(0);
    neighbour = specimens.get(1);
    if (route != Route.EL6751_ITSELF) {
      power = victim.device::setPowered;
      cable = victim.device::setConnected;
    }
  }

  private static Eax580Slave eal580(long serial) {
    return new Eax580Slave(Eax580Slave.Variant.EAL580_ST13_MT16, serial);
  }

  private String nextName() {
    return specimens.isEmpty() ? name : name + "Neighbour";
  }

  /** CANopen numbers neither its requests nor its process data. */
  private Oracle oracle(String encoder, Supplier<Truth> truth) {
    boolean isBare = route == Route.CANOPEN;
    return new Oracle(
        encoder,
        truth,
        specimens.isEmpty() ? PATIENCE : PATIENCE.plus(NEIGHBOURS_TIMEOUT),
        !isBare,
        () -> isBare ? mangler.count(Fault.DOUBLED) : 0);
  }

  private void bus(String keys, String victimKeys, String neighbourKeys) {
    buses.add(
        """
        {name: Bus%s, %s, encoders: [{name: %s, timeout: %dms, flash-writes-per-minute: 10000, %s},\
         {name: %s, timeout: %dms, %s}]}\
        """
            .formatted(
                name,
                keys,
                name,
                TIMEOUT.toMillis(),
                victimKeys,
                specimens.get(1).name,
                NEIGHBOURS_TIMEOUT.toMillis(),
                neighbourKeys));
  }

  private void addNodes(Consumer<SimulatedNode> bus) {
    for (int id = 1; id <= 2; id++) {
      SimulatedNode node = route == Route.EL6751_GENERIC ? new GenericNode(id) : new Ac58Node(id);
      bus.accept(node);
      specimens.add(Specimen.of(nextName(), node, this::oracle));
    }
  }

  private SimulatedCanBus canBus(String link) {
    SimulatedCanBus bus = new SimulatedCanBus();
    addNodes(bus::add);
    AtomicLong heard = new AtomicLong(System.nanoTime());
    bus.tap(
        frame -> {
          long now = System.nanoTime();
          if (now - heard.getAndSet(now) > TIMEOUT.toNanos() / 3) {
            silences.incrementAndGet();
          }
        });
    bus.start();
    closers.add(bus::close);
    bus(
        "type: canopen, link: '%s'".formatted(link),
        "node-id: 1, interval: 40ms",
        "node-id: 2, interval: 30ms");
    return bus;
  }

  private void canopen() {
    can = Optional.of(MangledLink.can(this, canBus("memory:can").port()));
  }

  private void el6751() {
    buses.add(
        "{name: Line%s, type: ethercat, link: 'memory:%s', cycle: 4ms}".formatted(name, name));
    SimulatedCanBus bus = canBus("el6751:Line%s/1".formatted(name));
    bus.tap(
        frame -> {
          look();
          Steps.ofCan(frame).ifPresent(mangler::pass);
        });
    SimulatedLine line = new SimulatedLine();
    line.add(PlainSlave.coupler());
    El6751Terminal terminal = line.add(new El6751Terminal(bus, 800_000));
    power = terminal::setPowered;
    cable = terminal::setConnected;
    ethernet = Optional.of(MangledLink.ethernet(this, line.port(), () -> Steps::ofEthercat));
  }

  /** The neighbour is in front, since a slave that is away cuts off those behind it. */
  private void ethercat(EncoderSlave slave) {
    SimulatedLine line = new SimulatedLine();
    EncoderSlave first = line.add(eal580(8));
    specimens.add(Specimen.of(nextName(), line.add(slave), this::oracle));
    specimens.add(Specimen.of(nextName(), first, this::oracle));
    ethernet = Optional.of(MangledLink.ethernet(this, line.port(), () -> Steps::ofEthercat));
    bus(
        "type: ethercat, link: 'memory:%s', cycle: 16ms".formatted(name),
        "position: 1",
        "position: 0");
  }

  private void profinet(int telegram) {
    SimulatedNetwork network = new SimulatedNetwork();
    network.start();
    closers.add(network::close);
    Ac58Station station = network.add(new Ac58Station("victim", 7));
    specimens.add(Specimen.of(nextName(), station, this::oracle));
    specimens.add(Specimen.of(nextName(), network.add(new Ac58Station("other", 8)), this::oracle));
    ethernet =
        Optional.of(
            MangledLink.ethernet(
                this, network.port(), () -> Steps.ofProfinet(station.mac(), "victim")));
    bus(
        "type: profinet, link: 'memory:%s', controller-ip: 192.0.2.1, cycle: 16ms".formatted(name),
        "station: victim, ip: 192.0.2.10, telegram: " + telegram,
        "station: other, ip: 192.0.2.11");
  }

  private void ads() throws LinkException {
    SimulatedRouter router =
        new SimulatedRouter(
            new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), "10.1.2.3.1.1");
    closers.add(router::close);
    hangUp = router::cut;
    String keys =
        "type: ads, link: 'tcp:127.0.0.1:%d', net-id: %s, commands: true"
            .formatted(router.port(), NET_ID);
    if (route == Route.ADS_NODE) {
      addNodes(router.add(NET_ID, new El6751Master())::add);
      bus(keys, "node-id: 1, interval: 60ms", "node-id: 2, interval: 100ms");
    } else {
      TwincatMaster master = router.add(NET_ID, new TwincatMaster());
      EncoderSlave first = eal580(8);
      EncoderSlave slave = eal580(7);
      master.add(first);
      master.add(slave);
      specimens.add(Specimen.of(nextName(), slave, this::oracle));
      specimens.add(Specimen.of(nextName(), first, this::oracle));
      bus(keys, "address: 1002, interval: 60ms", "address: 1001, interval: 100ms");
    }
    router.interfere(new MangledRouter(this, route == Route.ADS_NODE ? 0x1001 : 1002, router::cut));
    router.start();
  }

  static String configuration(List<Segment> segments) {
    return segments.stream()
        .flatMap(segment -> segment.buses.stream())
        .collect(Collectors.joining(", ", "buses: [", "]"));
  }

  /** At most one of them may be on a CAN link of its own. */
  static Injector drivers(List<Segment> segments) {
    Map<String, EthernetPort> ports = new HashMap<>();
    segments.forEach(each -> each.ethernet.ifPresent(port -> ports.put(each.name, port)));
    CanPort port =
        segments.stream()
            .flatMap(each -> each.can.stream())
            .findFirst()
            .orElseGet(() -> new SimulatedCanBus().port());
    return Guice.createInjector(new DriversModule(), new MemoryLinks(port, ports));
  }

  void look() {
    specimens.forEach(each -> each.oracle.look());
  }

  /**
   * How often a CAN bus has fallen silent, which with a neighbour takes a stall of this machine.
   */
  int silences() {
    return silences.get();
  }

  boolean linkIsDown() {
    return linkIsDown;
  }

  void requireLink() throws LinkException {
    if (linkIsDown) {
      throw new LinkException("the interface is down");
    }
  }

  /** During one that lasts the shaft moves, so that the last value is no longer true. */
  void cut(Fault fault) {
    victim.oracle.note(fault.toString());
    if (fault == Fault.LINK_DOWN) {
      linkIsDown = true;
      hangUp.run();
    } else if (fault == Fault.CABLE_PULL || fault == Fault.UNSEEN_DIP) {
      cable.accept(false);
    }
    if (fault.restarts()) {
      victim.act(() -> power.accept(false));
      victim.oracle.noteRestart();
    }
    if (fault.lasts()) {
      victim.move();
      cutAt = System.nanoTime();
      lasting = fault;
    } else {
      victim.act(() -> power.accept(true));
      cable.accept(true);
    }
  }

  /**
   * Ends a cut that has lasted beyond the time-out and been noticed. Tells whether none is left.
   */
  boolean mendIfDue() {
    if (lasting != null
        && System.nanoTime() - cutAt > TIMEOUT.toNanos() * 3 / 2
        && !victim.oracle.showsGood()) {
      mend();
    }
    return lasting == null;
  }

  /** Until {@link #mend}. */
  void switchOff() {
    victim.act(() -> power.accept(false));
  }

  /** Likewise. */
  void unplug() {
    cable.accept(false);
  }

  void mend() {
    lasting = null;
    victim.oracle.note("mended");
    linkIsDown = false;
    cable.accept(true);
    victim.act(() -> power.accept(true));
  }

  List<String> violations() {
    return specimens.stream().flatMap(each -> each.oracle.violations().stream()).toList();
  }

  @Override
  public void close() {
    closers.forEach(Runnable::run);
  }
}
