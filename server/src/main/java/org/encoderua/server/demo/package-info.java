/** The real drivers against simulated encoders. */
@NullMarked
package org.encoderua.server.demo;

import org.jspecify.annotations.NullMarked;
