/** The parts of CiA 301 that do not depend on CAN: objects, their transfer, and their mapping. */
@NullMarked
package org.encoderua.drivers.sdo;

import org.jspecify.annotations.NullMarked;
