/** Shows the drivers' encoders and buses as nodes. */
@NullMarked
package org.encoderua.server.model;

import org.jspecify.annotations.NullMarked;
