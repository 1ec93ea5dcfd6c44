package org.encoderua.simulator.ethercat;

/** Baumer's EAL580 and EAM580 with EtherCAT. */
public final class Eax580Slave extends EncoderSlave {
  /** The products of 1.2. */
  public enum Variant {
    // The numerators are those of 7.6.9: with those of 7.4.3, the defaults would break 7.6.11.
    EAL580_ST13_MT16(true, 13, 16, 8192, 65_536),
    EAL580_ST18_MT13(true, 18, 13, 4096, 524_288),
    EAM580_ST14_MT16(false, 14, 16, 16_384, 65_536);

    final boolean optical;
    final int singleTurnBits;
    final int multiTurnBits;
    final int maxNumerator;
    final int maxGearedUnits;

    Variant(
        boolean optical,
        int singleTurnBits,
        int multiTurnBits,
        int maxNumerator,
        int maxGearedUnits) {
      this.optical = optical;
      this.singleTurnBits = singleTurnBits;
      this.multiTurnBits = multiTurnBits;
      this.maxNumerator = maxNumerator;
      this.maxGearedUnits = maxGearedUnits;
    }
  }

  /** The rows of table 7.7.2: bits of 0x6505, bits of 0x6503, emergency code, diagnostic data. */
  public enum Event {
    TEMPERATURE_SENSOR(0x8000, 0, 0, 0),
    LIGHT_CONTROL_RESERVE(0x0002, 0x1001, 0xFF02, 0x0102),
    INTERNAL_CRC(0, 0x2001, 0xFF04, 0x0104),
    INTERNAL_FRAME(0, 0x4001, 0xFF05, 0x0105),
    /** Shows only in the states and at the cycles in which the encoder checks it (7.7.4). */
    SPEED_VIOLATION(0x0001, 0x0001, 0xFF06, 0x0106),
    DEVICE_LABEL(0, 0x8002, 0xFF07, 0x0107),
    OPERATION_HOURS_COUNTER(0x4000, 0, 0, 0),
    RUNTIME_DATA(0, 0x8000, 0xFF0C, 0x010C),
    PARAMETER_DATA(0, 0x8000, 0xFF0E, 0x010E),
    LOW_BATTERY(0x0010, 0, 0xFF10, 0x0110),
    MAGNETIC_SAMPLING_ERROR(0, 0x1001, 0xFF11, 0x0111),
    MAGNETIC_SAMPLING_WARNING(0x2000, 0, 0xFF12, 0x0112),
    POSITION_TRIGGER(0x1000, 0, 0, 0),
    CYCLIC_GROUP_CRC(0, 0x8002, 0xFF14, 0x0114),
    SII_CRC(0, 0x8000, 0xFFF0, 0x0200);

    final int warnings;
    final int alarms;
    final int emergency;
    final int diagnosis;

    Event(int warnings, int alarms, int emergency, int diagnosis) {
      this.warnings = warnings;
      this.alarms = alarms;
      this.emergency = emergency;
      this.diagnosis = diagnosis;
    }
  }

  private final Eax580Model model;

  public Eax580Slave(Variant variant, long serial) {
    this(new Eax580Model(variant, serial));
  }

  private Eax580Slave(Eax580Model model) {
    super(model);
    this.model = model;
  }

  /** Makes an event appear or disappear. It outlasts a loss of power. */
  public void setEvent(Event event, boolean present) {
    change(() -> model.diagnosis.set(event, present));
  }

  /** Presses the preset button for long enough. It works only in OP (3.2.3). */
  public void pressButton() {
    change(model::pressButton);
  }
}
