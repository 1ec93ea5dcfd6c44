/**
 * CANopen encoders, the bus they stand on, and an SLCAN adapter in front of it.
 *
 * <p>Bare section numbers refer to Hengstler's manual 2 565 392, "ACURO industry with CANopen".
 * Times are nanoseconds unless a name says otherwise.
 */
@NullMarked
package org.encoderua.simulator.canopen;

import org.jspecify.annotations.NullMarked;
