package org.encoderua.server.security;

import java.util.Base64;
import java.util.List;
import java.util.regex.Pattern;

/** The text form of keys and certificates (RFC 7468). */
final class Pem {
  private Pem() {}

  static String block(String label, byte[] der) {
    String body = Base64.getMimeEncoder(64, new byte[] {'\n'}).encodeToString(der);
    return "-----BEGIN " + label + "-----\n" + body + "\n-----END " + label + "-----\n";
  }

  /** The content of each block with this label. Throws IllegalArgumentException if damaged. */
  static List<byte[]> blocks(String text, String label) {
    return Pattern.compile("-----BEGIN " + label + "-----([A-Za-z0-9+/=\\s]*+)-----END ")
        .matcher(text)
        .results()
        .map(match -> Base64.getMimeDecoder().decode(match.group(1)))
        .toList();
  }
}
