/** What clients may take of the server: connections, requests, subscriptions and their memory. */
@NullMarked
package org.encoderua.server.limits;

import org.jspecify.annotations.NullMarked;
