package org.encoderua.server.space;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Proxy;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import org.eclipse.milo.opcua.sdk.server.items.DataItem;
import org.eclipse.milo.opcua.stack.core.types.builtin.DataValue;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;
import org.eclipse.milo.opcua.stack.core.types.builtin.Variant;
import org.eclipse.milo.opcua.stack.core.types.structured.ReadValueId;
import org.encoderua.server.rig.StillTime;
import org.junit.jupiter.api.Test;

class WatchTest {
  @Test
  void anIntervalShorterThanABatchGetsItsShareOfTheBatch() {
    List<Object> delivered = new ArrayList<>();
    DataItem item =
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
    StillTime time = new StillTime();
    ScheduledExecutorService timer = new ScheduledThreadPoolExecutor(0, task -> null);
    Watch watch = new Watch(item, timer, time);

    for (int batch = 0; batch < 2; batch++) {
      time.pause(Duration.ofMillis(10));
      for (int i = 0; i < 10; i++) {
        watch.offer(new DataValue(new Variant(10 * batch + i)), (9 - i) * 1_000_000L);
      }
    }

    assertThat(delivered).containsExactly(0, 2, 5, 8, 11, 14, 17);
  }
}
