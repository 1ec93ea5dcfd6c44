package org.encoderua.drivers.ethercat.wire;

import java.util.List;
import java.util.Optional;

/** What a datagram does, and how it finds its slave (ETG.1000.4, 5.4). */
public enum Service {
  NOP(0),
  APRD(1),
  APWR(2),
  APRW(3),
  FPRD(4),
  FPWR(5),
  FPRW(6),
  BRD(7),
  BWR(8),
  BRW(9),
  LRD(10),
  LWR(11),
  LRW(12),
  ARMW(13),
  FRMW(14);

  private static final List<Service> ALL = List.of(values());

  private final int code;

  Service(int code) {
    this.code = code;
  }

  public int code() {
    return code;
  }

  static Optional<Service> of(int code) {
    return code < ALL.size() ? Optional.of(ALL.get(code)) : Optional.empty();
  }

  boolean isLogical() {
    return this == LRD || this == LWR || this == LRW;
  }
}
