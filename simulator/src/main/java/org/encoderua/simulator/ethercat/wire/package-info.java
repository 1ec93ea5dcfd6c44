/** The byte order and the states, which every layer of a simulated slave uses. */
@NullMarked
package org.encoderua.simulator.ethercat.wire;

import org.jspecify.annotations.NullMarked;
