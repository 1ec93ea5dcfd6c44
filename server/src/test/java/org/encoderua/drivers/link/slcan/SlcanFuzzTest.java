package org.encoderua.drivers.link.slcan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.encoderua.hostile.Seeds.text;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.encoderua.drivers.link.CanFrame;
import org.encoderua.hostile.Target;

class SlcanFuzzTest extends Target {
  @Override
  protected List<byte[]> seeds() {
    return List.of(
        text("V1013\r\rz\rt18A4F4010000\rr70A1\r\007t58A843046000F40100001A2B\r\n"),
        text("T1234567820102\rR123456780\rt0000\rF00\rZ\r"));
  }

  @Override
  protected boolean run(byte[] input) {
    List<Object> heard = decode(List.of(input));
    assertThat(
            decode(IntStream.range(0, input.length).mapToObj(i -> new byte[] {input[i]}).toList()))
        .as("byte by byte")
        .isEqualTo(heard);
    List<Object> frames = heard.stream().filter(CanFrame.class::isInstance).toList();
    assertThat(decode(frames.stream().map(frame -> SlcanCodec.encode((CanFrame) frame)).toList()))
        .isEqualTo(frames);
    return !frames.isEmpty();
  }

  private static List<Object> decode(List<byte[]> pieces) {
    List<Object> heard = new ArrayList<>();
    SlcanCodec codec =
        new SlcanCodec(
            new SlcanCodec.Listener() {
              @Override
              public void frame(CanFrame frame) {
                heard.add(frame);
              }

              @Override
              public void accepted() {
                heard.add(true);
              }

              @Override
              public void refused() {
                heard.add(false);
              }

              @Override
              public void other(String line) {
                assertThat(line).hasSizeLessThanOrEqualTo(128);
                heard.add(line);
              }
            });
    pieces.forEach(codec::decode);
    return heard;
  }
}
