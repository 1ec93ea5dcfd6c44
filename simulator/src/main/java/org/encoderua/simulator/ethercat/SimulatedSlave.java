package org.encoderua.simulator.ethercat;

import java.util.Arrays;
import java.util.OptionalLong;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import org.encoderua.simulator.ethercat.esc.Controller;
import org.encoderua.simulator.ethercat.esc.Frame;
import org.encoderua.simulator.ethercat.sii.SiiImage;
import org.encoderua.simulator.ethercat.wire.AlState;

/**
 * An EtherCAT slave, with the means for a test to look inside it and to make it misbehave. It is
 * made switched on, and its time begins to run when it joins a line. Thread-safe.
 */
public abstract class SimulatedSlave {
  private static final long REBOOT_NANOS = 200_000_000;
  private static final long MAX_CLOCK_START = 60_000_000_000L;
  private static final double USUAL_DRIFT_PPM = 50;
  private static final double MAX_DRIFT_PPM = 100_000;
  private static final int MAX_WORD = 0xFFFF;

  /** For so long it need not run while only others get frames, which lets a line be long. */
  private static final long DOZE_NANOS = 20_000_000;

  private final Application application;
  private final Board board;
  private final Controller controller;
  private final byte[] factorySii;
  private volatile Timebase timebase = Timebase.stopped();
  private long origin;
  private boolean powered = true;
  private boolean hung;
  private boolean connected = true;
  private long onWireFrom;
  private int highestState = AlState.INIT.code;

  SimulatedSlave(Application application) {
    this.application = application;
    this.board = application.board();
    this.controller = application.controller();
    this.factorySii = controller.eeprom().image();
    SplittableRandom crystal = new SplittableRandom(Arrays.hashCode(factorySii));
    controller.setLocalTime(0, crystal.nextLong(MAX_CLOCK_START));
    controller.clock().setDrift(0, crystal.nextDouble(-USUAL_DRIFT_PPM, USUAL_DRIFT_PPM));
    application.start();
  }

  public final boolean powered() {
    return inspect(() -> powered);
  }

  /** Switching off loses the RAM and the registers; the local time starts again from 0. */
  public final void setPowered(boolean on) {
    change(
        () -> {
          if (on == powered) {
            return;
          }
          powered = on;
          controller.reset(board.now);
          if (on) {
            onWireFrom = board.now;
            application.start();
          } else {
            application.stop();
          }
        });
    timebase.linksChanged.run();
  }

  /** Stops the firmware, while the controller goes on answering. */
  public final void setHung(boolean stopped) {
    change(() -> hung = stopped);
  }

  public final boolean connected() {
    return inspect(() -> connected);
  }

  /** Pulls or plugs the cable at the IN port. */
  public final void setConnected(boolean plugged) {
    change(() -> connected = plugged);
    timebase.linksChanged.run();
  }

  /** The state in AL status, without the error flag: 1, 2, 3, 4 or 8. */
  public final int alState() {
    return inspect(this::state);
  }

  /** The highest value that {@link #alState} has ever had. */
  public final int highestAlState() {
    return inspect(() -> highestState);
  }

  /** Whether the master has ever written process data to the slave. */
  public final boolean gotOutputs() {
    return inspect(controller::gotOutputs);
  }

  /** Sets the station alias, in the SII and in its register. */
  public final void setAlias(int alias) {
    requireWord(alias, "alias");
    change(() -> controller.eeprom().setAlias(alias));
  }

  /** A copy of what the EEPROM holds. */
  public final byte[] sii() {
    return inspect(controller.eeprom()::image);
  }

  /** Replaces the quirks, and writes the SII anew to suit them. */
  public final void setQuirks(Set<Quirk> quirks) {
    change(
        () -> {
          board.quirks.retainAll(quirks);
          for (Quirk quirk : quirks) {
            if (board.quirks.add(quirk)) {
              application.acquire(quirk);
            }
          }
          byte[] image = factorySii.clone();
          if (board.has(Quirk.SII_WITHOUT_END)) {
            SiiImage.removeEnd(image);
          }
          if (board.has(Quirk.SII_MAILBOX_SIZE_ZERO)) {
            SiiImage.removeMailboxSizes(image);
          }
          controller.eeprom().program(image);
        });
  }

  /** Adds to the invalid-frame and RX error counters of port 0 to 3, which stop at 255. */
  public final void addRxErrors(int port, int count) {
    change(() -> controller.ports().addRxErrors(port, count));
  }

  /** Makes the oscillator fast by this much. Each slave is made with up to 50 ppm either way. */
  public final void setClockDrift(double ppm) {
    if (Double.isNaN(ppm) || Math.abs(ppm) > MAX_DRIFT_PPM) {
      throw new IllegalArgumentException("a drift of " + ppm + " ppm is beyond 10 %");
    }
    change(() -> controller.clock().setDrift(board.now, ppm));
  }

  /** Sets what the local time is now. */
  public final void setClockStart(long nanos) {
    change(() -> controller.setLocalTime(board.now, nanos));
  }

  /** The slave's copy of the system time, as wide as its register. */
  public final long systemTime() {
    return inspect(() -> controller.clock().truncate(controller.clock().systemTime(board.now)));
  }

  /** Drops from OP to SAFE-OP with the error flag. In another state, only raises the flag. */
  public final void fail(int alStatusCode) {
    requireWord(alStatusCode, "AL status code");
    change(
        () -> {
          if (powered) {
            application.fail(alStatusCode);
          }
        });
  }

  /** Refuses a state with this code, until it is called again with code 0. */
  public final void refuse(int state, int alStatusCode) {
    requireWord(alStatusCode, "AL status code");
    if (AlState.of(state) == null) {
      throw new IllegalArgumentException("state " + state + " is none of 1, 2, 3, 4 and 8");
    }
    change(() -> board.refusals.put(state, alStatusCode));
  }

  /** Brings the slave up to the present, and looks at it. */
  final <T> T inspect(Supplier<T> question) {
    while (true) {
      Timebase base = timebase;
      synchronized (base) {
        synchronized (this) {
          if (base == timebase) {
            catchUp(base.nanos.getAsLong());
            return question.get();
          }
        }
      }
    }
  }

  /** Brings the slave up to the present, changes it, and lets it react. */
  final void change(Runnable action) {

    inspect(
        () -> {
          action.run();
          react();
          return true;
        });
  }

  /** Goes on from its present time on another clock. */
  final synchronized void join(Timebase base, long lineTime) {
    if (base != timebase) {
      timebase = base;
      origin = lineTime - board.now;
    }
  }

  /** Whether the slave's ports work, so that it can have a link. */
  final synchronized boolean alive(long lineTime) {
    if (lineTime - origin - board.now >= DOZE_NANOS) {
      catchUp(lineTime);
    }
    return powered && Math.max(board.now, lineTime - origin) >= onWireFrom;
  }

  final synchronized boolean plugged() {
    return connected;
  }

  /** Returns whether frames go on to the next slave. */
  final synchronized boolean setLinks(boolean in, boolean out) {
    controller.ports().setLinks(in, out);
    return controller.ports().forwards();
  }

  final int hopNanos() {
    return controller.chip().hopNanos();
  }

  /** Works on a frame; false if that destroys it. */
  final synchronized boolean pass(Frame frame, long lineTime, long delay, long loop) {
    if (frame.concerns(controller)) {
      catchUp(lineTime);
    }
    boolean passed = frame.pass(controller, delay, loop, !board.has(Quirk.NO_LRW));
    if (controller.takeAccess()) {
      react();
    }
    return passed;
  }

  private void catchUp(long lineTime) {
    board.now = Math.max(board.now, lineTime - origin);
    controller.advance(board.now);
    react();
  }

  private void react() {
    if (!powered || hung) {
      return;
    }
    application.run();
    highestState = Math.max(highestState, state());
    OptionalLong resetTime = application.resetTime();
    if (resetTime.isPresent()) {
      application.stop();
      controller.reset(board.now);
      application.start();
      onWireFrom = resetTime.getAsLong() + REBOOT_NANOS;
    }
  }

  private int state() {
    return controller.station().alStatus() & AlState.MASK;
  }

  private static void requireWord(int value, String what) {
    if (value < 0 || value > MAX_WORD) {
      throw new IllegalArgumentException(what + " " + value + " is not between 0 and 65535");
    }
  }
}
