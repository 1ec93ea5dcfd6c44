package org.encoderua.server.security;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class HostileUsersTest {
  @TempDir Path directory;

  private static String line(String role, int rounds, int revision) {
    return "ann %s pbkdf2-sha256:%d:%s:%s %d\n"
        .formatted(role, rounds, "0a".repeat(16), "b1".repeat(32), revision);
  }

  private AccountFile with(String lines) throws IOException {
    Files.writeString(directory.resolve("users"), "encoder-ua-users 1\n" + lines);
    return new AccountFile(directory);
  }

  @Test
  void aSecondLineDoesNotSilentlyReplaceAUser() {
    assertThatThrownBy(() -> with(line("observer", 1, 0) + line("engineer", 1, 0)).read())
        .hasMessageContaining("users:3 names a user for the second time");
  }

  @Test
  void endlessRoundsAreRefused() {
    assertThatThrownBy(() -> with(line("observer", 99_999_999, 0)).read())
        .hasMessageContaining("users:2 is damaged");
  }

  @ParameterizedTest
  @ValueSource(ints = {999_999_999, Integer.MAX_VALUE})
  void noRevisionMakesAnEditSpoilTheFile(int revision) throws Exception {
    AccountFile file = with(line("observer", 1, revision));
    file.edit(all -> all.replaceAll((name, old) -> old.with(Role.OPERATOR, old.password())));
    assertThat(file.read().get("ann").role()).isEqualTo(Role.OPERATOR);
  }
}
