package org.encoderua.simulator.profinet;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import org.encoderua.simulator.profinet.wire.Frame;
import org.encoderua.simulator.profinet.wire.WireWriter;

/** All of a station that outlasts its firmware: the hardware, and what a test sees of it. */
final class Board {
  static final long NEVER = Long.MAX_VALUE;

  private static final long LOCAL_MAC = 0x0200_0000_0000L;
  private static final int MAX_JOURNAL = 10_000;

  final Model model;
  final long serial;
  final long mac;
  final Sensor sensor;
  final Memory memory;
  final List<byte[]> outbox = new ArrayList<>();
  private final Deque<String> journal = new ArrayDeque<>();

  /** The time of the frame or the call that is being dealt with. */
  long now;

  Set<Quirk> quirks = Set.of();
  boolean positionFault;
  boolean warning;
  boolean hung;
  int boots;
  int connects;
  int signals;
  int presets;
  int stores;
  int loads;

  Board(Model model, String name, long serial) {
    this.model = model;
    this.serial = serial;
    mac = LOCAL_MAC | ((model.identity().vendorId() & 0xFFL) << 32) | (serial & 0xFFFF_FFFFL);
    sensor = new Sensor(model);
    memory = new Memory(name, ParameterSet.defaults(model));
  }

  boolean has(Quirk quirk) {
    return quirks.contains(quirk);
  }

  void note(String change) {
    if (journal.size() == MAX_JOURNAL) {
      journal.remove();
    }
    journal.add(change);
  }

  List<String> journal() {
    return List.copyOf(journal);
  }

  void send(long destination, int etherType, WireWriter payload) {
    send(new WireWriter().mac(destination).mac(mac).u16(etherType).bytes(payload));
  }

  void sendRealTime(long destination, int priority, int frameId, WireWriter payload) {
    WireWriter frame = new WireWriter().mac(destination).mac(mac);
    if (!has(Quirk.UNTAGGED)) {
      frame.u16(Frame.VLAN).u16(Frame.tag(priority));
    }
    send(frame.u16(Frame.PROFINET).u16(frameId).bytes(payload));
  }

  private void send(WireWriter frame) {
    outbox.add(frame.zeros(Math.max(0, Frame.MIN_SIZE - frame.size())).toBytes());
  }
}
