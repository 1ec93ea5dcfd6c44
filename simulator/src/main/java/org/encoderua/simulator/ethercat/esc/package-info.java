/**
 * The EtherCAT slave controller: the chip that works on frames as they pass, with the registers of
 * section II of Beckhoff's data sheet. Times are nanoseconds. Nothing here is thread-safe.
 */
@NullMarked
package org.encoderua.simulator.ethercat.esc;

import org.jspecify.annotations.NullMarked;
