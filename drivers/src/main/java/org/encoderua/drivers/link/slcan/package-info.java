/** CAN through a serial adapter that speaks Lawicel's ASCII protocol. */
@NullMarked
package org.encoderua.drivers.link.slcan;

import org.jspecify.annotations.NullMarked;
