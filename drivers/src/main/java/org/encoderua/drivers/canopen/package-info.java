/** A CANopen master (CiA 301) over any CAN link. It knows no device profile. */
@NullMarked
package org.encoderua.drivers.canopen;

import org.jspecify.annotations.NullMarked;
