package org.encoderua.drivers.ethercat.mailbox;

import java.time.Duration;
import java.util.Optional;
import java.util.function.Predicate;
import org.encoderua.drivers.core.CommandQueue.Work;
import org.encoderua.drivers.core.DeviceException;

/** Requests to one slave and its replies, one at a time. */
public interface Conversation {
  /** The most bytes in the body of a request. */
  int room();

  /**
   * Sends a request, and waits for the first message that is a reply to it.
   *
   * @param changesDevice whether it would do harm if carried out twice
   * @return empty if the slave has taken the request, but no reply has come
   */
  Optional<byte[]> ask(
      Message request, boolean changesDevice, Predicate<byte[]> isReply, Duration patience)
      throws DeviceException;

  /** Waits for a further reply to the last request. */
  Optional<byte[]> next(int protocol, Predicate<byte[]> isReply, Duration patience)
      throws DeviceException;

  /** Does work of several steps, between which nobody else may read the mailbox. */
  <T> T undisturbed(Work<T> work) throws DeviceException;
}
