package org.encoderua.drivers.ethercat.mailbox;

import java.time.Duration;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.encoderua.drivers.core.CommandQueue;
import org.encoderua.drivers.core.DeviceException;

/** A slave that answers each body from a table, all in hex. Anything else it refuses. */
public final class TableMailbox implements Conversation {
  private final Map<String, String> replies = new HashMap<>();

  public TableMailbox on(String request, String reply) {
    replies.put(request.replace(" ", ""), reply.replace(" ", ""));
    return this;
  }

  @Override
  public int room() {
    return 122;
  }

  @Override
  public Optional<byte[]> ask(
      Message request, boolean changesDevice, Predicate<byte[]> isReply, Duration patience) {
    String asked = HexFormat.of().formatHex(request.body());
    String refusal = asked.startsWith("0080") ? "008007000000" : "002080" + asked.substring(6, 12);
    return Optional.of(HexFormat.of().parseHex(replies.getOrDefault(asked, refusal + "02000106")))
        .filter(isReply);
  }

  @Override
  public Optional<byte[]> next(int protocol, Predicate<byte[]> isReply, Duration patience) {
    return Optional.empty();
  }

  @Override
  public <T> T undisturbed(CommandQueue.Work<T> work) throws DeviceException {
    return work.run();
  }
}
