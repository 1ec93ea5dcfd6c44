package org.encoderua.simulator.profinet;

import java.util.List;
import java.util.Set;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import org.encoderua.simulator.SimulatedEncoder;
import org.encoderua.simulator.profinet.wire.AbortReason;
import org.encoderua.simulator.profinet.wire.IpSuite;
import org.encoderua.simulator.profinet.wire.WireWriter;
import org.jspecify.annotations.Nullable;

/** An encoder with PROFINET IO. It starts powered and connected. Any thread may call any method. */
public abstract class SimulatedStation implements SimulatedEncoder {
  private static final long RESET_TIME = 200_000_000;

  /** I&M0 has room for 16 digits. */
  private static final long MAX_SERIAL = 9_999_999_999_999_999L;

  private enum Power {
    OFF,
    RESETTING,
    RUNNING,
    LOADER
  }

  /** A network may hold its own lock when it takes this one, so it is never called under it. */
  private final Object lock = new Object();

  private final Board board;
  private Firmware firmware;
  private Power power = Power.RUNNING;
  private long resetEnds;
  private int resets;
  private boolean connected = true;
  private LongSupplier clock = System::nanoTime;
  private long origin = System.nanoTime();
  private @Nullable SimulatedNetwork network;

  SimulatedStation(Model model, String name, long serial) {
    if (!StationName.isValid(name)) {
      throw new IllegalArgumentException(
          name + " is not a station name; use lower-case letters, digits, - and .");
    }
    if (serial < 0 || serial > MAX_SERIAL) {
      throw new IllegalArgumentException("the serial number " + serial + " is not 1 to 16 digits");
    }
    board = new Board(model, name, serial);
    firmware = new Firmware(board);
  }

  /** Empty if it has none. */
  public String name() {
    return ask(() -> firmware.ip.name);
  }

  /** "0.0.0.0" if it has none. */
  public String ip() {
    return ask(() -> firmware.ip.suite.dotted());
  }

  public byte[] mac() {
    return new WireWriter().mac(board.mac).toBytes();
  }

  /** Gives it a permanent address, as if it had come with one: no write is counted or listed. */
  public void setIp(String ip, String netmask) {
    IpSuite suite = new IpSuite(IpSuite.parse(ip), IpSuite.parse(netmask), 0);
    if (!suite.isValid()) {
      throw new IllegalArgumentException(ip + " with netmask " + netmask + " cannot be a host");
    }
    change(
        () -> {
          if (!suite.equals(firmware.ip.suite)) {
            firmware.relations.open().forEach(ar -> ar.abort(AbortReason.ADDRESS_CHANGED));
          }
          board.memory.ip = suite;
          firmware.ip.suite = suite;
        });
  }

  public void setQuirks(Set<Quirk> quirks) {
    change(() -> board.quirks = Set.copyOf(quirks));
  }

  /** Puts the shaft so many revolutions clockwise from its physical zero. */
  public void moveTo(double revolutions) {
    change(() -> board.sensor.moveTo(revolutions, board.now));
  }

  /** The scaled position with the preset, as it really is now, also during a fault. */
  public long position() {
    return ask(() -> firmware.encoder.measurement.actual().preset());
  }

  /** What the preset adds, from 0 to below the measuring range. */
  public long offset() {
    return ask(() -> firmware.encoder.configuration.offset());
  }

  public long countsPerRevolution() {
    return ask(() -> firmware.encoder.configuration.scaling().units());
  }

  public long range() {
    return ask(() -> firmware.encoder.configuration.scaling().range());
  }

  /** The presets that it has carried out. */
  public int presets() {
    return ask(() -> board.presets);
  }

  /** The stores that it has begun. */
  public int stores() {
    return ask(() -> board.stores);
  }

  /** How often it has loaded its defaults on command. */
  public int loads() {
    return ask(() -> board.loads);
  }

  /** Makes the device warn of its temperature. */
  public void setWarning(boolean warning) {
    change(() -> board.warning = warning);
  }

  /**
   * The application hangs: frames go on with frozen data and bad IOPS, and its records are busy.
   */
  public void setHung(boolean hung) {
    change(() -> board.hung = hung);
  }

  /** Whether a controller has confirmed ApplicationReady and sends its frames. */
  public boolean inDataExchange() {
    return ask(
        () -> firmware.relations.open().stream().anyMatch(ar -> !ar.locked && ar.exchangesData()));
  }

  /** The ARs that it has accepted. */
  public int connects() {
    return ask(() -> board.connects);
  }

  /** The DCP requests to flash. */
  public int signals() {
    return ask(() -> board.signals);
  }

  /** Stores, and changes of the kept offset, name or address. */
  public int nonVolatileWrites() {
    return ask(() -> board.memory.writes);
  }

  /** The restarts by P972. */
  public int resets() {
    return ask(() -> resets);
  }

  public boolean inFirmwareLoader() {
    return ask(() -> power == Power.LOADER);
  }

  /** The alarms of the open ARs that have had no AlarmAck, sent or not. */
  public int unacknowledgedAlarms() {
    return ask(
        () -> firmware.relations.open().stream().mapToInt(ar -> ar.alarms.unacknowledged()).sum());
  }

  /**
   * The last 10,000 accepted changes in order, such as "P65000=123", "0xBF00", "ip=192.0.2.10" and
   * "name=x". "preset=123" has the position that resulted, also after a relative preset.
   */
  public List<String> writes() {
    return ask(board::journal);
  }

  @Override
  public double rpm() {
    return ask(board.sensor::rpm);
  }

  @Override
  public void setRpm(double rpm) {
    change(() -> board.sensor.setRpm(rpm, board.now));
  }

  @Override
  public boolean powered() {
    return ask(() -> power != Power.OFF);
  }

  @Override
  public void setPowered(boolean powered) {
    change(
        () -> {
          if (powered && power == Power.OFF) {
            board.sensor.powerOn(board.now);
            restart(Power.RUNNING);
          } else if (!powered && power != Power.OFF) {
            board.sensor.powerOff(board.now);
            restart(Power.OFF);
          }
        });
  }

  @Override
  public boolean connected() {
    return ask(() -> connected);
  }

  @Override
  public void setConnected(boolean connected) {
    change(() -> this.connected = connected);
  }

  @Override
  public boolean positionFault() {
    return ask(() -> board.positionFault);
  }

  @Override
  public void setPositionFault(boolean fault) {
    change(
        () -> {
          board.positionFault = fault;
          firmware.encoder.noticeFault();
        });
  }

  /** Takes the network's clock, in such a way that the station's own time runs on unbroken. */
  void join(SimulatedNetwork joined, LongSupplier nanos) {
    synchronized (lock) {
      if (network != null) {
        throw new IllegalArgumentException("the station is on a network; remove it there first");
      }
      readClock();
      network = joined;
      clock = nanos;
      origin = nanos.getAsLong() - board.now;
      board.outbox.clear();
    }
  }

  void leave() {
    synchronized (lock) {
      network = null;
    }
  }

  void receive(byte[] frame) {
    synchronized (lock) {
      if (connected && power == Power.RUNNING) {
        readClock();
        firmware.receive(frame);
      }
    }
  }

  /** Does what is due, hands over the frames that it sent, and returns how long it can now wait. */
  long poll(List<byte[]> sent) {
    synchronized (lock) {
      readClock();
      long due = advance();
      if (connected) {
        sent.addAll(board.outbox);
      }
      board.outbox.clear();
      return due == Board.NEVER ? Board.NEVER : due - board.now;
    }
  }

  private long advance() {
    if (power == Power.RESETTING && board.now >= resetEnds) {
      restart(Power.RUNNING);
    }
    if (power == Power.RUNNING) {
      long due = firmware.advance();
      Restart asked = firmware.encoder.restart;
      if (board.now < asked.due()) {
        return due;
      }
      resets += asked.intoLoader() ? 0 : 1;
      resetEnds = board.now + RESET_TIME;
      restart(asked.intoLoader() ? Power.LOADER : Power.RESETTING);
    }
    return power == Power.RESETTING ? resetEnds : Board.NEVER;
  }

  /** A station that does not run has the firmware that it would start with, to answer questions. */
  private void restart(Power next) {
    power = next;
    firmware = new Firmware(board);
    firmware.encoder.noticeFault();
  }

  private <T> T ask(Supplier<T> question) {
    synchronized (lock) {
      readClock();
      return question.get();
    }
  }

  private void change(Runnable change) {
    SimulatedNetwork toTell;
    synchronized (lock) {
      readClock();
      change.run();
      toTell = network;
    }
    if (toTell != null) {
      toTell.poll();
    }
  }

  private void readClock() {
    board.now = clock.getAsLong() - origin;
  }
}
