package org.encoderua.simulator.ethercat;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.encoderua.simulator.SimulatedEncoder;

/** An encoder with a CoE mailbox. Thread-safe. */
public abstract class EncoderSlave extends SimulatedSlave implements SimulatedEncoder {
  private final Firmware firmware;
  private final Model model;
  private final Board board;

  EncoderSlave(Model model) {
    this(new Firmware(model), model);
  }

  private EncoderSlave(Firmware firmware, Model model) {
    super(firmware);
    this.firmware = firmware;
    this.model = model;
    this.board = model.board;
  }

  @Override
  public final double rpm() {
    return inspect(board.shaft::rpm);
  }

  @Override
  public final void setRpm(double rpm) {
    change(() -> board.shaft.setRpm(rpm, board.now));
  }

  /** Puts the shaft at an angle, counted clockwise from the physical zero without wrapping. */
  public final void moveTo(double revolutions) {
    change(() -> board.shaft.moveTo(revolutions, board.now));
  }

  @Override
  public final boolean positionFault() {
    return inspect(() -> board.positionFault);
  }

  @Override
  public final void setPositionFault(boolean fault) {
    change(() -> board.positionFault = fault);
  }

  public final void setTemperature(int celsius) {
    change(() -> board.temperature = celsius);
  }

  /**
   * An entry's present value, with its sign if its type has one. A REAL32 gives its bits.
   *
   * @throws IllegalArgumentException if there is no such entry, or it is a string
   */
  public final long peek(int index, int sub) {
    return inspect(() -> firmware.peek(index, sub));
  }

  /** How often the non-volatile memory has been written; storing all parameters counts once. */
  public final int nonVolatileWrites() {
    return inspect(model.memory::writes);
  }

  /** The last 10,000 accepted SDO downloads in order, each like {@code 6001:00=4096@PREOP}. */
  public final List<String> writes() {
    return inspect(model.dictionary::writes);
  }

  /** How many SDO downloads to an object it has carried out. */
  public final int downloads(int index) {
    return inspect(() -> model.dictionary.downloads(index));
  }

  /** Sends an emergency as soon as the mailbox works. It changes no entry of the dictionary. */
  public final void sendEmergency(int code, int register, long fiveBytesFirstLowest) {
    change(() -> model.emergencies.send(code, register, fiveBytesFirstLowest));
  }

  /** Makes SAFE-OP to OP take this long. */
  public final void setSlowTransition(Duration duration) {
    change(() -> board.transitionToOp = duration.toNanos());
  }

  /** The last file that was written completely by FoE. */
  public final Optional<byte[]> firmware() {
    return inspect(firmware.files::content);
  }

  /** The name of that file, or the empty string. */
  public final String firmwareName() {
    return inspect(firmware.files::name);
  }
}
