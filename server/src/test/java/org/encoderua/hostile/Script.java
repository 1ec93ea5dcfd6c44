package org.encoderua.hostile;

import java.io.ByteArrayOutputStream;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.stream.Stream;

/** Several messages as one input. A mark parts them, so that damage to one spares the others. */
public final class Script {
  private static final byte[] MARK = {(byte) 0xF5, (byte) 0xE6, (byte) 0xD7};

  private Script() {}

  public static byte[] join(List<byte[]> messages) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    for (byte[] message : messages) {
      out.writeBytes(message);
      out.writeBytes(MARK);
    }
    return out.toByteArray();
  }

  public static byte[] ofHex(String... messages) {
    return join(Stream.of(messages).map(Seeds::hex).toList());
  }

  public static Deque<byte[]> split(byte[] input) {
    Deque<byte[]> messages = new ArrayDeque<>();
    int from = 0;
    for (int at = 0; at + MARK.length <= input.length; at++) {
      if (input[at] == MARK[0] && input[at + 1] == MARK[1] && input[at + 2] == MARK[2]) {
        messages.add(Arrays.copyOfRange(input, from, at));
        from = at + MARK.length;
      }
    }
    if (from < input.length) {
      messages.add(Arrays.copyOfRange(input, from, input.length));
    }
    return messages;
  }

  /** Takes the next message, and gives its first byte as a number below the limit. */
  public static int choice(Deque<byte[]> messages, int limit) {
    byte[] message = messages.poll();
    return message == null || message.length == 0 ? 0 : (message[0] & 0xFF) % limit;
  }
}
