/** Reads and checks the configuration file. */
@NullMarked
package org.encoderua.server.config;

import org.jspecify.annotations.NullMarked;
