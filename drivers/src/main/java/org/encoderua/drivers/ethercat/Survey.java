package org.encoderua.drivers.ethercat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;
import java.util.stream.IntStream;
import org.encoderua.drivers.core.DeviceException;
import org.encoderua.drivers.core.Timebase;
import org.encoderua.drivers.ethercat.sii.Eeprom;
import org.encoderua.drivers.ethercat.sii.SlaveIdentity;
import org.encoderua.drivers.ethercat.wire.Bytes;
import org.encoderua.drivers.ethercat.wire.Controller;
import org.encoderua.drivers.ethercat.wire.Datagram;
import org.encoderua.drivers.ethercat.wire.Fmmu;
import org.encoderua.drivers.ethercat.wire.Register;
import org.encoderua.drivers.ethercat.wire.Wire;

/**
 * Finds which slaves the line has, and in what order. One that has come gets a station address and
 * loses any mapping that an earlier master gave it; its state stays as it is.
 */
final class Survey {
  private static final int FIRST_ADDRESS = 0x1001;
  private static final int ALIAS_WORD = 4;
  private static final int MOST_FMMUS = 16;
  private static final int CLOCK_OF_64_BITS = 1 << 3;

  private final Wire wire;
  private final Timebase time;

  /**
   * Not from a fixed start, since slaves that come later may have addresses from an earlier run.
   */
  private int lastAddress = ThreadLocalRandom.current().nextInt(FIRST_ADDRESS, 0x10000);

  Survey(Wire wire, Timebase time) {
    this.wire = wire;
    this.time = time;
  }

  /** Fails if no frame comes back. */
  int count() throws DeviceException {
    return wire.exchange(Datagram.readAll(Register.AL_STATUS, 2)).workingCounter();
  }

  /** The line now. It may have changed meanwhile, unless the result equals what was known. */
  List<Station> look(int count, List<Station> known) throws DeviceException {
    List<Integer> addresses = new ArrayList<>();
    for (Datagram read :
        wire.exchange(
            IntStream.range(0, count)
                .mapToObj(position -> Datagram.readAt(position, Register.STATION_ADDRESS, 2))
                .toList())) {
      if (read.workingCounter() == 1) {
        addresses.add(Bytes.u16(read.data(), 0));
      }
    }
    Map<Integer, Station> unseen = new HashMap<>();
    known.forEach(station -> unseen.put(station.address(), station));
    Set<Integer> taken = new HashSet<>(addresses);
    taken.addAll(unseen.keySet());
    Set<Integer> once = new HashSet<>();
    addresses.stream().filter(address -> !once.add(address)).toList().forEach(unseen::remove);
    List<Station> line = new ArrayList<>();
    for (int address : addresses) {
      Station station = unseen.remove(address);
      line.add(station == null ? adopt(line.size(), taken) : station.at(line.size()));
    }
    return List.copyOf(line);
  }

  private Station adopt(int position, Set<Integer> taken) throws DeviceException {
    do {
      lastAddress = lastAddress == 0xFFFF ? FIRST_ADDRESS : lastAddress + 1;
    } while (taken.contains(lastAddress));
    wire.exchange(Datagram.writeAt(position, Register.STATION_ADDRESS, Bytes.of(lastAddress, 2)));
    Controller slave = new Controller(wire, lastAddress, "position " + position);
    byte[] resources = slave.read(Register.RESOURCES, 6);
    int fmmus = Math.min(Bytes.u8(resources, 0), MOST_FMMUS);
    Fmmu.clearAll(slave, fmmus);
    // Many terminals have the feature bit for clocks, but only tell their ports' times.
    boolean hasClock =
        wire.exchange(Datagram.read(lastAddress, Register.SYSTEM_TIME, 4)).workingCounter() == 1
            && (resources[4] & (1 << 2)) != 0;
    int alias = Bytes.u16(slave.read(Register.STATION_ADDRESS, 4), 2);
    SlaveIdentity identity = new SlaveIdentity(0, 0, 0, 0);
    try {
      Eeprom eeprom = Eeprom.take(slave, time);
      identity = SlaveIdentity.read(eeprom);
      // Some controllers load the alias only when their firmware starts.
      alias = alias == 0 ? Bytes.u16(eeprom.read(ALIAS_WORD, 1), 0) : alias;
      eeprom.handBack();
    } catch (DeviceException e) {
      // One slave's bad EEPROM must not hide the others.
      if (e.isSilence()) {
        throw e;
      }
    }
    return new Station(
        position,
        lastAddress,
        alias,
        identity,
        fmmus,
        Bytes.u8(resources, 1),
        hasClock ? ((resources[4] & CLOCK_OF_64_BITS) != 0 ? 8 : 4) : 0);
  }
}
