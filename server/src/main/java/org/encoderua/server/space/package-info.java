/** Nodes at run time: values, monitored items, writes and calls. It knows nothing of encoders. */
@NullMarked
package org.encoderua.server.space;

import org.jspecify.annotations.NullMarked;
