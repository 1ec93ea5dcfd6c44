package org.encoderua.server.limits;

import java.util.function.LongBinaryOperator;
import java.util.function.ToLongFunction;

/** So much of each thing that subscriptions hold. The bytes are those of full queues. */
record Amount(long subscriptions, long items, long valueBytes, long eventBytes) {
  static final Amount NONE = new Amount(0, 0, 0, 0);
  static final Amount SUBSCRIPTION = new Amount(1, 0, 0, 0);

  static Amount of(Budget budget, ToLongFunction<Quota> measure) {
    return new Amount(
        measure.applyAsLong(budget.subscriptions()),
        measure.applyAsLong(budget.items()),
        measure.applyAsLong(budget.valueBytes()),
        measure.applyAsLong(budget.eventBytes()));
  }

  /** How much more a session may take. */
  static Amount room(Budget budget, Amount own, Amount others) {
    return new Amount(
        budget.subscriptions().room(own.subscriptions, others.subscriptions),
        budget.items().room(own.items, others.items),
        budget.valueBytes().room(own.valueBytes, others.valueBytes),
        budget.eventBytes().room(own.eventBytes, others.eventBytes));
  }

  Amount plus(Amount other) {
    return with(other, Long::sum);
  }

  Amount minus(Amount other) {
    return with(other, (mine, theirs) -> mine - theirs);
  }

  Amount atMost(Amount other) {
    return with(other, Math::min);
  }

  boolean covers(Amount other) {
    return other.atMost(this).equals(other);
  }

  private Amount with(Amount other, LongBinaryOperator each) {
    return new Amount(
        each.applyAsLong(subscriptions, other.subscriptions),
        each.applyAsLong(items, other.items),
        each.applyAsLong(valueBytes, other.valueBytes),
        each.applyAsLong(eventBytes, other.eventBytes));
  }
}
