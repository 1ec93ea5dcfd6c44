package org.encoderua.drivers.ethercat.wire;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import org.encoderua.drivers.link.EthernetLink;
import org.encoderua.hostile.Seeds;
import org.encoderua.hostile.Target;

class EthercatFrameFuzzTest extends Target {
  @Override
  protected List<byte[]> seeds() throws Exception {
    return Seeds.variety(Seeds.traffic("ethercat-ac58"), 8);
  }

  @Override
  protected boolean run(byte[] input) {
    Optional<String> whole = Frame.read(input, input.length).map(EthercatFrameFuzzTest::describe);
    for (int cut = 1; cut <= input.length; cut *= 2) {
      Frame.read(input, input.length - cut)
          .ifPresent(frame -> assertThat(whole).as("cut off").contains(describe(frame)));
    }
    if (whole.isPresent() && input.length <= EthernetLink.MAX_FRAME) {
      byte[] again = new byte[EthernetLink.MAX_FRAME];
      int length = Frame.read(input, input.length).orElseThrow().write(again);
      assertThat(Frame.read(again, length).map(EthercatFrameFuzzTest::describe)).isEqualTo(whole);
    }
    return whole.isPresent();
  }

  private static String describe(Frame frame) {
    return frame.source()
        + " "
        + frame.index()
        + frame.datagrams().stream()
            .map(
                each ->
                    List.of(
                        each.service(),
                        each.address(),
                        HexFormat.of().formatHex(each.data()),
                        each.workingCounter()))
            .toList();
  }
}
