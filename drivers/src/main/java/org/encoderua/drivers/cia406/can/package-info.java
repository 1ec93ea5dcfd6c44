/** CiA 406 encoders on a CANopen bus: where the profile meets the master. */
@NullMarked
package org.encoderua.drivers.cia406.can;

import org.jspecify.annotations.NullMarked;
