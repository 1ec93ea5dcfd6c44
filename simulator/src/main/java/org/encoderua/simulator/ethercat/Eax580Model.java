package org.encoderua.simulator.ethercat;

import java.util.List;
import java.util.Set;
import org.encoderua.simulator.ethercat.coe.AbortCode;
import org.encoderua.simulator.ethercat.coe.DataType;
import org.encoderua.simulator.ethercat.coe.DictionaryObject;
import org.encoderua.simulator.ethercat.coe.Writable;
import org.encoderua.simulator.ethercat.esc.Chip;
import org.encoderua.simulator.ethercat.sii.Identity;
import org.encoderua.simulator.ethercat.sii.MailboxLayout;
import org.encoderua.simulator.ethercat.wire.AlState;

/** The EAx580's communication objects, and its rules for cycles, storing and restoring. */
final class Eax580Model extends Model {
  private static final long VENDOR = 0xEC;
  private static final long OPTICAL_PRODUCT = 0x200;
  private static final long MAGNETIC_PRODUCT = 0x300;
  private static final Chip CHIP = new Chip(0x90, 8, 8, Chip.Clock.BITS_64, 8, 480);
  private static final MailboxLayout MAILBOX = new MailboxLayout(0x1000, 0x1100, 256);
  private static final MailboxLayout BOOT_MAILBOX = new MailboxLayout(0x1000, 0x1200, 512);
  private static final String NAME = "EAx580 EtherCAT Encoder";
  private static final int ORDER_ID_SIZE = 32;
  private static final int ALL_SYNC_TYPES = 0x0007;
  private static final long CALC_AND_COPY_NANOS = 30_000;

  final Eax580Diagnosis diagnosis;

  private final Eax580Cycle cycle;
  private final Eax580Position position;
  private final Eax580Speed speed;
  private boolean restoreWanted;

  Eax580Model(Eax580Slave.Variant variant, long serial) {
    super(
        new Description(
            new Identity(VENDOR, variant.optical ? OPTICAL_PRODUCT : MAGNETIC_PRODUCT, 1, serial),
            family(variant),
            "Baumer " + NAME,
            CHIP,
            MAILBOX,
            BOOT_MAILBOX,
            Set.of(Description.Feature.SDO_INFORMATION, Description.Feature.FREE_RUN)));
    Sensor sensor =
        new Sensor(board, Sensor.Resolution.ofBits(variant.singleTurnBits, variant.multiTurnBits));
    cycle = new Eax580Cycle(this);
    position = new Eax580Position(this, variant, sensor, cycle);
    speed = new Eax580Speed(this, sensor, position, cycle);
    diagnosis = new Eax580Diagnosis(this, variant.optical, cycle);

    defineIdentity(0x00020196, NAME, "1", "V1.0.0");
    defineNameplate(0x01000400);
    defineStore(
        dictionary.record(STORE, "Store Parameters"),
        Writable.ALWAYS,
        AbortCode.WRONG_STATE,
        memory::storeAll);
    defineRestore(
        dictionary.record(RESTORE, "Restore Parameters"),
        Writable.ALWAYS,
        AbortCode.WRONG_STATE,
        this::restoreAtNextStart);
    dictionary.variable(0x2000, "System Time", DataType.UINT32).reads(() -> board.latchSystemTime);
    dictionary
        .variable(0x2120, "Sensor Temperature", DataType.INT32)
        .reads(board::sensedTemperature);
    String order =
        family(variant) + "-SC0.5WEC." + variant.singleTurnBits + variant.multiTurnBits + "0.A";
    dictionary.string(0x2122, "Order ID", order + "\0".repeat(ORDER_ID_SIZE - order.length()));
    definePdos();
    defineSynchronization();
  }

  @Override
  void start() {
    if (restoreWanted) {
      position.storeDefaults();
      speed.storeDefaults();
    }
    memory.load();
    position.start(restoreWanted);
    restoreWanted = false;
    cycle.reset();
    diagnosis.start();
  }

  @Override
  void stop() {
    position.stop();
  }

  @Override
  void entered(AlState previous) {
    if (!state.hasProcessData()) {
      cycle.reset();
    } else if (!previous.hasProcessData()) {
      cycle.takeOver();
    }
  }

  @Override
  void supervise() {
    diagnosis.supervise();
  }

  @Override
  long minimumCycle() {
    return Eax580Cycle.MINIMUM;
  }

  void pressButton() {
    if (state == AlState.OP && !cycle.tooShort()) {
      board.latchTime = board.now;
      position.presetByButton();
    }
  }

  /** The wish is itself written to the non-volatile memory. */
  private void restoreAtNextStart() {
    restoreWanted = true;
    memory.store(List.of());
  }

  private void definePdos() {
    int scaled = 0x6004_00_20;
    int velocity = 0x2004_00_20;
    int time = 0x2000_00_20;
    int alarms = 0x6503_00_10;
    int warnings = 0x6505_00_10;
    inputs.addArray("TPDO 1 mapping parameter", scaled);
    inputs.addArray("TPDO 2 mapping parameter", scaled, velocity);
    inputs.addArray("TPDO 3 mapping parameter", scaled, velocity, time, alarms, warnings);
    inputs.addArray("TPDO 4 mapping parameter", 0x600C_00_20);
    inputs.addArray(
        "TPDO 5 mapping parameter", scaled, velocity, time, alarms, warnings, 0x2120_00_20);
    inputs.addArray("TPDO 6 mapping parameter", scaled, warnings, time);
    inputs.addArray("TPDO 7 mapping parameter", 0x2003_00_10);
    defineChannels();
  }

  private void defineSynchronization() {
    DictionaryObject object = dictionary.record(INPUT_PARAMETERS, "Input Sync Manager Parameter");
    timing.define(object, Writable.ALWAYS);
    object
        .add(2, "Cycle Time", DataType.UINT32)
        .reads(() -> timing.mode() == Timing.Mode.SM3 ? minimumCycle() : timing.cycle());
    object.add(4, "Synchronization Types supported", DataType.UINT16).constant(ALL_SYNC_TYPES);
    object.add(5, "Minimum Cycle Time", DataType.UINT32).reads(this::minimumCycle);
    object.add(6, "Calc and Copy Time", DataType.UINT32).constant(CALC_AND_COPY_NANOS);
    object.add(12, "Cycle Time Too Small", DataType.UINT16).reads(() -> timing.tooSoon);
  }

  private static String family(Eax580Slave.Variant variant) {
    return variant.optical ? "EAL580" : "EAM580";
  }
}
