/** The encoder families: for each, a description and the quirks of its devices. */
@NullMarked
package org.encoderua.drivers.family;

import org.jspecify.annotations.NullMarked;
