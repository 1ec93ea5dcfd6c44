package org.encoderua.simulator.ethercat;

import org.encoderua.drivers.link.EthernetLink;
import org.encoderua.drivers.link.EthernetPort;
import org.encoderua.drivers.link.LinkException;

/** A simulated line that is plugged into a real link. */
public final class WiredLine implements AutoCloseable {
  private final SimulatedLine line;
  private final EthernetLink link;

  public WiredLine(SimulatedLine line, EthernetPort port) throws LinkException {
    this.line = line;
    link = port.open();
  }

  /** Answers frames until the link fails. */
  public void serve() throws LinkException {
    line.serve(link);
  }

  @Override
  public void close() {
    link.close();
  }
}
