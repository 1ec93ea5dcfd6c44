package org.encoderua.drivers.ethercat;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.encoderua.drivers.core.LineSlave;
import org.encoderua.drivers.ethercat.wire.Bytes;

/** Adds up a slave's error counters, which have a byte each and stop at 255. */
final class PortCounters {
  static final int SIZE = 20;

  private static final int PORTS = 4;
  private static final int FORWARDED = 8;
  private static final int LOST_LINKS = 16;
  private static final int HALF_FULL = 128;

  private final long[] totals = new long[SIZE];
  private final Set<Integer> everOpen = new HashSet<>();
  private byte[] last = new byte[SIZE];

  static boolean isOpen(int linkStatus, int port) {
    // Two bits a port: the loop is closed, and there is communication.
    return ((linkStatus >> (8 + 2 * port)) & 0b11) == 0b10;
  }

  /** Returns whether the counters should be cleared before they stop. */
  boolean add(byte[] registers) {
    boolean filling = false;
    for (int i = 0; i < SIZE; i++) {
      int now = Bytes.u8(registers, i);
      int before = Bytes.u8(last, i);
      totals[i] += now >= before ? now - before : now;
      filling |= now >= HALF_FULL;
    }
    last = registers;
    return filling;
  }

  void cleared() {
    last = new byte[SIZE];
  }

  List<LineSlave.Port> ports(int linkStatus) {
    List<LineSlave.Port> ports = new ArrayList<>();
    for (int port = 0; port < PORTS; port++) {
      boolean open = isOpen(linkStatus, port);
      if (open || totals[2 * port] + totals[2 * port + 1] + totals[LOST_LINKS + port] > 0) {
        everOpen.add(port);
      }
      if (everOpen.contains(port)) {
        ports.add(
            new LineSlave.Port(
                port,
                open,
                totals[2 * port],
                totals[2 * port + 1],
                totals[FORWARDED + port],
                totals[LOST_LINKS + port]));
      }
    }
    return ports;
  }
}
