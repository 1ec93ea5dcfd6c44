package org.encoderua.simulator.canopen;

import java.util.ArrayDeque;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import org.encoderua.drivers.link.CanFrame;
import org.encoderua.simulator.Shaft;

/** The hardware of a node: what its services share, and what acts on it from outside. */
final class Board {
  static final long MILLISECOND = 1_000_000;
  static final long NEVER = Long.MAX_VALUE;

  /** Bit 0 of 0x6503. */
  static final int POSITION_ERROR = 1;

  /** Bit 0 of 0x6505. */
  static final int OVERSPEED = 1;

  private static final double OVERSPEED_RPM = 10_000;
  private static final int OUTBOX_FRAMES = 1024;

  final int nodeId;
  final Shaft shaft = new Shaft();
  final Memory memory = new Memory();
  final ObjectDictionary dictionary = new ObjectDictionary();
  final Set<Quirk> quirks = EnumSet.noneOf(Quirk.class);
  final Queue<CanFrame> outbox = new ArrayDeque<>();

  final Map<Integer, Integer> downloads = new HashMap<>();
  boolean powered = true;
  boolean connected = true;
  boolean positionFault;
  int extraAlarms;
  int extraWarnings;

  private long now;
  private long poweredTime;

  Board(int nodeId) {
    this.nodeId = nodeId;
  }

  /** The time since the node was made. It stands still while the node handles one event. */
  long now() {
    return now;
  }

  void setNow(long time) {
    if (powered) {
      poweredTime += time - now;
    }
    now = time;
  }

  long poweredTime() {
    return poweredTime;
  }

  boolean has(Quirk quirk) {
    return quirks.contains(quirk);
  }

  int alarms() {
    return extraAlarms | (positionFault ? POSITION_ERROR : 0);
  }

  int warnings() {
    return extraWarnings | (Math.abs(shaft.rpm()) > OVERSPEED_RPM ? OVERSPEED : 0);
  }

  void send(CanFrame frame) {
    if (connected && outbox.size() < OUTBOX_FRAMES) {
      outbox.add(frame);
    }
  }
}
