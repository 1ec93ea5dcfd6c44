package org.encoderua.drivers.link.ethernet;

import java.util.Optional;
import org.encoderua.drivers.link.LinkException;
import org.pcap4j.core.NotOpenException;
import org.pcap4j.core.PcapHandle;
import org.pcap4j.core.PcapNativeException;

/** Frames through pcap4j and a thread that reads, which works on every system. */
final class ThreadedFrames implements Frames {
  private static final int BACKLOG = 4096;

  private final PcapHandle handle;
  private final Echoes echoes;
  private final PcapReader reader;

  ThreadedFrames(String name, PcapHandle handle, Echoes echoes) {
    this.handle = handle;
    this.echoes = echoes;
    reader = new PcapReader(name, handle, BACKLOG, frame -> !echoes.isEcho(frame));
  }

  @Override
  public Optional<String> send(byte[] frame, int length) {
    try {
      echoes.sending(frame, length);
      handle.sendPacket(frame, length);
      return Optional.empty();
    } catch (PcapNativeException | NotOpenException e) {
      return Optional.of(String.valueOf(e.getMessage()));
    }
  }

  @Override
  public int receive(byte[] buffer, long timeoutNanos) throws LinkException {
    PcapReader.Arrival arrival = reader.next(timeoutNanos);
    if (arrival == null) {
      return 0;
    }
    System.arraycopy(arrival.frame(), 0, buffer, 0, arrival.frame().length);
    return arrival.frame().length;
  }

  @Override
  public void wake() {
    reader.wake();
  }

  @Override
  public void close() {
    reader.close();
  }
}
