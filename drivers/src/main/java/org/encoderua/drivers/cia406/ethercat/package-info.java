/** The CiA 406 profile on EtherCAT: its configuration, and what it asks of the master. */
@NullMarked
package org.encoderua.drivers.cia406.ethercat;

import org.jspecify.annotations.NullMarked;
