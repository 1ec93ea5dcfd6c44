/** What all simulated encoders share, whatever their bus. */
@NullMarked
package org.encoderua.simulator;

import org.jspecify.annotations.NullMarked;
