package org.encoderua.server.faults;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What a fault can break into, and the commands that give the encoder something to lose first. */
enum Procedure {
  START_UP(null),
  /** After a pulled cable. */
  RECONNECT(null, Order.scale(1024), Order.preset(5000)),
  PRESET(Order.preset(40_000), Order.preset(5000)),
  SCALING(Order.scale(512)),
  /** A scaling that erases a preset. */
  RESCALING(Order.scale(512), Order.preset(5000)),
  STORE(Order.STORE, Order.scale(1024), Order.preset(5000)),
  /** A store of a preset alone, whose loss leaves the scaling as it is. */
  STORE_PRESET(Order.STORE, Order.preset(5000)),
  RESTORE(Order.RESTORE, Order.scale(1024), Order.preset(5000), Order.STORE);

  final Optional<Order> order;
  final List<Order> preparation;

  Procedure(@Nullable Order order, Order... preparation) {
    this.order = Optional.ofNullable(order);
    this.preparation = List.of(preparation);
  }
}
