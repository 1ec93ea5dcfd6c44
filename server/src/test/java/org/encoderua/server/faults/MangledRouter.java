package org.encoderua.server.faults;

import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import org.encoderua.simulator.ads.Request;
import org.encoderua.simulator.ads.SimulatedRouter;

/** The faults of ADS: a request or a response that is late or never comes, and a cut connection. */
final class MangledRouter implements SimulatedRouter.Interference {
  /** What a router answers when its own way to the device has timed out. */
  private static final int DEVICE_TIMEOUT = 0x719;

  private final Segment segment;
  private final int victimsPort;
  private final Runnable hangUp;
  private final Set<Request> lost = ConcurrentHashMap.newKeySet();

  MangledRouter(Segment segment, int victimsPort, Runnable hangUp) {
    this.segment = segment;
    this.victimsPort = victimsPort;
    this.hangUp = hangUp;
  }

  @Override
  public int before(Request request) throws InterruptedException {
    if (passes(request, false)) {
      return 0;
    }
    lost.add(request);
    return DEVICE_TIMEOUT;
  }

  @Override
  public boolean after(Request request) throws InterruptedException {
    segment.look();
    return !lost.remove(request) && passes(request, true);
  }

  private boolean passes(Request request, boolean inbound) throws InterruptedException {
    Optional<String> step =
        request.port() == victimsPort ? Optional.of(request.toString()) : Optional.empty();
    Fault fault = segment.mangler.fate(step, inbound).orElse(null);
    if (fault == Fault.DELAYED) {
      TimeUnit.NANOSECONDS.sleep(segment.mangler.delayNanos());
    }
    if (segment.linkIsDown()) {
      hangUp.run();
      return false;
    }
    return fault != Fault.LOST;
  }
}
