package org.encoderua.server.storage;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;

/** Reads a text file in whichever encoding an editor has saved it. */
public final class UserText {
  private static final Charset WINDOWS_1252 = Charset.forName("windows-1252");

  private UserText() {}

  public static String read(Path file, int mostBytes) throws StorageException {
    return decode(readBytes(file, mostBytes));
  }

  public static byte[] readBytes(Path file, int mostBytes) throws StorageException {
    try (InputStream in = Files.newInputStream(file)) {
      byte[] bytes = in.readNBytes(mostBytes + 1);
      if (bytes.length > mostBytes) {
        throw new StorageException(
            file + " is larger than " + mostBytes / 1024 + " KiB; is it the right file?");
      }
      return bytes;
    } catch (IOException e) {
      throw new StorageException("read", file, e);
    }
  }

  /** Returns the text without a byte-order mark, and with every line ended by a line feed. */
  public static String decode(byte[] bytes) {
    String text = new String(bytes, charsetOf(bytes));
    return text.replaceAll("(?m)^\uFEFF+", "").replace("\r\n", "\n").replace('\r', '\n');
  }

  /** Our files begin with an ASCII character, whose zero bytes give a wide encoding away. */
  private static Charset charsetOf(byte[] bytes) {
    String start = HexFormat.of().formatHex(bytes, 0, Math.min(4, bytes.length));
    if (start.matches("fffe0000|..000000")) {
      return Charset.forName("UTF-32LE");
    }
    if (start.matches("0000feff|000000..")) {
      return Charset.forName("UTF-32BE");
    }
    if (start.matches("(fffe|..00).*")) {
      return StandardCharsets.UTF_16LE;
    }
    if (start.matches("(feff|00..).*")) {
      return StandardCharsets.UTF_16BE;
    }
    try {
      StandardCharsets.UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes));
      return StandardCharsets.UTF_8;
    } catch (CharacterCodingException e) {
      return start.startsWith("efbbbf") ? StandardCharsets.UTF_8 : WINDOWS_1252;
    }
  }
}
