/** The contents of a slave's EEPROM: the slave information interface of ETG.2010. */
@NullMarked
package org.encoderua.simulator.ethercat.sii;

import org.jspecify.annotations.NullMarked;
