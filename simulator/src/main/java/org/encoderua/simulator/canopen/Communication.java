package org.encoderua.simulator.canopen;

/**
 * The parameters that steer a node's services. A model need not show each in its dictionary.
 *
 * @param guardTime in milliseconds
 * @param heartbeatTime in milliseconds; 0 for none
 */
record Communication(
    Cell syncId,
    Cell emergencyId,
    Cell guardId,
    Cell guardTime,
    Cell lifeTimeFactor,
    Cell heartbeatTime) {

  /** The predefined connection set (4.1.2), with all timers off. */
  static Communication standard(Board board, long syncFlags, long storedTimerBits) {
    Memory memory = board.memory;
    return new Communication(
        memory.communication(syncFlags | 0x80, Memory.STORED),
        memory.communication(0x80L + board.nodeId, Memory.STORED),
        memory.communication((long) ErrorControl.BASE + board.nodeId, Memory.NOT_STORED),
        memory.communication(0, storedTimerBits),
        memory.communication(0, storedTimerBits),
        memory.communication(0, storedTimerBits));
  }
}
