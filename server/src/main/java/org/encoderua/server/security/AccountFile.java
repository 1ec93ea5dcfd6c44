package org.encoderua.server.security;

import com.google.common.primitives.Ints;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.encoderua.server.storage.AtomicFile;
import org.encoderua.server.storage.StorageException;
import org.encoderua.server.storage.UserText;

/** The accounts on disk, one a line. The command line changes the file, and a server follows it. */
public final class AccountFile {
  private static final String HEADER = "encoder-ua-users 1";
  private static final int MOST_BYTES = 1 << 20;

  /** A change to the accounts, by name. */
  @FunctionalInterface
  public interface Edit {
    void apply(SortedMap<String, Account> accounts) throws StorageException;
  }

  private final Path directory;
  private final Path file;

  public AccountFile(Path dataDir) {
    directory = dataDir;
    file = dataDir.resolve("users");
  }

  public Path path() {
    return file;
  }

  public SortedMap<String, Account> read() throws StorageException {
    SortedMap<String, Account> accounts = new TreeMap<>();
    if (Files.notExists(file)) {
      return accounts;
    }
    List<String> lines = UserText.read(file, MOST_BYTES).lines().map(String::strip).toList();
    if (lines.isEmpty() || !lines.get(0).equals(HEADER)) {
      throw new StorageException(
          file + " is damaged, or from a newer encoder-ua; upgrade, or restore it from a backup");
    }
    for (int i = 1; i < lines.size(); i++) {
      if (!lines.get(i).isEmpty()) {
        Account account = parse(lines.get(i), i + 1);
        if (accounts.putIfAbsent(account.name(), account) != null) {
          throw new StorageException(
              file + ":" + (i + 1) + " names a user for the second time; delete one of the lines");
        }
      }
    }
    return accounts;
  }

  private Account parse(String line, int number) throws StorageException {
    String[] fields = line.split("\\s+", -1);
    if (fields.length == 4 && Account.NAME.matcher(fields[0]).matches()) {
      Role role = Role.byName().get(fields[1]);
      Optional<PasswordHash> password = PasswordHash.parse(fields[2]);
      Integer revision = Ints.tryParse(fields[3]);
      if (role != null && password.isPresent() && revision != null) {
        return new Account(fields[0], role, password.get(), revision);
      }
    }
    throw new StorageException(
        file + ":" + number + " is damaged; delete the line, and add that user again");
  }

  /** Changes the file under a lock, so that two commands at once both take effect. */
  public void edit(Edit edit) throws StorageException {
    try {
      AtomicFile.createDirectories(directory);
      Path lockFile = directory.resolve("users.lock");
      try (FileChannel lock =
          FileChannel.open(lockFile, StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
        AtomicFile.giveToOwnerOfDirectory(lockFile);
        lock.lock();
        SortedMap<String, Account> accounts = read();
        edit.apply(accounts);
        StringBuilder text = new StringBuilder(HEADER + "\n");
        for (Account each : accounts.values()) {
          text.append(each.name() + " " + each.role() + " " + each.password().text());
          text.append(" " + each.revision() + "\n");
        }
        AtomicFile.writePrivate(file, text.toString().getBytes(StandardCharsets.UTF_8));
      }
    } catch (IOException e) {
      throw new StorageException("write", file, e);
    }
  }
}
