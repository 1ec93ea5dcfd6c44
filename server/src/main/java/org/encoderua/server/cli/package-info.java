/** The command line. */
@NullMarked
package org.encoderua.server.cli;

import org.jspecify.annotations.NullMarked;
