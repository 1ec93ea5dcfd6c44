package org.encoderua.drivers.link.ethernet;

import com.sun.jna.Platform;
import java.util.function.Supplier;
import org.encoderua.drivers.link.LinkException;

/** Says why an interface cannot be opened, with the command that mends it. */
final class Remedies {
  /** What pcap_activate returns. */
  private static final int NO_SUCH_DEVICE = -5;

  private static final int PERMISSION_DENIED = -8;
  private static final int NOT_UP = -9;
  private static final int PROMISCUOUS_DENIED = -11;

  /**
   * Not setcap on java: that would be for every Java program, and stops many JDKs from starting.
   */
  private static final String WITH_RAW_SOCKETS =
      "sudo setpriv --reuid=$(id -u) --regid=$(id -g) --init-groups --inh-caps=+net_raw"
          + " --ambient-caps=+net_raw";

  private Remedies() {}

  static boolean onWindows() {
    return Platform.isWindows();
  }

  static String forMissingLibrary() {
    return onWindows()
        ? "libpcap is missing; install Npcap in WinPcap-compatible mode, and start again"
        : "libpcap cannot be loaded; run `sudo apt install libpcap0.8` (or `sudo dnf install"
            + " libpcap`), and start again";
  }

  static String forRefusal(String name, int code, String message, Supplier<String> choices) {
    return switch (code) {
      case NO_SUCH_DEVICE -> "there is no interface " + name + "; " + choices.get();
      case NOT_UP -> name + " is down; run `sudo ip link set " + name + " up`";
      case PERMISSION_DENIED, PROMISCUOUS_DENIED ->
          "no right to open a raw socket on %s; put `%s` before the command, or give its systemd unit AmbientCapabilities=CAP_NET_RAW"
              .formatted(name, WITH_RAW_SOCKETS);
      default -> "cannot open " + name + ": " + message;
    };
  }

  static LinkException gone(String name, String error) {
    return new LinkException(
        "%s has failed (%s); check that it is there, up, and has a cable"
            .formatted(name, error.replaceFirst("^Error occurred in \\S+ ", "")));
  }
}
