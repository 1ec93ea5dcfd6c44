/** A slave's description of itself, the SII, from its EEPROM or from a dump of that. */
@NullMarked
package org.encoderua.drivers.ethercat.sii;

import org.jspecify.annotations.NullMarked;
