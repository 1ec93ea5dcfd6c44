/** An EtherCAT master, which knows nothing of encoders. */
@NullMarked
package org.encoderua.drivers.ethercat;

import org.jspecify.annotations.NullMarked;
