package org.encoderua.simulator.canopen;

/** The device refuses an access to its object dictionary. */
final class Refusal extends Exception {
  final int abortCode;

  Refusal(AbortCode reason) {
    super("abort code 0x%08X, %s".formatted(reason.code, reason));
    this.abortCode = reason.code;
  }

  Refusal(int abortCode) {
    super("abort code 0x%08X".formatted(abortCode));
    this.abortCode = abortCode;
  }
}
