package org.encoderua.server.cli;

import java.io.IOException;
import java.util.Collection;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.encoderua.server.config.ConfigException;
import org.encoderua.server.security.Account;
import org.encoderua.server.security.AccountFile;
import org.encoderua.server.security.PasswordHash;
import org.encoderua.server.security.Role;
import org.encoderua.server.storage.StorageException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "user", description = "Manages accounts. A running server follows within seconds.")
final class UserCommand extends Subcommand {
  private static final int SHORTEST_PASSWORD = 8;
  private static final int LONGEST_PASSWORD = 256;
  private static final String ROLES = "observer, operator or engineer";

  @Command(description = "Adds a user. The password is asked for, or read from standard input.")
  void add(
      @Parameters(paramLabel = "NAME") String name,
      @Option(names = "--role", required = true, paramLabel = "ROLE", description = ROLES)
          String role,
      @Mixin Location location)
      throws ConfigException, StorageException, IOException {
    if (!Account.NAME.matcher(name).matches()) {
      throw badUsage("a name has up to 64 letters, digits, _, ., @ and -");
    }
    AccountFile file = file(location);
    Role given = role(role);
    requireAbsent(file.read(), name);
    Account account = new Account(name, given, newPassword(), 0);
    file.edit(
        accounts -> {
          requireAbsent(accounts, name);
          accounts.put(name, account);
        });
    print("added " + name + " as " + given + " to " + file.path());
  }

  @Command(description = "Lists the users and their roles.")
  void list(@Mixin Location location) throws ConfigException, StorageException {
    AccountFile file = file(location);
    Collection<Account> accounts = file.read().values();
    accounts.forEach(account -> print(account.name() + " " + account.role()));
    if (accounts.isEmpty()) {
      warn("no users in " + file.path());
    }
  }

  @Command(description = "Removes a user, and ends that user's sessions.")
  void remove(@Parameters(paramLabel = "NAME") String name, @Mixin Location location)
      throws ConfigException, StorageException {
    AccountFile file = file(location);
    find(file, file.read(), name);
    file.edit(accounts -> accounts.remove(name));
    print("removed " + name);
  }

  @Command(aliases = "passwd", description = "Sets a new password, and ends that user's sessions.")
  void password(@Parameters(paramLabel = "NAME") String name, @Mixin Location location)
      throws ConfigException, StorageException, IOException {
    AccountFile file = file(location);
    find(file, file.read(), name);
    PasswordHash password = newPassword();
    change(file, name, account -> account.with(account.role(), password));
    print("changed the password of " + name);
  }

  @Command(description = "Gives a user another role.")
  void role(
      @Parameters(index = "0", paramLabel = "NAME") String name,
      @Parameters(index = "1", paramLabel = "ROLE", description = ROLES) String role,
      @Mixin Location location)
      throws ConfigException, StorageException {
    Role given = role(role);
    change(file(location), name, account -> account.with(given, account.password()));
    print(name + " is now " + given);
  }

  private Role role(String name) {
    Role role = Role.byName().getOrDefault(name.toLowerCase(Locale.ROOT), Role.NONE);
    if (role == Role.NONE) {
      throw badUsage("the role must be " + ROLES);
    }
    return role;
  }

  @Command(description = "Ends a lock-out after wrong passwords.")
  void unlock(@Parameters(paramLabel = "NAME") String name, @Mixin Location location)
      throws ConfigException, StorageException {
    change(file(location), name, account -> account.with(account.role(), account.password()));
    print("unlocked " + name);
  }

  private AccountFile file(Location location) throws ConfigException {
    return new AccountFile(location.resolve(this).dataDir());
  }

  private static void change(AccountFile file, String name, UnaryOperator<Account> change)
      throws StorageException {
    find(file, file.read(), name);
    file.edit(accounts -> accounts.put(name, change.apply(find(file, accounts, name))));
  }

  private static Account find(AccountFile file, Map<String, Account> accounts, String name)
      throws StorageException {
    Account account = accounts.get(name);
    if (account == null) {
      throw new StorageException("no user " + name + " in " + file.path() + "; see `user list`");
    }
    return account;
  }

  private static void requireAbsent(Map<String, Account> accounts, String name)
      throws StorageException {
    if (accounts.containsKey(name)) {
      throw new StorageException(name + " exists already; see `user password` and `user role`");
    }
  }

  private PasswordHash newPassword() throws IOException {
    String password = readPassword(true);
    if (password.length() < SHORTEST_PASSWORD || password.length() > LONGEST_PASSWORD) {
      throw badUsage("a password has 8 to 256 characters; nothing was changed");
    }
    return PasswordHash.of(password);
  }
}
