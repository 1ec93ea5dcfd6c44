/** Wires the drivers together. */
@NullMarked
package org.encoderua.drivers;

import org.jspecify.annotations.NullMarked;
