/** Who may connect, and what they may do: accounts, roles and certificates. */
@NullMarked
package org.encoderua.server.security;

import org.jspecify.annotations.NullMarked;
