package org.encoderua.simulator.canopen;

import java.util.ArrayList;
import java.util.List;

/** The parameters of a device, and the wear on its EEPROM. */
final class Memory {
  static final long STORED = -1;
  static final long NOT_STORED = 0;

  private final List<Cell> cells = new ArrayList<>();
  private final List<Cell> communicationCells = new ArrayList<>();
  private long eepromWrites;

  /** A parameter of the communication profile, which Reset_Communication reloads too (6.1). */
  Cell communication(long standard, long storedBits) {
    Cell cell = new Cell(standard, storedBits);
    cells.add(cell);
    communicationCells.add(cell);
    return cell;
  }

  /** A parameter of the encoder; all of these can be stored. */
  Cell application(long standard) {
    Cell cell = new Cell(standard, STORED);
    cells.add(cell);
    return cell;
  }

  void load() {
    cells.forEach(Cell::load);
  }

  void loadCommunication() {
    communicationCells.forEach(Cell::load);
  }

  void save() {
    cells.forEach(Cell::save);
    eepromWrites++;
  }

  /** Ends one write to the dictionary, and stores the cells that it set if asked to. */
  void endWrite(boolean saveAtOnce) {
    List<Cell> written = new ArrayList<>();
    for (Cell cell : cells) {
      if (cell.takeWritten()) {
        written.add(cell);
      }
    }
    if (saveAtOnce && !written.isEmpty()) {
      written.forEach(Cell::save);
      eepromWrites++;
    }
  }

  void resetRam() {
    cells.forEach(Cell::resetRam);
  }

  void resetEeprom() {
    cells.forEach(Cell::resetEeprom);
    eepromWrites++;
  }

  /** Counts writes of something that is no parameter. */
  void wear(long writes) {
    eepromWrites += writes;
  }

  int eepromWrites() {
    return (int) Math.min(Integer.MAX_VALUE, eepromWrites);
  }
}
