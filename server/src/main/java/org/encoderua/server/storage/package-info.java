/** The files that the server keeps. */
@NullMarked
package org.encoderua.server.storage;

import org.jspecify.annotations.NullMarked;
