package org.encoderua.drivers.ethercat.wire;

import org.encoderua.drivers.core.DeviceException;
import org.encoderua.drivers.core.DeviceException.Kind;

/**
 * The memory of one slave's controller.
 *
 * @param station the address that the master has given it
 * @param name how messages call the slave
 */
public record Controller(Wire wire, int station, String name) {
  public byte[] read(int register, int length) throws DeviceException {
    return require(wire.exchange(Datagram.read(station, register, length))).data();
  }

  public void write(int register, byte[] data) throws DeviceException {
    require(wire.exchange(Datagram.write(station, register, data)));
  }

  public void write(int register, long value, int length) throws DeviceException {
    write(register, Bytes.of(value, length));
  }

  private Datagram require(Datagram returned) throws DeviceException {
    if (returned.workingCounter() != 1) {
      throw new DeviceException(Kind.NO_COMMUNICATION, silence(name));
    }
    return returned;
  }

  public static String silence(String name) {
    return name + " no longer answers; check its supply, and the cables and slaves before it";
  }
}
