package org.encoderua.drivers.sdo;

/** News of one device. It comes on the bus's thread, which must not be held up. */
public interface DeviceListener {
  /** The device or the link has appeared, so a try at contact is worthwhile now. */
  void appeared();

  void lost(String reason);

  void emergency(Emergency emergency);

  /** Comes many times a second while the link is up. */
  void tick(long now);
}
