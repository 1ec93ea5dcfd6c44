package org.encoderua.simulator.ethercat.esc;

import org.encoderua.simulator.ethercat.sii.SiiImage;
import org.encoderua.simulator.ethercat.wire.LittleEndian;

/**
 * The EEPROM and its interface. A command stays busy until the master has seen it so, or for a
 * millisecond, and until then the data register holds what it held before.
 */
public final class Eeprom implements RegisterBlock {
  static final int OWNER = 0x0500;
  static final int END = 0x0510;

  private static final int PDI_ACCESS = 0x0501;
  private static final int CONTROL = 0x0502;
  private static final int COMMAND = 0x0503;
  private static final int ADDRESS = 0x0504;
  private static final int DATA = 0x0508;

  private static final int OFFERED_TO_PDI = 0x01;
  private static final int WRITE_ENABLE = 0x01;
  private static final int READS_8_BYTES = 0x40;
  private static final int TWO_ADDRESS_BYTES = 0x80;
  private static final int COMMAND_BITS = 0x07;
  private static final int IDLE = 0;
  private static final int READ = 1;
  private static final int WRITE = 2;
  private static final int RELOAD = 4;
  private static final int CHECKSUM_ERROR = 0x08;
  private static final int NOT_LOADED = 0x10;
  private static final int COMMAND_ERROR = 0x20;
  private static final int WRITE_NOT_ENABLED = 0x40;
  private static final int BUSY = 0x80;
  private static final long BUSY_NANOS = 1_000_000;

  private final byte[] memory;
  private final byte[] image;
  private final int readBytes;
  private boolean loaded;
  private boolean writeEnabled;
  private boolean commandWritten;
  private int command;
  private int errors;
  private boolean busy;
  private boolean seenBusy;
  private long startedAt;

  Eeprom(byte[] memory, byte[] image, int readBytes) {
    this.memory = memory;
    this.image = SiiImage.padded(image);
    this.readBytes = readBytes;
  }

  @Override
  public void reset() {
    busy = false;
    errors = 0;
    load();
    if (loaded) {
      System.arraycopy(image, SiiImage.ALIAS, memory, Station.ALIAS, 2);
    }
  }

  @Override
  public void refresh(int address) {
    if (address == CONTROL) {
      memory[CONTROL] =
          (byte)
              ((readBytes == Long.BYTES ? READS_8_BYTES : 0)
                  | (image.length > SiiImage.SIZE ? TWO_ADDRESS_BYTES : 0));
    } else if (address == COMMAND) {
      memory[COMMAND] =
          (byte)
              (errors | (busy ? BUSY | command : 0) | (loaded ? 0 : CHECKSUM_ERROR | NOT_LOADED));
      seenBusy = busy;
    }
  }

  @Override
  public boolean write(int address, byte value) {
    if (address == OWNER) {
      memory[OWNER] = value;
    } else if (address == PDI_ACCESS || busy || (memory[OWNER] & OFFERED_TO_PDI) != 0) {
      return false;
    } else if (address == CONTROL) {
      writeEnabled = (value & WRITE_ENABLE) != 0;
    } else if (address == COMMAND) {
      command = value & COMMAND_BITS;
      commandWritten = true;
    } else {
      memory[address] = value;
    }
    return true;
  }

  @Override
  public void endFrame(long now) {
    if (commandWritten) {
      errors =
          switch (command) {
            case IDLE, READ, RELOAD -> 0;
            case WRITE -> writeEnabled ? 0 : WRITE_NOT_ENABLED;
            default -> COMMAND_ERROR;
          };
      busy = errors == 0 && command != IDLE;
      seenBusy = false;
      startedAt = now;
    }
    commandWritten = false;
    writeEnabled = false;
  }

  /** A copy of the contents. */
  public byte[] image() {
    return image.clone();
  }

  /** Replaces all but the configuration words, which hold the alias. */
  public void program(byte[] contents) {
    int kept = SiiImage.CONFIGURATION_SIZE;
    System.arraycopy(contents, kept, image, kept, image.length - kept);
  }

  public void setAlias(int alias) {
    SiiImage.setAlias(image, alias);
    load();
    LittleEndian.put(memory, Station.ALIAS, 2, alias);
  }

  boolean loaded() {
    return loaded;
  }

  void advance(long now) {
    if (!busy || (!seenBusy && now - startedAt < BUSY_NANOS)) {
      return;
    }
    busy = false;
    int offset = (int) (2 * LittleEndian.u32(memory, ADDRESS) % image.length);
    switch (command) {
      case READ -> {
        for (int i = 0; i < readBytes; i++) {
          memory[DATA + i] = image[(offset + i) % image.length];
        }
      }
      case WRITE -> System.arraycopy(memory, DATA, image, offset, 2);
      default -> load();
    }
  }

  /** The alias is not among what a reload takes over: that needs a reset. */
  private void load() {
    loaded = SiiImage.checksumHolds(image);
    if (loaded) {
      System.arraycopy(image, SiiImage.PDI_CONTROL, memory, Station.PDI_CONTROL, 2);
    }
  }
}
