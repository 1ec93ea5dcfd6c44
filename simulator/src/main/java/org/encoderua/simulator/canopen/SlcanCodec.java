package org.encoderua.simulator.canopen;

import java.util.HexFormat;
import java.util.regex.Pattern;
import org.encoderua.drivers.link.CanFrame;
import org.jspecify.annotations.Nullable;

/** Frames as Lawicel's lines, without their ending. */
final class SlcanCodec {
  private static final HexFormat HEX = HexFormat.of().withUpperCase();
  private static final Pattern STANDARD =
      Pattern.compile("[tr][0-7]\\p{XDigit}{2}[0-8]\\p{XDigit}*");
  private static final Pattern EXTENDED =
      Pattern.compile("[TR][01]\\p{XDigit}{7}[0-8]\\p{XDigit}*");

  // Where the length digit stands.
  private static final int STANDARD_LENGTH = 4;
  private static final int EXTENDED_LENGTH = 9;

  private SlcanCodec() {}

  static String format(CanFrame frame) {
    return (frame.remote() ? "r" : "t")
        + HEX.toHexDigits((short) frame.id()).substring(1)
        + frame.length()
        + HEX.formatHex(frame.bytes());
  }

  /** Returns null unless the line is a well-formed frame with an 11-bit identifier. */
  static @Nullable CanFrame parse(String line) {
    if (!STANDARD.matcher(line).matches() || !isComplete(line, STANDARD_LENGTH)) {
      return null;
    }
    long data = 0;
    byte[] bytes = HEX.parseHex(line, STANDARD_LENGTH + 1, line.length());
    for (int i = 0; i < bytes.length; i++) {
      data |= (bytes[i] & 0xFFL) << (8 * i);
    }
    int id = HexFormat.fromHexDigits(line, 1, STANDARD_LENGTH);
    return new CanFrame(id, isRemote(line), line.charAt(STANDARD_LENGTH) - '0', data);
  }

  static boolean isExtendedFrame(String line) {
    return EXTENDED.matcher(line).matches() && isComplete(line, EXTENDED_LENGTH);
  }

  private static boolean isComplete(String line, int lengthAt) {
    int bytes = isRemote(line) ? 0 : line.charAt(lengthAt) - '0';
    return line.length() == lengthAt + 1 + 2 * bytes;
  }

  private static boolean isRemote(String line) {
    return line.charAt(0) == 'r' || line.charAt(0) == 'R';
  }
}
