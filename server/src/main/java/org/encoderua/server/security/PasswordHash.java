package org.encoderua.server.security;

import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.crypto.SecretKeyFactory;
import javax.crypto.spec.PBEKeySpec;

/** A salted, slow hash of a password. Its text names the method, so that others can follow. */
public record PasswordHash(int iterations, String salt, String hash) {
  private static final String METHOD = "pbkdf2-sha256";
  private static final int ITERATIONS = 600_000;

  /** Under ten million rounds, so that no line can hold up the log-ins for minutes. */
  private static final Pattern TEXT =
      Pattern.compile(METHOD + ":([1-9][0-9]{0,6}):([0-9a-f]{32}):([0-9a-f]{64})");

  private static final SecureRandom RANDOM = new SecureRandom();

  /** Matches no password, and takes as long as a real one to say so. */
  static final PasswordHash NONE = new PasswordHash(ITERATIONS, "00".repeat(16), "");

  public static PasswordHash of(String password) {
    byte[] salt = new byte[16];
    RANDOM.nextBytes(salt);
    String text = HexFormat.of().formatHex(salt);
    return new PasswordHash(
        ITERATIONS, text, HexFormat.of().formatHex(derive(password, text, ITERATIONS)));
  }

  static Optional<PasswordHash> parse(String text) {
    Matcher match = TEXT.matcher(text);
    return match.matches()
        ? Optional.of(
            new PasswordHash(Integer.parseInt(match.group(1)), match.group(2), match.group(3)))
        : Optional.empty();
  }

  boolean matches(String password) {
    return MessageDigest.isEqual(derive(password, salt, iterations), HexFormat.of().parseHex(hash));
  }

  String text() {
    return METHOD + ":" + iterations + ":" + salt + ":" + hash;
  }

  private static byte[] derive(String password, String salt, int iterations) {
    try {
      PBEKeySpec spec =
          new PBEKeySpec(password.toCharArray(), HexFormat.of().parseHex(salt), iterations, 256);
      return SecretKeyFactory.getInstance("PBKDF2WithHmacSHA256").generateSecret(spec).getEncoded();
    } catch (GeneralSecurityException e) {
      throw new IllegalStateException("this Java lacks PBKDF2", e);
    }
  }
}
