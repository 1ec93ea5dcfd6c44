package org.encoderua.server.limits;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.UInteger;

/** What one subscription holds. */
final class Account {
  private final Map<UInteger, Charge> items = new HashMap<>();
  private final Multiset<Charge.Target> targets = HashMultiset.create();
  private Amount amount = Amount.SUBSCRIPTION;

  Amount amount() {
    return amount;
  }

  int itemsOn(Charge.Target target) {
    return targets.count(target);
  }

  Optional<Charge> chargeOf(UInteger item) {
    return Optional.ofNullable(items.get(item));
  }

  void put(UInteger item, Charge charge) {
    remove(item);
    items.put(item, charge);
    targets.add(charge.target());
    amount = amount.plus(charge.amount());
  }

  void remove(UInteger item) {
    Charge charge = items.remove(item);
    if (charge != null) {
      targets.remove(charge.target());
      amount = amount.minus(charge.amount());
    }
  }
}
