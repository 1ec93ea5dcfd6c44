package org.encoderua.drivers.cia406;

import java.time.Instant;

/**
 * When a position was measured.
 *
 * @param nanos the same moment on the timebase
 * @param slack by how many nanoseconds that may be off
 */
public record Latch(Instant time, long nanos, long slack) {}
