package org.encoderua.drivers.link.ethernet;

import java.util.Optional;
import org.encoderua.drivers.link.LinkException;

/** How the frames of an open handle are sent and received. */
interface Frames extends AutoCloseable {
  /** Returns why the frame was not sent. */
  Optional<String> send(byte[] frame, int length);

  /** Returns the frame's length, or 0 when the time is up or {@link #wake} was called. */
  int receive(byte[] buffer, long timeoutNanos) throws LinkException;

  void wake();

  /** Closes the handle too. */
  @Override
  void close();
}
