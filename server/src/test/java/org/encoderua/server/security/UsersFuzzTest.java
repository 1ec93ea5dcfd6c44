package org.encoderua.server.security;

import static org.assertj.core.api.Assertions.assertThat;
import static org.encoderua.hostile.Seeds.text;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import net.jqwik.api.PropertyDefaults;
import org.encoderua.hostile.Target;
import org.encoderua.server.storage.StorageException;
import org.encoderua.server.storage.UserText;

/** A refused file is left alone; an accepted one loses no line, and can be read after an edit. */
@PropertyDefaults(tries = 100)
class UsersFuzzTest extends Target {
  @Override
  protected List<byte[]> seeds() {
    String hash = " pbkdf2-sha256:600000:" + "0a".repeat(16) + ":" + "b1".repeat(32);
    return List.of(
        text(
            "encoder-ua-users 1\nann observer"
                + hash
                + " 0\n\nanne engineer"
                + hash
                + " 999999999\n"));
  }

  @Override
  protected boolean run(byte[] input) throws Exception {
    Path path = file("users", input);
    AccountFile file = new AccountFile(path.getParent());
    SortedMap<String, Account> edited = new TreeMap<>();
    try {
      file.edit(
          accounts -> {
            accounts.replaceAll((name, account) -> account.with(Role.OPERATOR, account.password()));
            edited.putAll(accounts);
          });
    } catch (StorageException e) {
      assertPrintable(e.getMessage());
      assertThat(Files.readAllBytes(path)).isEqualTo(input);
      return false;
    }
    assertThat(UserText.decode(input).lines().filter(line -> !line.isBlank()))
        .hasSize(1 + edited.size());
    assertThat(file.read()).isEqualTo(edited);
    return true;
  }
}
