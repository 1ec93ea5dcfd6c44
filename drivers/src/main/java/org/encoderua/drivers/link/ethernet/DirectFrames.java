package org.encoderua.drivers.link.ethernet;

import com.google.common.base.CaseFormat;
import com.sun.jna.FunctionMapper;
import com.sun.jna.Library;
import com.sun.jna.Memory;
import com.sun.jna.Native;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Pointer;
import java.lang.reflect.Field;
import java.util.Map;
import java.util.Optional;
import org.encoderua.drivers.link.EthernetLink;
import org.encoderua.drivers.link.LinkException;
import org.encoderua.drivers.link.wait.InputWait;
import org.encoderua.drivers.link.wait.LinuxWait;
import org.pcap4j.core.NotOpenException;
import org.pcap4j.core.PcapHandle;
import org.pcap4j.core.PcapNativeException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Frames straight from libpcap, on the caller's thread and without garbage. It needs 64-bit Linux.
 */
final class DirectFrames implements Frames {
  private static final Logger LOG = LoggerFactory.getLogger(DirectFrames.class);

  /** Where a struct pcap_pkthdr has the captured length, after its time. */
  private static final int CAPTURED = 16;

  /** Pointers go as numbers, which JNA need not wrap. */
  private static final class C {
    static {
      FunctionMapper names =
          (library, method) ->
              "pcap_" + CaseFormat.LOWER_CAMEL.to(CaseFormat.LOWER_UNDERSCORE, method.getName());
      Native.register(
          C.class,
          NativeLibrary.getInstance(
              System.getProperty("org.pcap4j.core.pcapLibName", "pcap"),
              Map.of(Library.OPTION_FUNCTION_MAPPER, names)));
    }

    static native int getSelectableFd(long handle);

    static native String geterr(long handle);

    static native int nextEx(long handle, long header, long data);

    static native int sendpacket(long handle, long frame, int length);
  }

  private final String name;
  private final PcapHandle handle;
  private final long pcap;
  private final InputWait wait;
  private final Memory outgoing = new Memory(EthernetLink.MAX_FRAME);
  private final Memory results = new Memory(2L * Long.BYTES);
  private final Pointer header = new Pointer(0);
  private final Pointer data = new Pointer(0);

  /** Only a read finds out that an interface which went down has been removed since. */
  private boolean wasDown;

  /** A wake-up waits behind the frames that have come. */
  private boolean woken;

  private volatile boolean closed;

  private DirectFrames(String name, PcapHandle handle, long pcap, InputWait wait) {
    this.name = name;
    this.handle = handle;
    this.pcap = pcap;
    this.wait = wait;
  }

  /** Empty where it cannot be done, and the handle is then as it was. */
  static Optional<Frames> of(String name, PcapHandle handle) {
    if (!LinuxWait.isPossible()) {
      return Optional.empty();
    }
    Optional<InputWait> wait = Optional.empty();
    try {
      // pcap4j gives out neither its pcap_t nor the descriptor.
      Field field = PcapHandle.class.getDeclaredField("handle");
      field.setAccessible(true);
      long pcap = Pointer.nativeValue((Pointer) field.get(handle));
      wait = LinuxWait.on(C.getSelectableFd(pcap));
      if (wait.isPresent()) {
        handle.setBlockingMode(PcapHandle.BlockingMode.NONBLOCKING);
      }
      return wait.map(made -> new DirectFrames(name, handle, pcap, made));
    } catch (ReflectiveOperationException
        | PcapNativeException
        | NotOpenException
        | LinkageError e) {
      LOG.warn("{}: frames go through a thread, which costs more: {}", name, e.toString());
      wait.ifPresent(InputWait::close);
      return Optional.empty();
    }
  }

  @Override
  public Optional<String> send(byte[] frame, int length) {
    synchronized (outgoing) {
      if (closed) {
        return Optional.of("it is closed");
      }
      outgoing.write(0, frame, 0, length);
      return C.sendpacket(pcap, Pointer.nativeValue(outgoing), length) == 0
          ? Optional.empty()
          : Optional.of(C.geterr(pcap));
    }
  }

  @Override
  public synchronized int receive(byte[] buffer, long timeoutNanos) throws LinkException {
    long end = System.nanoTime() + timeoutNanos;
    for (long left = woken ? 0 : timeoutNanos;
        !closed;
        left = Math.max(0, end - System.nanoTime())) {
      InputWait.End why = wait.await(left);
      wasDown |= why == InputWait.End.HANG_UP;
      woken |= why == InputWait.End.WOKEN;
      int length = why != InputWait.End.TIME_UP || wasDown ? read(buffer) : 0;
      if (length > 0 || left == 0 || woken || why == InputWait.End.TIME_UP) {
        woken &= length > 0;
        return length;
      }
    }
    throw Remedies.gone(name, "it is closed");
  }

  private int read(byte[] buffer) throws LinkException {
    long at = Pointer.nativeValue(results);
    int found = C.nextEx(pcap, at, at + Long.BYTES);
    if (found < 0) {
      throw Remedies.gone(name, C.geterr(pcap));
    }
    if (found == 0) {
      return 0;
    }
    wasDown = false;
    Pointer.nativeValue(header, results.getLong(0));
    Pointer.nativeValue(data, results.getLong(Long.BYTES));
    int length = Math.min(header.getInt(CAPTURED), buffer.length);
    data.read(0, buffer, 0, length);
    return length;
  }

  @Override
  public void wake() {
    wait.wake();
  }

  /** Waits for other threads to leave libpcap, whose memory goes with the handle. */
  @Override
  public void close() {
    closed = true;
    wait.wake();
    synchronized (this) {
      synchronized (outgoing) {
        wait.close();
        handle.close();
      }
    }
  }
}
