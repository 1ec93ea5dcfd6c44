package org.encoderua.simulator.canopen;

import java.time.Duration;
import java.util.List;
import java.util.function.Function;
import java.util.function.LongSupplier;
import org.encoderua.drivers.link.CanFrame;
import org.encoderua.simulator.SimulatedEncoder;
import org.jspecify.annotations.Nullable;

/**
 * A CANopen encoder, with the means for a test to look inside it and to make it misbehave. It is
 * made switched on, and sends its boot-up when it first stands on a running bus. Thread-safe.
 */
public abstract class SimulatedNode implements SimulatedEncoder {
  private final Board board;
  private final SdoFaults sdoFaults = new SdoFaults();
  private final Firmware firmware;
  private final LongSupplier clock;
  private final long origin;
  private @Nullable Runnable wakeBus;
  private boolean busRuns;

  SimulatedNode(int nodeId, int maxNodeId, Function<Board, Model> model, LongSupplier clock) {
    if (nodeId < 1 || nodeId > maxNodeId) {
      throw new IllegalArgumentException(
          "node id " + nodeId + " is not between 1 and " + maxNodeId);
    }
    this.board = new Board(nodeId);
    this.firmware = new Firmware(board, model.apply(board), sdoFaults);
    this.clock = clock;
    this.origin = clock.getAsLong();
  }

  public final int nodeId() {
    return board.nodeId;
  }

  @Override
  public final synchronized double rpm() {
    return board.shaft.rpm();
  }

  @Override
  public final void setRpm(double rpm) {
    change(() -> board.shaft.setRpm(rpm, board.now()));
  }

  /** Puts the shaft at an angle, counted clockwise from the physical zero without wrapping. */
  public final void setShaft(double revolutions) {
    change(() -> board.shaft.moveTo(revolutions, board.now()));
  }

  @Override
  public final synchronized boolean powered() {
    return board.powered;
  }

  @Override
  public final void setPowered(boolean powered) {
    change(
        () -> {
          if (powered != board.powered) {
            board.powered = powered;
            firmware.reset();
          }
        });
  }

  @Override
  public final synchronized boolean connected() {
    return board.connected;
  }

  @Override
  public final void setConnected(boolean connected) {
    change(() -> board.connected = connected);
  }

  @Override
  public final synchronized boolean positionFault() {
    return board.positionFault;
  }

  @Override
  public final void setPositionFault(boolean fault) {
    change(() -> board.positionFault = fault);
  }

  /** Sets bits of 0x6503, beside the position fault, until the next call. */
  public final void setAlarms(int bits) {
    change(() -> board.extraAlarms = bits & 0xFFFF);
  }

  /** Sets bits of 0x6505, beside the device's own overspeed warning, until the next call. */
  public final void setWarnings(int bits) {
    change(() -> board.extraWarnings = bits & 0xFFFF);
  }

  public final synchronized void setQuirk(Quirk quirk, boolean on) {
    if (on) {
      board.quirks.add(quirk);
    } else {
      board.quirks.remove(quirk);
    }
  }

  /** How often the non-volatile memory has been written; storing all parameters counts once. */
  public final synchronized int eepromWrites() {
    catchUp();
    return board.memory.eepromWrites();
  }

  /** How many SDO downloads to an object it has carried out. */
  public final synchronized int downloads(int index) {
    return board.downloads.getOrDefault(index, 0);
  }

  /**
   * Reads a number from RAM, with its sign if its type has one. A node without power gives the
   * values that it would start with.
   *
   * @throws IllegalArgumentException if there is no such numeric entry
   */
  public final synchronized long peek(int index, int sub) {
    catchUp();
    Address address = new Address(index, sub);
    try {
      return board.dictionary.number(address);
    } catch (Refusal refusal) {
      throw refused("reading " + address, refusal);
    }
  }

  /**
   * Writes as another tool would, by the device's rules and quirks. The mishaps ordered through
   * {@link #refuseWrites} and its siblings apply only to writes over the bus.
   *
   * @throws IllegalArgumentException if the device refuses
   * @throws IllegalStateException if it has no power
   */
  public final void poke(int index, int sub, long value) {
    change(() -> write(new Address(index, sub), value));
  }

  /** Answers downloads to the entry with this abort code, until it is called with 0. */
  public final synchronized void refuseWrites(int index, int sub, int abortCode) {
    sdoFaults.refusedWrites.put(new Address(index, sub), abortCode);
  }

  /** Confirms downloads to the entry without applying them, until {@link #heedWrites}. */
  public final synchronized void ignoreWrites(int index, int sub) {
    sdoFaults.ignoredWrites.add(new Address(index, sub));
  }

  /** Ends {@link #ignoreWrites}. */
  public final synchronized void heedWrites(int index, int sub) {
    sdoFaults.ignoredWrites.remove(new Address(index, sub));
  }

  /** Applies the next acceptable download to the entry, but withholds its last reply. */
  public final synchronized void loseNextWriteReply(int index, int sub) {
    sdoFaults.lostWriteReplies.add(new Address(index, sub));
  }

  /**
   * Sends the next SDO reply about the entry late, even if the client aborts meanwhile. Later SDO
   * replies wait behind it; other frames do not.
   */
  public final synchronized void delayNextReply(int index, int sub, Duration delay) {
    sdoFaults.delayedReplies.put(new Address(index, sub), delay);
  }

  /** The bus's callback is run with this node locked, so it must not block. */
  final synchronized void attach(Runnable wake) {
    if (wakeBus != null) {
      throw new IllegalStateException("node " + nodeId() + " is already on a bus");
    }
    wakeBus = wake;
    board.outbox.clear();
  }

  final synchronized void detach() {
    wakeBus = null;
    busRuns = false;
  }

  /** Hands the node a frame from the bus, and collects what it sends. */
  final synchronized void receive(CanFrame frame, List<CanFrame> sent) {
    busRuns = wakeBus != null;
    tick();
    if (board.powered && board.connected) {
      firmware.receive(frame);
      run();
    }
    collect(sent);
  }

  /** Collects what the node has to send, and returns how long it can be left alone. */
  final synchronized long poll(List<CanFrame> sent) {
    busRuns = wakeBus != null;
    tick();
    collect(sent);
    long due = firmware.due();
    return due == Board.NEVER ? Board.NEVER : due - board.now();
  }

  private void collect(List<CanFrame> sent) {
    sent.addAll(board.outbox);
    board.outbox.clear();
  }

  private synchronized void change(Runnable action) {
    catchUp();
    action.run();
    run();
    wake();
  }

  private void catchUp() {
    tick();
    if (!board.outbox.isEmpty()) {
      wake();
    }
  }

  private void tick() {
    board.setNow(clock.getAsLong() - origin);
    run();
  }

  private void run() {
    if (board.powered) {
      if (busRuns) {
        firmware.boot();
      }
      firmware.advance();
    }
  }

  private void wake() {
    if (wakeBus != null) {
      wakeBus.run();
    }
  }

  private void write(Address address, long value) {
    if (!board.powered) {
      throw new IllegalStateException("node " + nodeId() + " has no power");
    }
    try {
      DataType type = board.dictionary.type(address);
      AbortCode.DATA_TOO_LONG.refuseIf(type.number(value) != value && type.bits(value) != value);
      board.dictionary.write(address, value);
    } catch (Refusal refusal) {
      throw refused("writing " + value + " to " + address, refusal);
    }
  }

  private IllegalArgumentException refused(String access, Refusal refusal) {
    return new IllegalArgumentException(
        "node " + nodeId() + " refuses " + access + ": " + refusal.getMessage(), refusal);
  }
}
