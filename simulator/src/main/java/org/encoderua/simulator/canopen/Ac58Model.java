package org.encoderua.simulator.canopen;

import static org.encoderua.simulator.canopen.DataType.U16;
import static org.encoderua.simulator.canopen.DataType.U32;
import static org.encoderua.simulator.canopen.DataType.U8;

import java.util.List;

/** The communication objects of the AC58 (5.1.2). */
final class Ac58Model implements Model {
  /** Bit 31 of 0x1005. */
  private static final long RECEIVES_SYNC = 1L << 31;

  private final Communication communication;
  private final Ac58Measurement measurement;
  private final PdoParameters first;
  private final PdoParameters second;
  private final List<TransmitPdo> pdos;

  Ac58Model(Board board, long serial) {
    communication = Communication.standard(board, RECEIVES_SYNC, Memory.NOT_STORED);
    measurement = new Ac58Measurement(board);
    defineIdentity(board, serial);
    defineServices(board, communication);

    // 0x6200 times the first PDO alone (5.1.4.6).
    Cell timer = board.memory.application(0);
    Cell noTimer = new Cell(0, Memory.NOT_STORED);
    board.dictionary.parameter(0x6200, 0, U16, timer, ObjectDictionary.ANY);
    first = definePdo(board, 0x1800, 0x180, PdoParameters.ON_EVENT, timer);
    second = definePdo(board, 0x1802, CobId.DISABLED | 0x280, PdoParameters.ON_EACH_SYNC, noTimer);
    pdos =
        List.of(
            new TransmitPdo(board, first, measurement::firstPdo, /* sendsOnStart= */ false),
            new TransmitPdo(board, second, measurement::secondPdo, /* sendsOnStart= */ false));
  }

  @Override
  public Communication communication() {
    return communication;
  }

  @Override
  public List<TransmitPdo> pdos() {
    return pdos;
  }

  @Override
  public Position position() {
    return measurement.position;
  }

  @Override
  public EmergencyScheme emergencyScheme() {
    return new Ac58Emergencies();
  }

  /** An identifier stored for two objects leaves the encoder sending only emergencies (9.2.1). */
  @Override
  public boolean canBoot() {
    List<Cell> cobIds =
        List.of(
            communication.syncId(),
            communication.emergencyId(),
            communication.guardId(),
            first.cobId(),
            second.cobId());
    return cobIds.stream().map(CobId::identifier).distinct().count() == cobIds.size();
  }

  /** The versions are the manual's examples. */
  private static void defineIdentity(Board board, long serial) {
    ObjectDictionary dictionary = board.dictionary;
    ProfileObjects.identity(board, 0x08, 2, 0x0004_0002, serial);
    dictionary.text(0x1008, "AC58CAN");
    dictionary.text(0x1009, "HW-V2");
    dictionary.text(0x100A, "SV03.00");
    dictionary.constant(0x100B, 0, U32, board.nodeId);
    dictionary.constant(0x6507, 0, U32, 0x0110_0100);
  }

  private static void defineServices(Board board, Communication settings) {
    ObjectDictionary dictionary = board.dictionary;
    dictionary.constant(0x1004, 0, U32, 2);
    dictionary.constant(0x1004, 1, U32, 1);
    dictionary.constant(0x1004, 2, U32, 1);
    dictionary.parameter(0x1005, 0, U32, settings.syncId(), CobId.allowing(RECEIVES_SYNC));
    dictionary.parameter(0x100C, 0, U16, settings.guardTime(), ObjectDictionary.ANY);
    dictionary.parameter(0x100D, 0, U8, settings.lifeTimeFactor(), ObjectDictionary.ANY);
    dictionary.parameter(0x100E, 0, U32, settings.guardId(), CobId.allowing(0));
    dictionary.constant(0x100F, 0, U32, 1);
    dictionary.parameter(0x1014, 0, U32, settings.emergencyId(), CobId.allowing(0));
    // 5.1.2.14 says both that RAM is reset and that the EEPROM is overwritten; 9.2.1 says RAM.
    ProfileObjects.storage(board, () -> ProfileObjects.ON_COMMAND, board.memory::resetRam);
  }

  /** The identifier and the inhibit time are stored; the enable bit and the type are not. */
  private static PdoParameters definePdo(Board board, int index, long base, int type, Cell timer) {
    PdoParameters pdo =
        new PdoParameters(
            board.memory.communication(base + board.nodeId, CobId.IDENTIFIER),
            board.memory.communication(type, Memory.NOT_STORED),
            board.memory.communication(0, Memory.STORED),
            timer);
    board.dictionary.constant(index, 0, U8, 3);
    board.dictionary.parameter(index, 1, U32, pdo.cobId(), CobId.allowing(CobId.DISABLED));
    board.dictionary.parameter(index, 2, U8, pdo.type(), PdoParameters::checkType);
    board.dictionary.parameter(index, 3, U16, pdo.inhibitTime(), ObjectDictionary.ANY);
    return pdo;
  }
}
