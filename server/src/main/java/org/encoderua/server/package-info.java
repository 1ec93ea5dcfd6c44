/** Puts the server together. */
@NullMarked
package org.encoderua.server;

import org.jspecify.annotations.NullMarked;
