package org.encoderua.drivers.link.socketcan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.encoderua.hostile.Seeds.hex;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.encoderua.drivers.core.CanController;
import org.encoderua.hostile.Target;

/** An error frame's classes and data, and then the kernel's answer over netlink. */
class SocketCanFuzzTest extends Target {
  private static final int ERROR_FRAME = 12;

  @Override
  protected List<byte[]> seeds() {
    return List.of(
        hex(
            """
            2c020000 0014001900008060
            64000000 1000 0000 00000000 00000000  0000 1801 03000000 c1000400 00000000
            0900 0300 63616e3000000000  4000 1200 0800 0100 63616e00  3400 0280
            0c00 0100 20a10700 6b030000  0800 0400 01000000  0c00 0500 ff000000 02000000
            0800 0600 64000000  0800 0800 6000 0501
            """));
  }

  @Override
  protected boolean run(byte[] input) {
    if (input.length < ERROR_FRAME) {
      return false;
    }
    ByteBuffer in = ByteBuffer.wrap(input).order(ByteOrder.LITTLE_ENDIAN);
    CanController controller = new CanController();
    ErrorFrames.apply(in.getInt(), in.getLong(), controller);
    Optional<CanInterface> found = CanInterface.read(in.slice().order(in.order()));
    Optional<CanController.Errors> errors = found.flatMap(CanInterface::errors);
    for (CanController.Errors each :
        Stream.concat(controller.errors().stream(), errors.stream()).toList()) {
      assertThat(each.receive()).isBetween(0, 255);
      assertThat(each.transmit()).isBetween(0, 255);
    }
    return errors.isPresent();
  }
}
