package org.encoderua.drivers.ethercat.wire;

import java.util.List;

/** One request within a frame, or what became of it. */
public final class Datagram {
  /** The header, and the working counter. */
  static final int OVERHEAD = 12;

  private final Service service;
  private final int address;
  private final byte[] data;
  private final int workingCounter;

  Datagram(Service service, int address, byte[] data, int workingCounter) {
    this.service = service;
    this.address = address;
    this.data = data;
    this.workingCounter = workingCounter;
  }

  private static Datagram physical(Service service, int slave, int register, byte[] data) {
    return new Datagram(service, (register << 16) | (slave & 0xFFFF), data, 0);
  }

  /** Each slave adds one to the address, and the one that finds it at zero is meant. */
  public static Datagram readAt(int position, int register, int length) {
    return physical(Service.APRD, -position, register, new byte[length]);
  }

  public static Datagram writeAt(int position, int register, byte[] data) {
    return physical(Service.APWR, -position, register, data);
  }

  public static Datagram read(int station, int register, int length) {
    return physical(Service.FPRD, station, register, new byte[length]);
  }

  public static Datagram write(int station, int register, byte[] data) {
    return physical(Service.FPWR, station, register, data);
  }

  /** Comes back with the OR of all slaves' bytes, and their number as its working counter. */
  public static Datagram readAll(int register, int length) {
    return physical(Service.BRD, 0, register, new byte[length]);
  }

  public static Datagram writeAll(int register, byte[] data) {
    return physical(Service.BWR, 0, register, data);
  }

  /** Reads at one station, and writes that to all the others. */
  public static Datagram distribute(int station, int register, int length) {
    return physical(Service.FRMW, station, register, new byte[length]);
  }

  public static Datagram readLogical(int address, int length) {
    return new Datagram(Service.LRD, address, new byte[length], 0);
  }

  public static Datagram writeLogical(int address, byte[] data) {
    return new Datagram(Service.LWR, address, data, 0);
  }

  public Service service() {
    return service;
  }

  /** A logical address; or the slave's in the low half, and the register in the high half. */
  public int address() {
    return address;
  }

  public byte[] data() {
    return data;
  }

  /** How many slaves have carried it out. */
  public int workingCounter() {
    return workingCounter;
  }

  /** The bytes that it takes in a frame. */
  public int size() {
    return OVERHEAD + data.length;
  }

  public static int sizeOf(List<Datagram> datagrams) {
    int size = 0;
    for (Datagram each : datagrams) {
      size += each.size();
    }
    return size;
  }

  /** Slaves change the low half of a physical address as the frame passes. */
  public boolean answers(Datagram request) {
    int unchanged = service.isLogical() ? -1 : 0xFFFF_0000;
    return service == request.service
        && data.length == request.data.length
        && ((address ^ request.address) & unchanged) == 0;
  }
}
