package org.encoderua.simulator.ethercat;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.encoderua.simulator.ethercat.coe.AbortCode;
import org.encoderua.simulator.ethercat.coe.DataType;
import org.encoderua.simulator.ethercat.coe.DictionaryObject;
import org.encoderua.simulator.ethercat.coe.Entry;
import org.encoderua.simulator.ethercat.coe.Refusal;
import org.encoderua.simulator.ethercat.coe.Writable;
import org.encoderua.simulator.ethercat.esc.Chip;
import org.encoderua.simulator.ethercat.sii.Identity;
import org.encoderua.simulator.ethercat.sii.MailboxLayout;

/** An encoder that follows CiA 406 to the letter, with a vendor entry of each awkward kind. */
final class GenericModel extends Model {
  private static final long PRODUCT = 0x406;
  private static final Chip CHIP = new Chip(0xC0, 3, 4, Chip.Clock.BITS_64, 4, 350);
  private static final MailboxLayout MAILBOX = new MailboxLayout(0x1000, 0x1040, 64);
  private static final Sensor.Resolution RESOLUTION = Sensor.Resolution.ofBits(12, 12);
  private static final String NAME = "Generic CiA 406 encoder";
  private static final long MINIMUM_CYCLE = 125_000;
  private static final long SPEED_WINDOW = 250 * Timing.MILLISECOND;
  private static final int ALL_SYNC_TYPES = 0x0007;
  private static final String LONG_TEXT = "0123456789".repeat(20);

  private final Sensor sensor = new Sensor(board, RESOLUTION);
  private final Memory.Parameter operating = memory.storable(SCALING);
  private final Memory.Parameter units = memory.storable(RESOLUTION.steps());
  private final Memory.Parameter range = memory.storable(RESOLUTION.range());
  private final Memory.Parameter preset = memory.storable(0);
  private final Memory.Parameter offset = memory.storable(0);
  private final Entry text = dictionary.variable(0x2104, "Location", DataType.VISIBLE_STRING);
  private boolean faulty;

  GenericModel(GenericSlave.Variant variant, long serial) {
    super(describe(variant, serial));
    defineIdentity(0x00020196, NAME, "1.0", "1.0");
    defineNameplate(0x01000302);
    defineStore(
        dictionary.array(STORE, "Store parameters"),
        Writable.ALWAYS,
        AbortCode.NOT_STORED,
        memory::storeAll);
    defineRestore(
        dictionary.array(RESTORE, "Restore default parameters"),
        Writable.ALWAYS,
        AbortCode.NOT_STORED,
        this::restore);
    defineVendorEntries();
    defineMeasurement();
    defineDiagnosis();
    inputs.addRecord("Position and speed", 0x6004_00_20, 0x6030_01_10);
    if (variant == GenericSlave.Variant.WITH_OUTPUTS) {
      outputs.addRecord("Preset", 0x6003_00_20);
    }
    defineChannels();
    DictionaryObject synchronization = dictionary.record(INPUT_PARAMETERS, "SM input parameter");
    timing.define(synchronization, Writable.IN_PRE_OP);
    synchronization.add(2, "Cycle time", DataType.UINT32).reads(timing::cycle);
    synchronization.add(3, "Shift time", DataType.UINT32);
    synchronization
        .add(4, "Synchronization types supported", DataType.UINT16)
        .constant(ALL_SYNC_TYPES);
    synchronization.add(5, "Minimum cycle time", DataType.UINT32).constant(MINIMUM_CYCLE);
  }

  @Override
  void start() {
    memory.load();
    text.text(LONG_TEXT, Writable.ALWAYS);
    faulty = false;
  }

  @Override
  void supervise() {
    if (faulty != board.positionFault) {
      faulty = board.positionFault;
      emergencies.send(faulty ? Emergencies.GENERIC_ERROR : Emergencies.RESET, errorRegister(), 0);
    }
  }

  @Override
  long minimumCycle() {
    return MINIMUM_CYCLE;
  }

  private static Description describe(GenericSlave.Variant variant, long serial) {
    Set<Description.Feature> features =
        EnumSet.of(Description.Feature.COMPLETE_ACCESS, Description.Feature.FREE_RUN);
    if (variant != GenericSlave.Variant.NO_SDO_INFO) {
      features.add(Description.Feature.SDO_INFORMATION);
    }
    // Masters reuse what they have read from one slave for the next of the same product.
    long product =
        PRODUCT
            + switch (variant) {
              case PLAIN -> 0;
              case WITH_OUTPUTS -> 1;
              case NO_SDO_INFO -> 2;
            };
    return new Description(
        new Identity(Description.INVENTED_VENDOR, product, 1, serial),
        "SIM406",
        NAME,
        CHIP,
        MAILBOX,
        null,
        features);
  }

  private void defineVendorEntries() {
    dictionary
        .variable(0x2100, "Filter time", DataType.UINT16)
        .holds(memory.storable(10), Writable.ALWAYS);
    dictionary.variable(0x2101, "Trim", DataType.INT8).holds(memory.storable(-5), Writable.ALWAYS);
    dictionary
        .variable(0x2102, "Lamp", DataType.BOOLEAN)
        .holds(memory.storable(1), Writable.ALWAYS)
        .within(0, 1);
    dictionary
        .variable(0x2103, "Supply voltage", DataType.REAL32)
        .constant(Float.floatToIntBits(24.5f));
    DictionaryObject cams = dictionary.record(0x2105, "Cams");
    for (int sub = 1; sub <= 3; sub++) {
      cams.add(sub, "Cam " + sub, DataType.UINT16)
          .holds(memory.storable(100L * sub), Writable.IN_PRE_OP);
    }
    dictionary.variable(0x2106, "Calibration constant", DataType.INT64).constant(-5_000_000_000L);
  }

  private void defineMeasurement() {
    dictionary
        .variable(0x6000, "Operating parameters", DataType.UINT16)
        .reads(operating::get)
        .writes(
            Writable.ALWAYS,
            value -> {
              Refusal.unless((value & ~(COUNTER_CLOCKWISE | SCALING)) == 0, AbortCode.OUT_OF_RANGE);
              rescale(operating, value);
            });
    dictionary
        .variable(0x6001, "Measuring units per revolution", DataType.UINT32)
        .reads(units::get)
        .within(1, RESOLUTION.steps())
        .writes(Writable.ALWAYS, value -> rescale(units, value));
    dictionary
        .variable(0x6002, "Total measuring range in measuring units", DataType.UINT32)
        .reads(range::get)
        .within(1, RESOLUTION.range())
        .writes(Writable.ALWAYS, value -> rescale(range, value));
    dictionary
        .variable(0x6003, "Preset value", DataType.UINT32)
        .reads(preset::get)
        .writes(
            Writable.ALWAYS,
            value -> {
              Refusal.unless(value < modulus(), AbortCode.TOO_HIGH);
              preset.set(value);
              offset.set(value - scaled());
            });
    dictionary
        .variable(0x6004, "Position value", DataType.UINT32)
        .reads(() -> Math.floorMod(scaled() + offset.get(), modulus()));
    dictionary
        .array(0x6030, "Speed value")
        .add(1, "Speed value channel 1", DataType.INT16)
        .reads(this::speed);
    dictionary.variable(0x6500, "Operating status", DataType.UINT16).reads(operating::get);
    dictionary
        .variable(0x6501, "Single-turn resolution", DataType.UINT32)
        .constant(RESOLUTION.steps());
    dictionary
        .variable(0x6502, "Number of distinguishable revolutions", DataType.UINT16)
        .constant(RESOLUTION.turns());
    dictionary.variable(0x6509, "Offset value", DataType.INT32).reads(offset::get);
  }

  private void defineDiagnosis() {
    dictionary
        .variable(ERROR_REGISTER, "Error register", DataType.UINT8)
        .reads(this::errorRegister);
    dictionary.variable(0x6503, "Alarms", DataType.UINT16).reads(() -> faulty ? POSITION_ERROR : 0);
    dictionary.variable(0x6504, "Supported alarms", DataType.UINT16).constant(POSITION_ERROR);
    dictionary.variable(0x6505, "Warnings", DataType.UINT16);
    dictionary.variable(0x6506, "Supported warnings", DataType.UINT16);
  }

  /** The RAM keeps its values, so the defaults are in force after the next power-on. */
  private void restore() {
    memory.storeAllDefaults();
    memory.store(List.of());
  }

  private void rescale(Memory.Parameter parameter, long value) {
    if (parameter.change(value)) {
      offset.set(0);
    }
  }

  private int errorRegister() {
    return faulty ? Emergencies.ERROR_BIT : 0;
  }

  private long scaled() {
    return Sensor.scale(
        sensor.raw(has(COUNTER_CLOCKWISE)), unitsInForce(), RESOLUTION.steps(), modulus());
  }

  private long speed() {
    double steps = sensor.speed(Timing.MILLISECOND, SPEED_WINDOW, has(COUNTER_CLOCKWISE));
    long counts = Math.round(steps * unitsInForce() / RESOLUTION.steps());
    return Math.max(Short.MIN_VALUE, Math.min(Short.MAX_VALUE, counts));
  }

  private long unitsInForce() {
    return has(SCALING) ? units.get() : RESOLUTION.steps();
  }

  private long modulus() {
    return has(SCALING) ? range.get() : RESOLUTION.range();
  }

  private boolean has(int bit) {
    return (operating.get() & bit) != 0;
  }
}
