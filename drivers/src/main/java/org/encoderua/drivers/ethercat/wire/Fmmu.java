package org.encoderua.drivers.ethercat.wire;

import java.nio.ByteBuffer;
import org.encoderua.drivers.core.DeviceException;

/** Maps a sync manager's bytes to a logical address (ETG.1000.4, 6.6). */
public record Fmmu(int logical, SyncChannel area, boolean outputs) {
  public static final int SIZE = 16;

  private static final byte LAST_BIT = 7;
  private static final byte READ = 1;
  private static final byte WRITE = 2;
  private static final byte ACTIVE = 1;

  public void configure(Controller slave, int number) throws DeviceException {
    ByteBuffer out = Bytes.allocate(SIZE).putInt(logical).putShort((short) area.length());
    out.put((byte) 0).put(LAST_BIT).putShort((short) area.start()).put((byte) 0);
    out.put(outputs ? WRITE : READ).put(ACTIVE);
    slave.write(Register.FMMUS + SIZE * number, Bytes.all(out));
  }

  /** Takes a slave out of all process data. */
  public static void clearAll(Controller slave, int count) throws DeviceException {
    if (count > 0) {
      slave.write(Register.FMMUS, new byte[SIZE * count]);
    }
  }
}
