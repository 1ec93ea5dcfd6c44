package org.encoderua.drivers.ethercat.sii;

import static org.assertj.core.api.Assertions.assertThat;
import static org.encoderua.hostile.Seeds.hex;

import java.util.List;
import java.util.stream.Stream;
import org.encoderua.hostile.PublicFileTarget;

class SiiFuzzTest extends PublicFileTarget {
  @Override
  protected List<byte[]> seeds() {
    return List.of(
        hex(
            "0000000000000000 0000000000003000 ec000000 00020000 01000000 07000000"
                + "0000000000000000 0010800080108000 0010800080108000 0c00"
                + "00".repeat(66)
                + "0f00 0100"
                + "0a00 0500 02 03456e63 0441433538  1e00 0400 0000010200230100"
                + "2900 1000 0010800026000101 8010800022000102 0011000064000103 0014040020000104"
                + "3200 0800 001a010300000000 0460000007200000  3300 0400 0016000200000000 ffff"));
  }

  @Override
  protected List<String> publicFiles() {
    return List.of("ethercat/sii/akd.hex", "ethercat/sii/el2262.bin", "ethercat/sii/ek1100.hex");
  }

  @Override
  protected boolean run(byte[] input) throws Exception {
    Sii sii =
        Sii.read(
            (word, count) -> {
              assertThat(word + count).as("the last word asked for").isLessThanOrEqualTo(0x1_0000);
              return Words.of(input).read(word, count);
            });
    assertPrintable(sii.toString());
    for (Sii.Mailboxes boxes :
        Stream.concat(sii.mailbox().stream(), sii.bootMailbox().stream()).toList()) {
      assertThat(boxes.requests().length()).isBetween(16, 1486);
      assertThat(boxes.replies().length()).isBetween(16, 1486);
    }
    assertThat(sii.inputs()).allMatch(channel -> channel.number() < 16);
    return !sii.name().isEmpty() && !sii.pdos().isEmpty();
  }
}
