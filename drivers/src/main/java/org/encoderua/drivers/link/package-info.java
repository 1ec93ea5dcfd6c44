/** The wires: what a protocol, or the simulator at the far end, sees of a link. */
@NullMarked
package org.encoderua.drivers.link;

import org.jspecify.annotations.NullMarked;
