/** CANopen over EtherCAT (ETG.1000.6, 5.6): an object dictionary and the services on it. */
@NullMarked
package org.encoderua.simulator.ethercat.coe;

import org.jspecify.annotations.NullMarked;
