package org.encoderua.drivers.link.wait;

import com.sun.jna.Memory;
import com.sun.jna.Native;
import com.sun.jna.Platform;
import com.sun.jna.Pointer;
import java.nio.ByteBuffer;
import java.util.Optional;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Waits in ppoll(2) on the port and on a pipe for waking, which costs nothing while both are quiet.
 */
public final class LinuxWait implements InputWait {
  private static final Logger LOG = LoggerFactory.getLogger(LinuxWait.class);
  private static final short POLLIN = 0x01;
  private static final short POLLERR_HUP_NVAL = 0x38;

  /** A struct pollfd is the descriptor, the events wanted, and those that came. */
  private static final int POLLFD_SIZE = 8;

  private static final int RETURNED_EVENTS = 6;
  private static final int TIMEOUT = 2 * POLLFD_SIZE;

  /** The calls of the C library, as they are on 64-bit Linux. */
  private static final class C {
    static {
      Native.register(Platform.C_LIBRARY_NAME);
    }

    static native int pipe(int[] descriptors);

    static native int ppoll(long descriptors, long count, long timeout, long signals);

    static native long read(int descriptor, byte[] buffer, long count);

    static native long write(int descriptor, byte[] buffer, long count);

    static native int close(int descriptor);
  }

  private final int[] pipe;

  /** Two of struct pollfd, and then the time-out. */
  private final Memory arguments = new Memory(TIMEOUT + 2 * Long.BYTES);

  private final ByteBuffer polled = arguments.getByteBuffer(0, arguments.size());
  private boolean woken;
  private boolean closed;

  private LinuxWait(int port, int[] pipe) {
    this.pipe = pipe;
    polled.putInt(port).putShort(POLLIN).putShort((short) 0);
    polled.putInt(pipe[0]).putShort(POLLIN).putShort((short) 0);
  }

  public static boolean isPossible() {
    return Platform.isLinux() && Platform.is64Bit();
  }

  /** Empty on other systems. */
  public static Optional<InputWait> on(long port) {
    try {
      if (isPossible()) {
        int[] pipe = new int[2];
        if (C.pipe(pipe) == 0) {
          return Optional.of(new LinuxWait((int) port, pipe));
        }
      }
    } catch (LinkageError e) {
      LOG.debug("no access to the C library", e);
    }
    return Optional.empty();
  }

  @Override
  public End await(long nanos) {
    polled
        .putLong(TIMEOUT, nanos / 1_000_000_000)
        .putLong(TIMEOUT + Long.BYTES, nanos % 1_000_000_000);
    long at = Pointer.nativeValue(arguments);
    if (C.ppoll(at, 2, at + TIMEOUT, 0) <= 0) {
      return End.TIME_UP;
    }
    if ((polled.getShort(RETURNED_EVENTS) & POLLERR_HUP_NVAL) != 0) {
      return End.HANG_UP;
    }
    return takeWakeUp() ? End.WOKEN : End.LOOK;
  }

  /** The pipe holds one byte at most, so neither end ever blocks. */
  private synchronized boolean takeWakeUp() {
    boolean was = woken;
    if (woken) {
      woken = C.read(pipe[0], new byte[1], 1) != 1;
    }
    return was;
  }

  @Override
  public synchronized void wake() {
    if (!woken && !closed) {
      woken = C.write(pipe[1], new byte[1], 1) == 1;
    }
  }

  @Override
  public synchronized void close() {
    if (!closed) {
      closed = true;
      C.close(pipe[0]);
      C.close(pipe[1]);
    }
  }
}
