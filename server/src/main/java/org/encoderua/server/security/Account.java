package org.encoderua.server.security;

import java.util.regex.Pattern;

/**
 * A user.
 *
 * @param revision rises with each change, which ends a lock-out
 */
public record Account(String name, Role role, PasswordHash password, int revision) {
  public static final Pattern NAME = Pattern.compile("[\\p{L}0-9_][\\p{L}0-9_.@-]{0,63}");

  public Account with(Role newRole, PasswordHash newPassword) {
    return new Account(name, newRole, newPassword, revision + 1);
  }
}
