package org.encoderua.simulator.ethercat.coe;

/** The device refuses an access to its object dictionary. */
public final class Refusal extends Exception {
  final AbortCode reason;

  public Refusal(AbortCode reason) {
    super("abort code 0x%08X, %s".formatted(reason.code, reason));
    this.reason = reason;
  }

  public static void unless(boolean condition, AbortCode reason) throws Refusal {
    if (!condition) {
      throw new Refusal(reason);
    }
  }
}
