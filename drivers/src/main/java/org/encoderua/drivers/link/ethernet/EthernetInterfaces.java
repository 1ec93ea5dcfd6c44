package org.encoderua.drivers.link.ethernet;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Collectors;
import org.encoderua.drivers.core.Section;
import org.encoderua.drivers.core.Site;
import org.encoderua.drivers.core.Timebase;
import org.encoderua.drivers.link.EthernetLink;
import org.encoderua.drivers.link.EthernetLinkType;
import org.encoderua.drivers.link.EthernetPort;
import org.encoderua.drivers.link.LinkException;
import org.encoderua.drivers.link.Tap;
import org.encoderua.drivers.link.TapPort;
import org.encoderua.drivers.link.TapType;
import org.pcap4j.core.BpfProgram;
import org.pcap4j.core.NotOpenException;
import org.pcap4j.core.PcapHandle;
import org.pcap4j.core.PcapNativeException;
import org.pcap4j.core.PcapNetworkInterface;
import org.pcap4j.core.Pcaps;
import org.pcap4j.packet.namednumber.DataLinkType;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** {@code link: ethernet:INTERFACE}. */
public final class EthernetInterfaces implements EthernetLinkType, TapType<byte[]> {
  private static final Logger LOG = LoggerFactory.getLogger(EthernetInterfaces.class);

  /**
   * EtherCAT, PROFINET, and its calls: nothing else of a mirrored network gets into a recording.
   */
  private static final String FIELDBUSES =
      "ether proto 0x88A4 or ether proto 0x8892 or (ip and udp and udp[8] = 4)";

  /** A TAP may leave the checksum on a frame, and add a time. */
  private static final int LONGEST_TAPPED = 1600;

  /** Room for some 20000 frames, since a start-up that is missed does not come again. */
  private static final int TAP_BUFFER = 32 << 20;

  private static final int IPV4 = 0x0800;

  @Override
  public String scheme() {
    return "ethernet";
  }

  @Override
  public EthernetPort port(String name, Set<Integer> etherTypes) {
    return () -> new PcapLink(name, open(name, filter(etherTypes), false), etherTypes);
  }

  @Override
  public String placeholder() {
    return "INTERFACE";
  }

  @Override
  public Optional<TapPort<byte[]>> tap(String name, Section bus, Site site) {
    AtomicBoolean warned = new AtomicBoolean();
    return Optional.of(
        () -> {
          Tap<byte[]> tap =
              new PcapTap(
                  name,
                  open(name, "%1$s or (vlan and (%1$s))".formatted(FIELDBUSES), true),
                  Timebase.SYSTEM);
          if (!warned.getAndSet(true) && hasAddress(name)) {
            LOG.warn(
                "{} has an IP address, so the system itself may send on it; take IPv4 and IPv6 off"
                    + " it",
                name);
          }
          return tap;
        });
  }

  private static boolean hasAddress(String name) {
    try {
      PcapNetworkInterface found = Pcaps.getDevByName(name);
      return found != null && !found.getAddresses().isEmpty();
    } catch (PcapNativeException e) {
      return false;
    }
  }

  private static PcapHandle open(String name, String filter, boolean listens) throws LinkException {
    try {
      return filtered(name, activate(name, listens), filter);
    } catch (LinkageError e) {
      throw new LinkException(Remedies.forMissingLibrary(), e);
    }
  }

  private static PcapHandle filtered(String name, PcapHandle handle, String filter)
      throws LinkException {
    try {
      if (!handle.getDlt().equals(DataLinkType.EN10MB)) {
        handle.close();
        throw new LinkException(name + " is no Ethernet interface; " + choices());
      }
      handle.setFilter(filter, BpfProgram.BpfCompileMode.OPTIMIZE);
      return handle;
    } catch (PcapNativeException | NotOpenException e) {
      handle.close();
      throw new LinkException("cannot filter on " + name + ": " + e.getMessage(), e);
    }
  }

  /** Linux filters a tagged frame by its inner type, and hands it over with its tag. */
  private static String filter(Set<Integer> etherTypes) {
    return etherTypes.stream()
        .map(type -> type == IPV4 ? "(ip and udp)" : "ether proto 0x%04X".formatted(type))
        .collect(Collectors.joining(" or "));
  }

  private static PcapHandle activate(String name, boolean listens) throws LinkException {
    PcapHandle.Builder builder =
        new PcapHandle.Builder(name)
            .snaplen(listens ? LONGEST_TAPPED : EthernetLink.MAX_FRAME)
            .promiscuousMode(PcapNetworkInterface.PromiscuousMode.PROMISCUOUS)
            .timeoutMillis(100)
            // Without it, frames wait in the kernel for the time-out.
            .immediateMode(true);
    if (listens) {
      builder.bufferSize(TAP_BUFFER);
    }
    // Npcap knows no direction. A listener also wants what a PLC on this machine sends.
    if (!listens && !Remedies.onWindows()) {
      builder.direction(PcapHandle.PcapDirection.IN);
    }
    try {
      return builder.build();
    } catch (PcapNativeException e) {
      throw new LinkException(
          Remedies.forRefusal(
              name,
              Objects.requireNonNullElse(e.getReturnCode(), 0),
              String.valueOf(e.getMessage()),
              EthernetInterfaces::choices),
          e);
    }
  }

  private static String choices() {
    try {
      List<String> names =
          Pcaps.findAllDevs().stream()
              .filter(each -> !each.isLoopBack() && !each.getLinkLayerAddresses().isEmpty())
              .map(PcapNetworkInterface::getName)
              .toList();
      return names.isEmpty() ? "this machine has none" : "use one of " + names;
    } catch (PcapNativeException e) {
      return "check its name";
    }
  }
}
