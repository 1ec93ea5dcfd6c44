package org.encoderua.drivers.canopen;

import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Consumer;
import org.encoderua.drivers.link.CanFrame;

/** Who gets the frames of each identifier. An identifier has one owner, so no data are mixed up. */
final class Routes {
  private record Route(int nodeId, boolean fixed, Consumer<CanFrame> receiver) {}

  private final AtomicReferenceArray<Route> routes =
      new AtomicReferenceArray<>(CanFrame.MAX_ID + 1);

  /** Routes an identifier that follows from the node's number, for good. */
  void fix(int id, int nodeId, Consumer<CanFrame> receiver) {
    routes.set(id, new Route(nodeId, true, receiver));
  }

  /** Routes an identifier until it is released, unless another object has it. */
  synchronized boolean claim(int id, int nodeId, Consumer<CanFrame> receiver) {
    Route present = routes.get(id);
    if (present == null) {
      routes.set(id, new Route(nodeId, false, receiver));
    }
    return present == null;
  }

  synchronized void release(int nodeId) {
    for (int id = 0; id < routes.length(); id++) {
      Route route = routes.get(id);
      if (route != null && route.nodeId() == nodeId && !route.fixed()) {
        routes.set(id, null);
      }
    }
  }

  /** The node that has an identifier, or 0. */
  int owner(int id) {
    Route route = routes.get(id);
    return route == null ? 0 : route.nodeId();
  }

  void deliver(CanFrame frame) {
    Route route = routes.get(frame.id());
    if (route != null && !frame.remote()) {
      route.receiver().accept(frame);
    }
  }
}
