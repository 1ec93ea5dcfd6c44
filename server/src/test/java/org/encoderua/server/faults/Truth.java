package org.encoderua.server.faults;

import java.util.Map;
import java.util.function.IntToLongFunction;
import java.util.function.IntUnaryOperator;
import org.encoderua.simulator.profinet.SimulatedStation;

/**
 * What a simulated encoder really holds at one moment.
 *
 * @param executed how many presets, stores and restores it has carried out
 */
record Truth(long counts, Datum datum, Map<Order.Verb, Integer> executed) {
  /** A position reference: what gives a count its meaning. */
  record Datum(long countsPerRevolution, long range, long offset) {
    Datum {
      offset = Math.floorMod(offset, range);
    }

    boolean sameScale(Datum other) {
      return countsPerRevolution == other.countsPerRevolution && range == other.range;
    }
  }

  private static final long SCALING = 1 << 2;

  static Truth of(SimulatedStation station) {
    return new Truth(
        station.position(),
        new Datum(station.countsPerRevolution(), station.range(), station.offset()),
        tally(station.presets(), station.stores(), station.loads()));
  }

  /** From the entries of CiA 406. */
  static Truth of(IntToLongFunction entry, IntUnaryOperator downloads) {
    boolean scaled = (entry.applyAsLong(0x6000) & SCALING) != 0;
    long resolution = entry.applyAsLong(scaled ? 0x6001 : 0x6501);
    long range = scaled ? entry.applyAsLong(0x6002) : resolution * entry.applyAsLong(0x6502);
    return new Truth(
        entry.applyAsLong(0x6004),
        new Datum(resolution, range, entry.applyAsLong(0x6509)),
        tally(
            downloads.applyAsInt(0x6003),
            downloads.applyAsInt(0x1010),
            downloads.applyAsInt(0x1011)));
  }

  private static Map<Order.Verb, Integer> tally(int presets, int stores, int restores) {
    return Map.of(
        Order.Verb.PRESET, presets, Order.Verb.STORE, stores, Order.Verb.RESTORE, restores);
  }

  int count(Order.Verb verb) {
    return executed.getOrDefault(verb, 0);
  }
}
