package org.encoderua.server.security;

import org.eclipse.milo.opcua.sdk.server.Session;
import org.eclipse.milo.opcua.sdk.server.identity.AbstractUsernameIdentityValidator;
import org.eclipse.milo.opcua.sdk.server.identity.AnonymousIdentityValidator;
import org.eclipse.milo.opcua.sdk.server.identity.CompositeValidator;
import org.eclipse.milo.opcua.sdk.server.identity.DefaultUsernameIdentity;
import org.eclipse.milo.opcua.sdk.server.identity.Identity;
import org.eclipse.milo.opcua.sdk.server.identity.IdentityValidator;
import org.jspecify.annotations.Nullable;

/** Logs sessions in, and tells their roles. */
public final class Users {
  private final Accounts accounts;
  private final Role anonymousRole;

  public Users(Accounts accounts, Role anonymousRole) {
    this.accounts = accounts;
    this.anonymousRole = anonymousRole;
  }

  public static String nameOf(Session session) {
    return session.getIdentity() instanceof Identity.UsernameIdentity user
        ? user.getUsername()
        : "anonymous";
  }

  public Role roleOf(Session session) {
    Identity identity = session.getIdentity();
    if (identity instanceof Identity.AnonymousIdentity) {
      return anonymousRole;
    }
    return identity != null && identity.getUserData() instanceof Account account
        ? accounts.roleOf(account)
        : Role.NONE;
  }

  public IdentityValidator validator() {
    IdentityValidator passwords = new PasswordValidator();
    return anonymousRole == Role.NONE
        ? passwords
        : new CompositeValidator(passwords, AnonymousIdentityValidator.INSTANCE);
  }

  private final class PasswordValidator extends AbstractUsernameIdentityValidator {
    @Override
    protected Identity.@Nullable UsernameIdentity authenticateUsernamePassword(
        Session session, String name, String password) {
      return accounts.logIn(name, password).map(Users::identityOf).orElse(null);
    }
  }

  private static Identity.UsernameIdentity identityOf(Account account) {
    Identity.UsernameIdentity identity = new DefaultUsernameIdentity(account.name());
    identity.setUserData(account);
    return identity;
  }
}
