package org.encoderua.simulator.ethercat;

import java.util.ArrayList;
import java.util.List;
import org.encoderua.simulator.ethercat.coe.Cell;

/** A device's parameters in RAM, and the non-volatile copies of those that have one. */
final class Memory {
  /** One parameter. */
  static final class Parameter implements Cell {
    private final long factory;
    private long value;
    private long stored;

    private Parameter(long factory) {
      this.factory = factory;
      this.value = factory;
      this.stored = factory;
    }

    @Override
    public long get() {
      return value;
    }

    @Override
    public void set(long newValue) {
      value = newValue;
    }

    /** Sets the value, and says whether that changed it. */
    boolean change(long newValue) {
      boolean differs = value != newValue;
      value = newValue;
      return differs;
    }

    void storeDefault() {
      stored = factory;
    }
  }

  private final List<Parameter> all = new ArrayList<>();
  private final List<Parameter> storable = new ArrayList<>();
  private int writes;

  Parameter storable(long factory) {
    Parameter parameter = unstored(factory);
    storable.add(parameter);
    return parameter;
  }

  /** A parameter that storing all parameters leaves out. */
  Parameter unstored(long factory) {
    Parameter parameter = new Parameter(factory);
    all.add(parameter);
    return parameter;
  }

  void load() {
    all.forEach(parameter -> parameter.value = parameter.stored);
  }

  void loadDefaults() {
    all.forEach(parameter -> parameter.value = parameter.factory);
  }

  boolean differsFromStored() {
    return storable.stream().anyMatch(parameter -> parameter.value != parameter.stored);
  }

  void storeAll() {
    store(storable);
  }

  void storeAllDefaults() {
    storable.forEach(Parameter::storeDefault);
  }

  void store(List<Parameter> parameters) {
    parameters.forEach(parameter -> parameter.stored = parameter.value);
    writes++;
  }

  int writes() {
    return writes;
  }
}
