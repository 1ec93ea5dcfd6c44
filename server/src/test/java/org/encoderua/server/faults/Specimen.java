package org.encoderua.server.faults;

import java.util.HashMap;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.DoubleConsumer;
import java.util.function.Supplier;
import org.encoderua.drivers.core.Diagnosis;
import org.encoderua.drivers.core.Quality;
import org.encoderua.drivers.core.Quantity;
import org.encoderua.drivers.core.Reading;
import org.encoderua.drivers.core.Signal;
import org.encoderua.drivers.core.Update;
import org.encoderua.simulator.SimulatedEncoder;
import org.encoderua.simulator.canopen.SimulatedNode;
import org.encoderua.simulator.ethercat.EncoderSlave;
import org.encoderua.simulator.profinet.SimulatedStation;

/** A simulated encoder with its oracle. Its shaft moves in jumps, so that truths are exact. */
final class Specimen {
  /** Enough to change the count under every scaling, and a prime so that none comes again soon. */
  private static final double JUMP = 67.0 / 4096;

  final String name;
  final SimulatedEncoder device;
  final Oracle oracle;
  private final DoubleConsumer shaft;
  private double revolutions = 100.25;

  private Specimen(
      String name,
      SimulatedEncoder device,
      DoubleConsumer shaft,
      Supplier<Truth> truth,
      BiFunction<String, Supplier<Truth>, Oracle> oracles) {
    this.name = name;
    this.device = device;
    this.shaft = shaft;
    oracle = oracles.apply(name, truth);
  }

  static Specimen of(
      String name, SimulatedNode node, BiFunction<String, Supplier<Truth>, Oracle> oracles) {
    Supplier<Truth> truth = () -> Truth.of(index -> node.peek(index, 0), node::downloads);
    return new Specimen(name, node, node::setShaft, truth, oracles);
  }

  static Specimen of(
      String name, EncoderSlave slave, BiFunction<String, Supplier<Truth>, Oracle> oracles) {
    Supplier<Truth> truth = () -> Truth.of(index -> slave.peek(index, 0), slave::downloads);
    return new Specimen(name, slave, slave::moveTo, truth, oracles);
  }

  static Specimen of(
      String name, SimulatedStation station, BiFunction<String, Supplier<Truth>, Oracle> oracles) {
    return new Specimen(name, station, station::moveTo, () -> Truth.of(station), oracles);
  }

  void move() {
    act(() -> shaft.accept(revolutions += JUMP));
  }

  /** Does something to the device, with the truth noted before and after. */
  void act(Runnable action) {
    synchronized (oracle) {
      oracle.look();
      action.run();
      oracle.look();
    }
  }

  /** Takes what a driver publishes. */
  void accept(Update update) {
    if (update instanceof Update.Outage outage) {
      oracle.withhold(outage.quality().toString());
    } else if (update instanceof Update.Diagnosed diagnosed) {
      oracle.alarm(
          diagnosed.active().stream().anyMatch(each -> each.alarm().equals(Diagnosis.REFERENCE)));
    } else if (update instanceof Update.Sample sample) {
      Map<Signal, Reading> readings = new HashMap<>();
      sample.readings().forEach(reading -> readings.put(reading.signal(), reading));
      Reading counts = readings.get(Quantity.COUNTS);
      if (counts != null && counts.quality() == Quality.GOOD) {
        Reading position = readings.get(Quantity.POSITION);
        oracle.require(
            position.quality() == Quality.GOOD, () -> "only the count is Good: " + sample);
        oracle.show((Long) counts.value(), position.value() instanceof Double turns ? turns : 0);
      } else if (counts != null) {
        oracle.withhold(counts.quality().toString());
      }
    }
  }
}
