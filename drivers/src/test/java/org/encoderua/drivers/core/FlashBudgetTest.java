package org.encoderua.drivers.core;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;

class FlashBudgetTest {
  @Test
  void refusesPastTheLimitUntilTheOldestWriteIsAMinuteOld() throws Exception {
    ManualTime time = new ManualTime();
    FlashBudget budget = new FlashBudget(2, time);
    budget.spend();
    time.advance(30_000);
    budget.spend();
    time.advance(29_999);
    assertThatThrownBy(budget::spend).hasMessageContaining("flash-writes-per-minute");
    time.advance(1);
    budget.spend();
    assertThatThrownBy(budget::spend).isInstanceOf(DeviceException.class);
  }
}
