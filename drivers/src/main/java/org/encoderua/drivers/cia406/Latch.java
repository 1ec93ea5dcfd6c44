package org.encoderua.drivers.cia406;

import java.time.Instant;

/**
 * When a position was measured.
 *
 * @param nanos the same moment on the timebase
 * @param slack by how many nanoseconds that may be off
 * @param missed the nanoseconds of cycles just left out, where the master's cycle paces the device
 */
public record Latch(Instant time, long nanos, long slack, long missed) {}
