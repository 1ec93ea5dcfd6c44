/** Raw Ethernet on a network interface, through pcap4j. */
@NullMarked
package org.encoderua.drivers.link.ethernet;

import org.jspecify.annotations.NullMarked;
