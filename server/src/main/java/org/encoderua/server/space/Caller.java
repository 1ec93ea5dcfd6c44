package org.encoderua.server.space;

import org.eclipse.milo.opcua.sdk.server.Session;
import org.eclipse.milo.opcua.stack.core.StatusCodes;
import org.eclipse.milo.opcua.stack.core.UaException;
import org.encoderua.server.security.Role;
import org.encoderua.server.security.Users;

/** Who makes a write or a call. */
public record Caller(Session session, Role role) {
  public String name() {
    return Users.nameOf(session);
  }

  void require(Role needed) throws UaException {
    if (!role.includes(needed)) {
      throw new UaException(StatusCodes.Bad_UserAccessDenied, "this needs the role " + needed);
    }
  }
}
