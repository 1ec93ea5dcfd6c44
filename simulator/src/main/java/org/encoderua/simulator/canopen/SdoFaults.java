package org.encoderua.simulator.canopen;

import java.time.Duration;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/** The mishaps that a test has ordered for SDO transfers. They outlast a reset. */
final class SdoFaults {
  final Map<Address, Integer> refusedWrites = new HashMap<>();
  final Set<Address> ignoredWrites = new HashSet<>();
  final Set<Address> lostWriteReplies = new HashSet<>();
  final Map<Address, Duration> delayedReplies = new HashMap<>();
}
