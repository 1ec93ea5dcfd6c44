package org.encoderua.server.config;

import com.google.common.net.InetAddresses;
import java.net.InetAddress;
import org.encoderua.drivers.core.Section;

/** A key that holds an address to listen on. */
final class ListenAddress {
  static final InetAddress LOOPBACK = InetAddresses.forString("127.0.0.1");

  private ListenAddress() {}

  /** Loopback, if the key is absent or faulty. */
  static InetAddress read(Section section, String key) {
    String address = section.text(key).orElse("localhost");
    if (InetAddresses.isInetAddress(address)) {
      try {
        return InetAddresses.forString(address);
      } catch (IllegalArgumentException unknownZone) {
        section.error(key, "\"" + address + "\" has no interface of this machine after its %");
      }
    } else if (!address.equalsIgnoreCase("localhost")) {
      section.error(key, "\"" + address + "\" is no IP address; 0.0.0.0 stands for all of them");
    }
    return LOOPBACK;
  }
}
