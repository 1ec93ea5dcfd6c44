package org.encoderua.server.faults;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.util.HexFormat;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import org.encoderua.drivers.ethercat.wire.Datagram;
import org.encoderua.drivers.ethercat.wire.Frame;
import org.encoderua.drivers.ethercat.wire.Service;
import org.encoderua.drivers.link.CanFrame;

/** Tells the frames of a procedure from the rest on each bus, and gives them a text. */
final class Steps {
  private static final HexFormat HEX = HexFormat.of().withUpperCase();
  private static final int FIRST_MAILBOX = 0x1000;
  private static final int MAILBOX_HEADERS = 8;
  private static final int SDO = 8;

  private Steps() {}

  /** The SDOs of node 1, and the NMT commands to it. */
  static Optional<String> ofCan(CanFrame frame) {
    boolean isStep =
        frame.id() == 0x601 || frame.id() == 0x581 || (frame.id() == 0 && frame.byteAt(1) == 1);
    return isStep ? Optional.of(frame.toString()) : Optional.empty();
  }

  /** Whatever changes a slave: a write, or the read of a mailbox. */
  static Optional<String> ofEthercat(byte[] bytes) {
    return Frame.read(bytes, bytes.length).stream()
        .flatMap(frame -> frame.datagrams().stream())
        .flatMap(datagram -> of(datagram).stream())
        .findFirst();
  }

  private static Optional<String> of(Datagram datagram) {
    int register = datagram.address() >>> 16;
    Service service = datagram.service();
    byte[] data = datagram.data();
    if (register >= FIRST_MAILBOX
        && data.length >= MAILBOX_HEADERS + SDO
        && (service == Service.FPWR || service == Service.FPRD)) {
      return Optional.of(
          service + " mail " + HEX.formatHex(data, MAILBOX_HEADERS, MAILBOX_HEADERS + SDO));
    }
    return service == Service.FPWR || service == Service.APWR || service == Service.BWR
        ? Optional.of(
            "%s %04X %s"
                .formatted(service, register, HEX.formatHex(data, 0, Math.min(data.length, 8))))
        : Optional.empty();
  }

  /** For one direction: all that concerns a station, bar cyclic frames that bring nothing new. */
  static Function<byte[], Optional<String>> ofProfinet(byte[] mac, String name) {
    String address = HEX.formatHex(mac);
    String named = HEX.formatHex(name.getBytes(US_ASCII));
    AtomicReference<String> cyclic = new AtomicReference<>("");
    return bytes -> {
      String hex = HEX.formatHex(bytes);
      if (!hex.startsWith(address) && !hex.startsWith(address, 12) && !hex.contains(named)) {
        return Optional.empty();
      }
      String rest = hex.substring(hex.startsWith("8100", 24) ? 32 : 24);
      if (!rest.startsWith("8892") || rest.charAt(4) == 'F') {
        String kind = rest.startsWith("0800") ? "RPC" : rest.substring(0, 8);
        return Optional.of(kind + " " + rest.substring(Math.max(0, rest.length() - 40)));
      }
      // Without the frame's identifier, its counter and its status.
      String data = rest.substring(8, rest.length() - 8);
      return data.equals(cyclic.getAndSet(data)) ? Optional.empty() : Optional.of("cyclic " + data);
    };
  }
}
