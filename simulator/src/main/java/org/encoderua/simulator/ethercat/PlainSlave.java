package org.encoderua.simulator.ethercat;

import java.util.List;
import org.encoderua.simulator.ethercat.coe.DataType;
import org.encoderua.simulator.ethercat.esc.Chip;
import org.encoderua.simulator.ethercat.esc.Controller;
import org.encoderua.simulator.ethercat.esc.SyncChannel;
import org.encoderua.simulator.ethercat.sii.Identity;
import org.encoderua.simulator.ethercat.sii.SiiBuilder;

/** A slave with no processor, and so with no mailbox and no checks of its configuration. */
public final class PlainSlave extends SimulatedSlave {
  private static final int COUPLER_PRODUCT = 0x1100;
  private static final int TERMINAL_PRODUCT = 0x2008;
  private static final int DEVICE_EMULATION = 0x0100;
  private static final int OUTPUT_PDO = 0x1600;
  private static final int OUTPUT_OBJECT = 0x7000;

  private static final Chip COUPLER = new Chip(0x11, 8, 8, Chip.Clock.BITS_64, 8, 440);
  private static final Chip TERMINAL = new Chip(0x12, 3, 4, Chip.Clock.NONE, 8, 150);
  private static final Chip HALF_CLOCKED = new Chip(0x12, 3, 4, Chip.Clock.RECEIVE_TIMES, 8, 150);

  private PlainSlave(Chip chip, byte[] sii) {
    super(new DeviceEmulation(new Board(), new Controller(chip, sii)));
  }

  /** Has a clock of 64 bits, and no process data. */
  public static PlainSlave coupler() {
    return new PlainSlave(COUPLER, sii(COUPLER_PRODUCT, "SIM1100", "Simulated coupler").build());
  }

  /** Has one byte of outputs, and no clock. */
  public static PlainSlave outputTerminal() {
    return new PlainSlave(TERMINAL, terminalSii());
  }

  /** An output terminal that announces a clock, yet has only receive times, as an EL2828 does. */
  public static PlainSlave terminalWithoutSystemTime() {
    return new PlainSlave(HALF_CLOCKED, terminalSii());
  }

  /** Has the coupler's controller with any EEPROM image, even an empty or a broken one. */
  public static PlainSlave fromSii(byte[] image) {
    return new PlainSlave(COUPLER, image);
  }

  private static byte[] terminalSii() {
    SiiBuilder sii = sii(TERMINAL_PRODUCT, "SIM2008", "Simulated output terminal");
    sii.fmmu(SiiBuilder.FmmuUse.OUTPUTS);
    sii.channel(
        Controller.DIGITAL_OUTPUTS,
        1,
        SyncChannel.MASTER_WRITES | SyncChannel.WATCHED,
        SiiBuilder.ChannelUse.OUTPUTS);
    SiiBuilder.Mapped outputs =
        new SiiBuilder.Mapped(OUTPUT_OBJECT, 1, "Outputs", DataType.UINT8.code, Byte.SIZE);
    sii.pdo(false, OUTPUT_PDO, 0, "Channels", List.of(outputs));
    return sii.build();
  }

  private static SiiBuilder sii(int product, String order, String name) {
    return new SiiBuilder(
        new Identity(Description.INVENTED_VENDOR, product, 1, 0), order, name, DEVICE_EMULATION);
  }
}
