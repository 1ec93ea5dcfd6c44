package org.encoderua.simulator.ethercat;

import java.util.OptionalLong;
import java.util.Set;
import org.encoderua.simulator.ethercat.coe.AbortCode;
import org.encoderua.simulator.ethercat.coe.DataType;
import org.encoderua.simulator.ethercat.coe.DictionaryObject;
import org.encoderua.simulator.ethercat.coe.Writable;
import org.encoderua.simulator.ethercat.esc.Chip;
import org.encoderua.simulator.ethercat.sii.Identity;
import org.encoderua.simulator.ethercat.sii.MailboxLayout;
import org.encoderua.simulator.ethercat.wire.AlState;
import org.jspecify.annotations.Nullable;

/** The AC58's communication objects, and its rules for storing, restoring and updating. */
final class Ac58Model extends Model {
  static final int FLAGS_PDO = 0x1A01;
  static final int SPEED_PDO = 0x1A02;
  static final int TIME_PDO = 0x1A03;

  private static final long VENDOR = 0x20041961;
  private static final long PRODUCT = 0x547;
  private static final Chip NETX = new Chip(0x82, 3, 4, Chip.Clock.BITS_32, 4, 620);
  private static final MailboxLayout MAILBOX = new MailboxLayout(0x1000, 0x1080, 128);
  private static final String FIRMWARE_SUFFIX = ".nxf";
  private static final int SM3_AND_SYNC0 = 0x0006;
  private static final long CALC_AND_COPY_NANOS = 40_000;

  final Ac58Diagnosis diagnosis;

  private final Ac58Position position;
  private OptionalLong restoredAt = OptionalLong.empty();

  Ac58Model(long serial, Sensor.Resolution resolution) {
    super(
        new Description(
            new Identity(VENDOR, PRODUCT, 1, serial),
            "ACURO",
            "ACURO AC58 EtherCAT",
            NETX,
            MAILBOX,
            MAILBOX,
            Set.of(
                Description.Feature.SDO_INFORMATION,
                Description.Feature.ASSIGNMENT_NEEDS_CLEARING,
                Description.Feature.NO_OUTPUT_CHANNEL)));
    Sensor sensor = new Sensor(board, resolution);
    position = new Ac58Position(this, sensor);
    diagnosis = new Ac58Diagnosis(this, new Ac58Speed(this, sensor, position::counterClockwise));

    defineIdentity(0, "ACURO", "3", "1.2.0.1");
    defineNameplate(0x01020302);
    defineStore(
        dictionary.array(STORE, "Store Parameters"),
        Writable.IN_PRE_OP_AND_OP,
        AbortCode.NOT_STORED,
        this::store);
    defineRestore(
        dictionary.array(RESTORE, "Restore Default Parameters"),
        Writable.IN_PRE_OP,
        AbortCode.NOT_STORED,
        () -> restoredAt = OptionalLong.of(board.now));
    dictionary
        .variable(0x2009, "System Time", DataType.UINT32)
        .reads(() -> inputs.isAssigned(TIME_PDO) ? board.latchSystemTime : 0);
    dictionary.variable(0x2121, "Production Date", DataType.UINT16).constant(0x0716);
    dictionary.string(0x2122, "Order Number", "1547298");
    definePdos();
    defineSynchronization();
  }

  /** After a restore the stored parameters are skipped, once. */
  @Override
  void start() {
    if (restoredAt.isPresent()) {
      memory.loadDefaults();
    } else {
      memory.load();
    }
    restoredAt = OptionalLong.empty();
    position.start();
    diagnosis.start();
  }

  @Override
  void stop() {
    position.stop();
  }

  @Override
  void entered(AlState previous) {
    if (state == AlState.OP) {
      position.takeOverScaling();
    }
  }

  @Override
  void supervise() {
    diagnosis.supervise();
  }

  /** Table 12. */
  @Override
  long minimumCycle() {
    Ac58Position.Effort effort = position.effort();
    if (inputs.isAssigned(SPEED_PDO)) {
      return effort == Ac58Position.Effort.RAW ? 100_000 : 125_000;
    }
    return switch (effort) {
      case RAW -> 62_500;
      case POWERS_OF_TWO ->
          inputs.isAssigned(FLAGS_PDO) || inputs.isAssigned(TIME_PDO) ? 71_400 : 66_600;
      case FULL -> 100_000;
    };
  }

  @Override
  FileTransfer.@Nullable Failure refusalOfFile(String name) {
    return name.endsWith(FIRMWARE_SUFFIX) ? null : FileTransfer.Failure.WRONG_FILE;
  }

  @Override
  OptionalLong resetRequest() {
    return restoredAt;
  }

  private void store() {
    if (memory.differsFromStored()) {
      memory.storeAll();
    }
  }

  private void definePdos() {
    inputs.addRecord("TxPDO1 Mapping Parameter", 0x6004_00_20);
    inputs.addRecord("TxPDO2 Mapping Parameter", 0x6004_00_20, 0x2004_00_08);
    inputs.addRecord("TxPDO3 Mapping Parameter", 0x6004_00_20, 0x2002_06_10, 0x2003_06_10);
    inputs.addRecord("TxPDO4 Mapping Parameter", 0x6004_00_20, 0x2009_00_20);
    defineChannels();
    for (int mailbox = 0; mailbox < 2; mailbox++) {
      dictionary
          .array(0x1C10 + mailbox, "Sync Manager " + mailbox + " PDO Assignment")
          .first()
          .within(0, 0)
          .writes(Writable.ALWAYS, value -> {});
    }
  }

  private void defineSynchronization() {
    DictionaryObject object =
        dictionary.record(INPUT_PARAMETERS, "Sync Manager Synchronization SM3");
    timing.define(object, Writable.IN_PRE_OP);
    object.add(2, "Cycle Time", DataType.UINT32).reads(timing::cycle);
    object.add(4, "Synchronization Types supported", DataType.UINT16).constant(SM3_AND_SYNC0);
    object.add(5, "Minimum Cycle Time", DataType.UINT32).reads(this::minimumCycle);
    object
        .add(6, "Calc & Copy Time Inputs", DataType.UINT32)
        .reads(() -> timing.mode() == Timing.Mode.DC ? CALC_AND_COPY_NANOS : 0);
    object.add(12, "Cycle Time Too Small Counter", DataType.UINT16).reads(() -> timing.tooSoon);
    object.add(32, "Sync Error", DataType.BOOLEAN).reads(() -> timing.missedInRow > 0 ? 1 : 0);
  }
}
