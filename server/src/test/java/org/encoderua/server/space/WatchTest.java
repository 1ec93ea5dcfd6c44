package org.encoderua.server.space;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Proxy;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Delayed;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import org.eclipse.milo.opcua.sdk.server.items.DataItem;
import org.eclipse.milo.opcua.stack.core.types.builtin.DataValue;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;
import org.eclipse.milo.opcua.stack.core.types.builtin.Variant;
import org.eclipse.milo.opcua.stack.core.types.structured.ReadValueId;
import org.encoderua.server.rig.StillTime;
import org.junit.jupiter.api.Test;

class WatchTest {
  private final List<Object> delivered = new ArrayList<>();
  private final DataItem item =
      (DataItem)
          Proxy.newProxyInstance(
              getClass().getClassLoader(),
              new Class<?>[] {DataItem.class},
              (proxy, method, arguments) ->
                  switch (method.getName()) {
                    case "getSamplingInterval" -> 3.0;
                    case "getReadValueId" -> new ReadValueId(NodeId.NULL_VALUE, null, null, null);
                    default -> delivered.add(((DataValue) arguments[0]).value().value());
                  });
  private final StillTime time = new StillTime();
  private final ScheduledThreadPoolExecutor timer =
      new ScheduledThreadPoolExecutor(0, task -> null);
  private final Watch watch = new Watch(item, timer, time);

  @Test
  void aStepOfTheClockWithinABatchHoldsNoValueBackForLong() {
    watch.offer(new DataValue(new Variant(1)), 0);
    watch.offer(new DataValue(new Variant(2)), Duration.ofHours(1).toNanos());

    assertThat(((Delayed) timer.getQueue().element()).getDelay(TimeUnit.MILLISECONDS))
        .isLessThanOrEqualTo(3);
  }

  @Test
  void anIntervalShorterThanABatchGetsItsShareOfTheBatch() {
    for (int batch = 0; batch < 2; batch++) {
      time.pause(Duration.ofMillis(10));
      for (int i = 0; i < 10; i++) {
        watch.offer(new DataValue(new Variant(10 * batch + i)), (9 - i) * 1_000_000L);
      }
    }

    assertThat(delivered).containsExactly(0, 2, 5, 8, 11, 14, 17);
  }
}
