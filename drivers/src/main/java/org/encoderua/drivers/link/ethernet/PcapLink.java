package org.encoderua.drivers.link.ethernet;

import com.google.common.primitives.Chars;
import com.google.common.primitives.Ints;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import org.encoderua.drivers.link.EthernetLink;
import org.encoderua.drivers.link.Host;
import org.encoderua.drivers.link.LinkException;
import org.pcap4j.core.PcapHandle;

/** An open interface. */
final class PcapLink implements EthernetLink {
  private static final int ETHER_TYPE = 12;

  /** A full send queue loses a frame; only a row of failures means that the link is gone. */
  private static final int FAILURES_IN_A_ROW = 8;

  private final String name;
  private final Frames frames;
  private final HostStack stack;
  private final int[] etherTypes;
  private int failedSends;

  PcapLink(String name, PcapHandle handle, Set<Integer> etherTypes) {
    this.name = name;
    this.etherTypes = Ints.toArray(etherTypes);
    stack = new HostStack(name);
    frames =
        DirectFrames.of(name, handle)
            .orElseGet(() -> new ThreadedFrames(name, handle, new Echoes(Remedies.onWindows())));
  }

  @Override
  public void send(byte[] frame, int length) throws LinkException {
    Optional<String> failure = frames.send(frame, length);
    failedSends = failure.isPresent() ? failedSends + 1 : 0;
    if (failedSends >= FAILURES_IN_A_ROW) {
      throw Remedies.gone(name, failure.orElseThrow());
    }
  }

  @Override
  public int receive(byte[] buffer, long timeoutNanos) throws LinkException {
    int length = frames.receive(buffer, timeoutNanos);
    // Frames from before the filter was set can still be waiting.
    while (length > 0 && !isWanted(buffer, length)) {
      length = frames.receive(buffer, 0);
    }
    return length;
  }

  private boolean isWanted(byte[] frame, int length) {
    return length > ETHER_TYPE + 1
        && Ints.contains(etherTypes, Chars.fromBytes(frame[ETHER_TYPE], frame[ETHER_TYPE + 1]));
  }

  @Override
  public void wake() {
    frames.wake();
  }

  @Override
  public Host host() throws LinkException {
    return stack.describe();
  }

  @Override
  public OptionalInt reserve(int ip, int port) {
    return stack.reserve(ip, port);
  }

  @Override
  public void close() {
    stack.close();
    frames.close();
  }
}
