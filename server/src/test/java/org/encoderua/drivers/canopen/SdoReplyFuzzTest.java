package org.encoderua.drivers.canopen;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.encoderua.drivers.core.DeviceException;
import org.encoderua.drivers.link.CanFrame;
import org.encoderua.drivers.sdo.Address;
import org.encoderua.hostile.Script;
import org.encoderua.hostile.Target;
import org.encoderua.server.rig.StillTime;
import org.jspecify.annotations.Nullable;

/** A node's replies to an upload and then to a segmented download. */
class SdoReplyFuzzTest extends Target {
  private static final Address NAME = Address.of(0x1008);

  @Override
  protected List<byte[]> seeds() {
    String[] download = {"6008100000000000", "2000000000000000", "3000000000000000"};
    return Stream.of(
            List.of("4b08100034120000"),
            List.of("4208100034127856"),
            List.of("8000200000000206", "410810000a000000", "0041433538204341", "194e6f7000000000"),
            List.of("4008100000000000", "0041433538204341", "1f00000000000000"))
        .map(
            upload ->
                Script.ofHex(
                    Stream.concat(upload.stream(), Stream.of(download)).toArray(String[]::new)))
        .toList();
  }

  @Override
  protected boolean run(byte[] input) {
    SdoClient client =
        new SdoClient(1, new Node(Script.split(input)), Duration.ofMillis(100), new StillTime());
    try {
      assertThat(client.upload(NAME).length).isLessThanOrEqualTo(4096 + 7);
      client.download(NAME, new byte[10]);
      return true;
    } catch (DeviceException e) {
      assertPrintable(e.getMessage());
      return false;
    }
  }

  private record Node(Deque<byte[]> replies) implements SdoClient.Port {
    @Override
    public void send(CanFrame request) {
      assertThat(request.id()).isEqualTo(0x601);
      assertThat(request.length()).isEqualTo(8);
    }

    @Override
    public @Nullable CanFrame receive(long timeoutNanos) {
      byte[] data = timeoutNanos == 0 ? null : replies.poll();
      return data == null
          ? null
          : CanFrame.of(
              0x581, IntStream.range(0, Math.min(8, data.length)).map(i -> data[i]).toArray());
    }
  }
}
