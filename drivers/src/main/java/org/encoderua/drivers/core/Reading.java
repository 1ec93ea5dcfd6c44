package org.encoderua.drivers.core;

import org.jspecify.annotations.Nullable;

/** One signal's value, which is null unless its quality has one. */
public record Reading(Signal signal, Quality quality, @Nullable Object value) {
  public Reading {
    if (!quality.hasValue()) {
      value = null;
    }
  }
}
