/** EtherCAT's frames, and the registers of a slave controller. */
@NullMarked
package org.encoderua.drivers.ethercat.wire;

import org.jspecify.annotations.NullMarked;
