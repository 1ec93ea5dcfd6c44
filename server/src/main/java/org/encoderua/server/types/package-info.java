/** The types of the address space: the standard ones that we use, and our own. */
@NullMarked
package org.encoderua.server.types;

import org.jspecify.annotations.NullMarked;
