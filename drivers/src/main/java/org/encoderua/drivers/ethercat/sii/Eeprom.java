package org.encoderua.drivers.ethercat.sii;

import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.Arrays;
import org.encoderua.drivers.core.DeviceException;
import org.encoderua.drivers.core.DeviceException.Kind;
import org.encoderua.drivers.core.Timebase;
import org.encoderua.drivers.ethercat.wire.Bytes;
import org.encoderua.drivers.ethercat.wire.Controller;
import org.encoderua.drivers.ethercat.wire.Datagram;
import org.encoderua.drivers.ethercat.wire.Deadline;
import org.encoderua.drivers.ethercat.wire.Register;
import org.encoderua.drivers.ethercat.wire.Wire;

/** Reads a slave's EEPROM through its controller (ETG.1000.4, 6.4). Nothing here writes it. */
public final class Eeprom implements Words {
  private static final Duration PATIENCE = Duration.ofSeconds(1);
  private static final int TAKE_BY_FORCE = 2;
  private static final int OWNED_BY_MASTER = 0;
  private static final int OFFERED_TO_SLAVE = 1;
  private static final int READ = 0x0100;
  private static final int READS_8_BYTES = 1 << 6;
  private static final int NOT_ACKNOWLEDGED = 1 << 13;
  private static final int BUSY = 1 << 15;

  /** The status, then the address, then the data. */
  private static final int ADDRESS = 2;

  private static final int DATA = 6;

  private final Controller slave;
  private final Timebase time;

  private Eeprom(Controller slave, Timebase time) {
    this.slave = slave;
    this.time = time;
  }

  public static Eeprom take(Controller slave, Timebase time) throws DeviceException {
    slave.write(Register.EEPROM_OWNER, TAKE_BY_FORCE, 1);
    slave.write(Register.EEPROM_OWNER, OWNED_BY_MASTER, 1);
    Eeprom eeprom = new Eeprom(slave, time);
    eeprom.awaitIdle();
    return eeprom;
  }

  /** Some firmware reads its own EEPROM on the way to PRE-OP. */
  public void handBack() throws DeviceException {
    slave.write(Register.EEPROM_OWNER, OFFERED_TO_SLAVE, 1);
  }

  @Override
  public byte[] read(int word, int count) throws DeviceException {
    ByteBuffer all = Bytes.allocate(2 * count);
    while (all.hasRemaining()) {
      byte[] piece = readPiece(word + all.position() / 2);
      all.put(piece, 0, Math.min(piece.length, all.remaining()));
    }
    return Bytes.all(all);
  }

  private byte[] readPiece(int word) throws DeviceException {
    for (int i = 0; i < Wire.TRIES; i++) {
      // A copy that follows a lost frame is turned away while the first is at work, and need not
      // count.
      byte[] command = Bytes.of(((long) word << 16) | READ, DATA);
      slave.wire().exchange(Datagram.write(slave.station(), Register.EEPROM_CONTROL, command));
      byte[] registers = awaitIdle();
      int status = Bytes.u16(registers, 0);
      if ((status & NOT_ACKNOWLEDGED) == 0 && Bytes.u16(registers, ADDRESS) == word) {
        return Arrays.copyOfRange(registers, DATA, DATA + ((status & READS_8_BYTES) != 0 ? 8 : 4));
      }
      slave.write(Register.EEPROM_CONTROL, 0, 2);
    }
    throw unreadable();
  }

  private byte[] awaitIdle() throws DeviceException {
    Deadline deadline = new Deadline(time, PATIENCE);
    do {
      byte[] registers = slave.read(Register.EEPROM_CONTROL, DATA + 8);
      if ((Bytes.u16(registers, 0) & BUSY) == 0) {
        return registers;
      }
    } while (deadline.lookAgain());
    throw unreadable();
  }

  private DeviceException unreadable() {
    return new DeviceException(
        Kind.DEVICE_FAILURE, "the EEPROM of " + slave.name() + " cannot be read; power-cycle it");
  }
}
