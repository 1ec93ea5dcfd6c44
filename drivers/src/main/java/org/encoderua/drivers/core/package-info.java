/** All that the server sees of the drivers. */
@NullMarked
package org.encoderua.drivers.core;

import org.jspecify.annotations.NullMarked;
