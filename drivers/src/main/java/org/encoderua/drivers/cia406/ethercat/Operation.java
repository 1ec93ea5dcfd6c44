package org.encoderua.drivers.cia406.ethercat;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.Optional;
import org.encoderua.drivers.sdo.Address;

/**
 * How one encoder is run on its line.
 *
 * @param sync absent to leave it as the device has it
 * @param pdo absent to leave the choice to the family
 */
public record Operation(Duration cycle, Optional<Sync> sync, Optional<Integer> pdo) {
  public static final Address ASSIGNED_PDO = new Address(0x1C13, 1);

  public boolean is(Sync mode) {
    return sync.equals(Optional.of(mode));
  }

  Operation withPdo(Optional<Integer> other) {
    return new Operation(cycle, sync, other);
  }

  /** Without a choice of the user's, the family's. */
  Operation orSync(Optional<Sync> usual) {
    return new Operation(cycle, sync.or(() -> usual), pdo);
  }

  /** As users write it. */
  public String cycleText() {
    BigDecimal micros = BigDecimal.valueOf(cycle.toNanos(), 3);
    return cycle.toMillis() > 0
        ? micros.movePointLeft(3).stripTrailingZeros().toPlainString() + " ms"
        : micros.stripTrailingZeros().toPlainString() + " µs";
  }
}
