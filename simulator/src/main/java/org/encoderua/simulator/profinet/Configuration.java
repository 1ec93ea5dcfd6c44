package org.encoderua.simulator.profinet;

import org.jspecify.annotations.Nullable;

/** The parameters and the offset in RAM, and their ways into effect and into memory. */
final class Configuration {
  private static final long STORE_TIME = 50_000_000;

  private record Store(long done, ParameterSet parameters) {}

  ParameterControl control;
  long preset32;
  long preset64;
  int sensorFormat;

  /** The invented vendor's own record, which has no effect: a time, some flags and a limit. */
  int filter = 0x000A_A5D8;

  /** Its other record: a shift of the position that no parameter shows. */
  int trim;

  private final Board board;
  private final Model model;
  private final Memory memory;
  private Settings written;
  private Settings active;
  private Offset offset;
  private @Nullable Settings fromController;
  private @Nullable Store store;

  Configuration(Board board) {
    this.board = board;
    model = board.model;
    memory = board.memory;
    ParameterSet stored = memory.parameters;
    control = stored.control();
    preset32 = stored.preset32();
    preset64 = stored.preset64();
    sensorFormat = stored.sensorFormat();
    offset = memory.offset;
    written = control.startsFromMemory() ? stored.settings() : Settings.defaults(model);
    active = written;
    // Defaults that only stand in until the controller speaks must not cost the offset.
    if (control.startsFromMemory()) {
      activate();
    }
  }

  Settings written() {
    return written;
  }

  Settings active() {
    return active;
  }

  Scaling scaling() {
    return active.scaling(model);
  }

  long offset() {
    return offset.under(scaling());
  }

  void write(Settings settings) {
    written = settings;
    if (board.has(Quirk.IMMEDIATE_PARAMETERS)) {
      activate();
    }
  }

  void activate() {
    active = written;
    if (board.has(Quirk.KEEPS_OFFSET)) {
      offset = new Offset(offset.counts(), scaling());
    } else if (offset.under(scaling()) == 0) {
      offset = Offset.NONE;
    }
    if (memory.offset.counts() != memory.offset.under(scaling())) {
      memory.offset = Offset.NONE;
      memory.writes++;
    }
  }

  void loadDefaults() {
    board.loads++;
    ParameterSet defaults = ParameterSet.defaults(model);
    if (!control.protectsItselfAndStore()) {
      control = defaults.control();
    }
    preset32 = defaults.preset32();
    preset64 = defaults.preset64();
    sensorFormat = defaults.sensorFormat();
    write(defaults.settings());
  }

  boolean describesSensor(int format) {
    int single = format >> 8;
    int multi = format & 0xFF;
    return (single == ParameterSet.AS_BUILT || single == model.singleTurnBits())
        && (multi == ParameterSet.AS_BUILT || multi == model.multiTurnBits());
  }

  void beginStartup() {
    fromController = null;
  }

  void offer(Settings settings) {
    fromController = settings;
  }

  void endStartup() {
    Settings offered = fromController;
    if (!control.startsFromMemory() && (offered != null || !model.isAc58())) {
      written = offered != null ? offered : Settings.defaults(model);
      activate();
    }
  }

  void setOffset(long counts, boolean nonVolatile) {
    offset = new Offset(counts, scaling());
    if (nonVolatile) {
      memory.offset = offset;
      memory.writes++;
    }
  }

  /** Nothing is stored if the power fails before {@link #storing} ends. */
  void beginStore() {
    board.stores++;
    store =
        new Store(
            board.now + STORE_TIME,
            new ParameterSet(written, control, preset32, preset64, sensorFormat));
  }

  boolean storing() {
    return store != null;
  }

  long advance() {
    if (store != null && board.now >= store.done()) {
      memory.parameters = store.parameters();
      memory.offset = offset;
      memory.writes++;
      store = null;
    }
    return store == null ? Board.NEVER : store.done();
  }
}
