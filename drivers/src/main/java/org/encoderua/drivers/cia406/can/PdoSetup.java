package org.encoderua.drivers.cia406.can;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.encoderua.drivers.canopen.Cia301;
import org.encoderua.drivers.canopen.CobId;
import org.encoderua.drivers.cia406.Cia406;
import org.encoderua.drivers.cia406.Dictionary;
import org.encoderua.drivers.cia406.can.CanopenFamily.Pdo;
import org.encoderua.drivers.cia406.can.NodeOptions.Transmission;
import org.encoderua.drivers.core.DeviceException;
import org.encoderua.drivers.link.CanFrame;
import org.encoderua.drivers.sdo.Address;
import org.encoderua.drivers.sdo.PdoMapping;

/**
 * Asks a device to send its PDOs as configured, and then goes by what it reads back. So a device
 * that refuses, and an entry that the user has set, both lead to a plan that is true.
 */
final class PdoSetup {
  private static final int LAST_SYNCHRONOUS = 240;
  private static final int LATCHED_ON_REQUEST = 252;
  private static final int ON_REQUEST = 253;
  private static final int ON_EVENT = 254;

  /** A PDO that will arrive, if the master sends these frames at each interval. */
  record Expected(int cobId, PdoMapping mapping, List<CanFrame> triggers, boolean unthrottled) {}

  private final NodeOptions node;
  private final Duration syncPeriod;
  private final CanopenFamily family;
  private final Dictionary dictionary;
  private final CommunicationEntries entries;

  PdoSetup(
      NodeOptions node,
      Duration syncPeriod,
      CanopenFamily family,
      Dictionary dictionary,
      CommunicationEntries entries) {
    this.node = node;
    this.syncPeriod = syncPeriod;
    this.family = family;
    this.dictionary = dictionary;
    this.entries = entries;
  }

  /** Switches on the first PDO with a position, and paces it and any other that adds something. */
  void ask(List<Pdo> pdos) throws DeviceException {
    Set<Address> covered = new HashSet<>();
    boolean hasPosition = false;
    for (Pdo pdo : pdos) {
      long cobId = dictionary.read(pdo.cobId());
      boolean position = carriesPosition(pdo) && CobId.isUsable(cobId & ~CobId.INVALID);
      if (position && !hasPosition) {
        entries.prefer(dictionary, pdo.cobId(), cobId & ~CobId.INVALID);
        cobId = dictionary.read(pdo.cobId());
        hasPosition = CobId.isUsable(cobId);
      }
      if (CobId.isUsable(cobId) && adds(pdo, covered)) {
        pace(pdo);
      }
    }
  }

  private void pace(Pdo pdo) throws DeviceException {
    long millis = node.interval().toMillis();
    switch (node.transmission()) {
      case SYNC -> {
        long syncs = node.interval().dividedBy(syncPeriod);
        entries.prefer(dictionary, pdo.type(), Math.min(syncs, LAST_SYNCHRONOUS));
      }
      case REQUEST -> entries.prefer(dictionary, pdo.type(), ON_REQUEST);
      case TIMER, CHANGE -> {
        if (dictionary.read(pdo.type()) < ON_EVENT) {
          entries.prefer(dictionary, pdo.type(), ON_EVENT);
        }
        long timer = 0;
        if (pdo.timer().isPresent()) {
          boolean timed = node.transmission() == Transmission.TIMER;
          entries.prefer(dictionary, pdo.timer().get(), timed ? millis : 0);
          timer = dictionary.find(pdo.timer().get()).orElse(0);
        }
        // With a timer it is a little shorter, so that it never holds back the timer's own PDO.
        long tenths = timer == 0 ? 10 * millis : family.timerNeedsInhibitTime() ? 9 * timer : 0;
        entries.prefer(dictionary, pdo.inhibitTime(), Math.min(tenths, 0xFFFF));
      }
    }
  }

  List<Expected> readBack(List<Pdo> pdos) throws DeviceException {
    List<Expected> expected = new ArrayList<>();
    Set<Address> covered = new HashSet<>();
    for (Pdo pdo : pdos) {
      long cobId = dictionary.read(pdo.cobId());
      long type = dictionary.read(pdo.type());
      boolean synchronous = type <= LATCHED_ON_REQUEST;
      boolean requested = type == LATCHED_ON_REQUEST || type == ON_REQUEST;
      // SYNC reaches every device on the bus, so it is sent only where the user asked for it.
      boolean maySync = node.transmission() == Transmission.SYNC || entries.isFixed(pdo.type());
      if (!CobId.isUsable(cobId)
          || (synchronous && !maySync)
          || (requested && (cobId & CobId.NO_REMOTE_REQUEST) != 0)
          || !adds(pdo, covered)) {
        continue;
      }
      int id = CobId.identifier(cobId);
      List<CanFrame> triggers = new ArrayList<>();
      if (synchronous) {
        triggers.add(
            CanFrame.of(CobId.identifier(dictionary.readOr(Cia301.SYNC_COB_ID, CobId.SYNC))));
      }
      if (requested) {
        triggers.add(CanFrame.remoteRequest(id, pdo.mapping().bytes()));
      }
      expected.add(new Expected(id, pdo.mapping(), triggers, type >= ON_EVENT && !isPaced(pdo)));
    }
    return expected;
  }

  private boolean isPaced(Pdo pdo) throws DeviceException {
    return dictionary.find(pdo.inhibitTime()).orElse(0) > 0
        || (pdo.timer().isPresent() && dictionary.find(pdo.timer().get()).orElse(0) > 0);
  }

  private static boolean carriesPosition(Pdo pdo) {
    return pdo.mapping().bitsOf(Cia406.POSITION) > 0
        || pdo.mapping().bitsOf(Cia406.POSITION_64) > 0;
  }

  /** Whether a PDO carries a known entry that no earlier one does. */
  private boolean adds(Pdo pdo, Set<Address> covered) {
    return covered.addAll(
        pdo.mapping().fields().stream()
            .map(PdoMapping.Field::address)
            .filter(dictionary::has)
            .toList());
  }
}
