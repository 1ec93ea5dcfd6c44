/** The encoder profile CiA 406, over any SDO channel. */
@NullMarked
package org.encoderua.drivers.cia406;

import org.jspecify.annotations.NullMarked;
