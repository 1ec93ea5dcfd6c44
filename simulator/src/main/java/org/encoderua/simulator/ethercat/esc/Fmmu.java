package org.encoderua.simulator.ethercat.esc;

import org.encoderua.simulator.ethercat.wire.LittleEndian;

/** Maps a run of bits of the logical address space onto the slave's memory. */
final class Fmmu implements RegisterBlock {
  static final int FIRST = 0x0600;
  static final int SIZE = 16;

  private static final int LENGTH = 4;
  private static final int START_BIT = 6;
  private static final int STOP_BIT = 7;
  private static final int PHYSICAL_START = 8;
  private static final int PHYSICAL_BIT = 10;
  private static final int TYPE = 11;
  private static final int ACTIVATE = 12;
  private static final int READS = 0x01;
  private static final int WRITES = 0x02;

  private final byte[] memory;
  private final int base;
  private int directions;
  private long firstBit;
  private long endBit;
  private int physicalBit;

  Fmmu(byte[] memory, int number) {
    this.memory = memory;
    this.base = FIRST + SIZE * number;
  }

  @Override
  public void reset() {
    directions = 0;
  }

  @Override
  public boolean write(int address, byte value) {
    if (address - base > ACTIVATE) {
      return false;
    }
    memory[address] = value;
    return true;
  }

  @Override
  public void endFrame(long now) {
    long start = LittleEndian.u32(memory, base);
    int length = LittleEndian.u16(memory, base + LENGTH);
    firstBit = 8 * start + bit(START_BIT);
    endBit = 8 * (start + length - 1) + bit(STOP_BIT) + 1;
    physicalBit = 8 * LittleEndian.u16(memory, base + PHYSICAL_START) + bit(PHYSICAL_BIT);
    directions = (memory[base + ACTIVATE] & 1) == 0 ? 0 : memory[base + TYPE];
  }

  /** Copies the mapped part of a datagram's data, and says whether anything was copied. */
  boolean transfer(boolean write, long address, byte[] frame, int data, int length, Controller to) {
    long from = Math.max(firstBit, 8 * address);
    int bits = (int) Math.max(0, Math.min(endBit, 8 * (address + length)) - from);
    if ((directions & (write ? WRITES : READS)) == 0 || bits == 0) {
      return false;
    }
    int inFrame = (int) (8L * data + from - 8 * address);
    int inMemory = (int) (physicalBit + from - firstBit);
    if ((inFrame | inMemory | bits) % 8 == 0) {
      return write
          ? to.write(inMemory / 8, frame, inFrame / 8, bits / 8)
          : to.read(inMemory / 8, frame, inFrame / 8, bits / 8, false);
    }
    byte[] bytes = new byte[(inMemory % 8 + bits + 7) / 8];
    if (inMemory / 8 + bytes.length > memory.length) {
      return false;
    }
    if (write) {
      System.arraycopy(memory, inMemory / 8, bytes, 0, bytes.length);
      copyBits(frame, inFrame, bytes, inMemory % 8, bits);
      return to.write(inMemory / 8, bytes, 0, bytes.length);
    }
    boolean read = to.read(inMemory / 8, bytes, 0, bytes.length, false);
    if (read) {
      copyBits(bytes, inMemory % 8, frame, inFrame, bits);
    }
    return read;
  }

  private int bit(int field) {
    return memory[base + field] & 7;
  }

  private static void copyBits(byte[] source, int from, byte[] target, int to, int bits) {
    for (int i = 0; i < bits; i++) {
      int value = (source[(from + i) / 8] >> ((from + i) % 8)) & 1;
      int shift = (to + i) % 8;
      target[(to + i) / 8] = (byte) ((target[(to + i) / 8] & ~(1 << shift)) | (value << shift));
    }
  }
}
