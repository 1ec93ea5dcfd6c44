/** A slave's mailbox, and the protocols in it: CoE and FoE. */
@NullMarked
package org.encoderua.drivers.ethercat.mailbox;

import org.jspecify.annotations.NullMarked;
