package org.encoderua.simulator.ethercat;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.encoderua.simulator.ethercat.Eax580Slave.Event;
import org.encoderua.simulator.ethercat.coe.DataType;
import org.encoderua.simulator.ethercat.coe.ObjectDictionary;
import org.encoderua.simulator.ethercat.wire.AlState;

/** Turns the events of table 7.7.2 into the EAx580's alarms, warnings and emergencies. */
final class Eax580Diagnosis {
  private static final int SUPPORTED_ALARMS = 0xF003;
  private static final int OPTICAL_WARNINGS = 0xD013;
  private static final int MAGNETIC_WARNINGS = 0xF011;
  private static final List<Event> EVENTS = List.of(Event.values());

  private final Model model;
  private final Eax580Cycle cycle;
  private final Event positionFault;
  private final Set<Event> arranged = EnumSet.noneOf(Event.class);
  private final Set<Event> present = EnumSet.noneOf(Event.class);
  private int alarms;
  private int warnings;
  private int errorRegister;

  Eax580Diagnosis(Model model, boolean optical, Eax580Cycle cycle) {
    this.model = model;
    this.cycle = cycle;
    this.positionFault = optical ? Event.LIGHT_CONTROL_RESERVE : Event.MAGNETIC_SAMPLING_ERROR;
    ObjectDictionary dictionary = model.dictionary;
    dictionary
        .variable(Model.ERROR_REGISTER, "Error Register", DataType.UINT8)
        .reads(() -> errorRegister);
    dictionary.variable(0x6503, "Alarms", DataType.UINT16).reads(() -> alarms);
    dictionary.variable(0x6504, "Supported alarms", DataType.UINT16).constant(SUPPORTED_ALARMS);
    dictionary.variable(0x6505, "Warnings", DataType.UINT16).reads(() -> warnings);
    dictionary
        .variable(0x6506, "Supported warnings", DataType.UINT16)
        .constant(optical ? OPTICAL_WARNINGS : MAGNETIC_WARNINGS);
  }

  void start() {
    present.clear();
    summarize();
  }

  void set(Event event, boolean holds) {
    if (holds) {
      arranged.add(event);
    } else {
      arranged.remove(event);
    }
  }

  void supervise() {
    if (arranged.isEmpty() && present.isEmpty() && !model.board.positionFault) {
      return;
    }
    for (Event event : EVENTS) {
      boolean holds = holds(event);
      if (holds ? present.add(event) : present.remove(event)) {
        summarize();
        if (event.emergency != 0) {
          model.emergencies.send(
              holds ? event.emergency : Emergencies.RESET, errorRegister, data(event));
        }
      }
    }
  }

  private boolean holds(Event event) {
    if (event == Event.SPEED_VIOLATION && !checksSpeed()) {
      return false;
    }
    return arranged.contains(event) || (event == positionFault && model.board.positionFault);
  }

  /** 7.7.4. */
  private boolean checksSpeed() {
    boolean running =
        model.timing.mode() == Timing.Mode.DC
            ? model.state == AlState.OP
            : model.state.hasProcessData();
    return running && !cycle.tooShort();
  }

  private void summarize() {
    alarms = 0;
    warnings = 0;
    errorRegister = 0;
    for (Event event : present) {
      alarms |= event.alarms;
      warnings |= event.warnings;
      errorRegister |= event.emergency == 0 ? 0 : Emergencies.ERROR_BIT;
    }
  }

  /** The five bytes go in the order in which the table prints them. */
  private static long data(Event event) {
    return Long.reverseBytes(event.diagnosis) >>> (Long.SIZE - Byte.SIZE * Emergencies.DATA_SIZE);
  }
}
