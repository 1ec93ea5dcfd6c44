package org.encoderua.drivers.sdo;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.time.Duration;
import java.util.Arrays;
import org.encoderua.drivers.core.Timebase;
import org.jspecify.annotations.Nullable;

/**
 * Follows the SDO transfers between another master and one device. CoE has the command bytes of CiA
 * 301, 7.2.4.3, with data after the first eight bytes, and with complete access.
 */
public final class Eavesdropper {
  private static final int HEAD = 8;
  private static final int MOST_BYTES = 4096;
  private static final long PATIENCE = Duration.ofSeconds(5).toNanos();
  private static final int ABORT = 0x80;
  private static final int END_OF_BLOCKS = 0xA1;
  private static final int SIZE_GIVEN = 0x01;
  private static final int EXPEDITED = 0x02;
  private static final int LAST = 0x01;
  private static final int TOGGLE = 0x10;
  private static final int COMPLETE_ACCESS = 0x10;

  /** A transfer that has not ended. */
  private static final class Transfer {
    final Address address;
    final boolean writes;
    final boolean complete;
    final ByteArrayOutputStream data = new ByteArrayOutputStream();
    boolean inBlocks;
    boolean begun;
    boolean whole;
    boolean broken;
    int toggle;
    long size = -1;

    Transfer(Address address, boolean writes, boolean complete) {
      this.address = address;
      this.writes = writes;
      this.complete = complete;
    }
  }

  private final SdoObserver observer;
  private final Timebase time;
  private @Nullable Transfer open;
  private long lastHeard;

  public Eavesdropper(SdoObserver observer, Timebase time) {
    this.observer = observer;
    this.time = time;
  }

  public void request(byte[] bytes) {
    byte[] pdu = padded(bytes);
    int command = pdu[0] & 0xFF;
    Transfer now = open;
    if (command == ABORT
        || (now != null && now.inBlocks && !now.writes && command == END_OF_BLOCKS)) {
      abandon();
    } else if (now == null || !now.inBlocks || !now.begun) {
      switch (command >> 5) {
        case 0 -> segment(true, pdu);
        case 1 -> first(begin(pdu, true), pdu);
        case 2 -> begin(pdu, false);
        case 5, 6 -> begin(pdu, command >> 5 == 6).inBlocks = true;
        default -> {}
      }
    }
  }

  public void response(byte[] bytes) {
    byte[] pdu = padded(bytes);
    int command = pdu[0] & 0xFF;
    Transfer now = open;
    boolean ours = now != null && now.address.equals(addressOf(pdu));
    if (command == ABORT) {
      if (now != null && now.writes && ours) {
        open = null;
        observer.refused(
            now.address, ByteBuffer.wrap(pdu).order(ByteOrder.LITTLE_ENDIAN).getInt(4));
      }
      abandon();
    } else if (now != null && now.inBlocks && (now.begun || command >> 5 >= 5)) {
      // The bytes of a block look like commands. Its data are passed over.
      now.begun = true;
      if (now.writes && command == END_OF_BLOCKS) {
        abandon();
      }
    } else if (command >> 5 == 2) {
      // It names its entry, and so counts even if the request has passed unheard.
      Transfer read = now != null && ours && !now.writes ? now : begin(pdu, false);
      read.inBlocks = false;
      first(read, pdu);
      finish(false);
    } else if (command >> 5 == 0) {
      segment(false, pdu);
      finish(false);
    } else if (command >> 5 == 3 && !(now != null && ours && now.writes)) {
      observer.unsure(addressOf(pdu));
    } else {
      finish(true);
    }
  }

  private byte[] padded(byte[] bytes) {
    lastHeard = time.nanos();
    return bytes.length < HEAD ? Arrays.copyOf(bytes, HEAD) : bytes;
  }

  private static Address addressOf(byte[] pdu) {
    return new Address((pdu[1] & 0xFF) | ((pdu[2] & 0xFF) << 8), pdu[3] & 0xFF);
  }

  @CanIgnoreReturnValue
  private Transfer begin(byte[] pdu, boolean writes) {
    abandon();
    Transfer begun = new Transfer(addressOf(pdu), writes, (pdu[0] & COMPLETE_ACCESS) != 0);
    open = begun;
    if (writes) {
      observer.writing(begun.address);
    }
    return begun;
  }

  private static void first(Transfer transfer, byte[] pdu) {
    boolean sized = (pdu[0] & SIZE_GIVEN) != 0;
    transfer.broken = transfer.begun;
    transfer.begun = true;
    if ((pdu[0] & EXPEDITED) != 0) {
      transfer.data.write(pdu, 4, 4 - (sized ? (pdu[0] >> 2) & 3 : 0));
      transfer.whole = true;
    } else if (sized) {
      transfer.size =
          Integer.toUnsignedLong(ByteBuffer.wrap(pdu).order(ByteOrder.LITTLE_ENDIAN).getInt(4));
      transfer.data.write(pdu, HEAD, (int) Math.min(pdu.length - HEAD, transfer.size));
      transfer.whole = pdu.length > HEAD && transfer.data.size() == transfer.size;
    }
  }

  private void segment(boolean writes, byte[] pdu) {
    Transfer now = open;
    if (now == null || now.writes != writes) {
      return;
    }
    now.broken |=
        !now.begun || now.whole || (pdu[0] & TOGGLE) != now.toggle || now.data.size() > MOST_BYTES;
    now.toggle ^= TOGGLE;
    now.whole = (pdu[0] & LAST) != 0;
    if (!now.broken) {
      now.data.write(pdu, 1, pdu.length > HEAD ? pdu.length - 1 : 7 - ((pdu[0] >> 1) & 7));
    }
  }

  private void finish(boolean writes) {
    Transfer now = open;
    if (now == null || now.writes != writes || !now.whole) {
      return;
    }
    if (now.broken || (now.size >= 0 && now.size != now.data.size())) {
      abandon();
      return;
    }
    open = null;
    if (now.complete) {
      split(now, now.data.toByteArray());
    } else {
      tell(writes, now.address, now.data.toByteArray());
    }
  }

  /** Only the identity, and the PDOs' mappings and assignments, have entries of a known width. */
  private void split(Transfer transfer, byte[] data) {
    int index = transfer.address.index();
    int width =
        index >= 0x1C10 && index <= 0x1C2F
            ? 2
            : index == 0x1018 || (index >= 0x1600 && index < 0x1C00) ? 4 : 0;
    boolean counted = transfer.address.sub() == 0;
    int at = counted ? 2 : 0;
    // Complete access begins at subindex 0 or 1; from any other, the members' places are unknown.
    boolean placed = counted || (transfer.address.sub() == 1 && data.length > 0);
    if (width == 0 || !placed || data.length < at || (data.length - at) % width != 0) {
      giveUp(transfer);
      return;
    }
    for (int sub = 1; at < data.length && sub <= 0xFF; sub++, at += width) {
      tell(transfer.writes, new Address(index, sub), Arrays.copyOfRange(data, at, at + width));
    }
    if (counted) {
      tell(transfer.writes, transfer.address, new byte[] {data[0]});
    }
  }

  private void tell(boolean written, Address address, byte[] data) {
    if (written) {
      observer.wrote(address, data);
    } else {
      observer.read(address, data);
    }
  }

  private void giveUp(Transfer transfer) {
    if (transfer.writes) {
      observer.unsure(transfer.address);
      if (transfer.complete) {
        observer.unsureOfMembers(transfer.address.index());
      }
    }
  }

  /** Ends the open transfer, whatever has become of it. */
  public void abandon() {
    Transfer now = open;
    open = null;
    if (now != null) {
      giveUp(now);
    }
  }

  public void tick() {
    if (time.nanos() - lastHeard > PATIENCE) {
      abandon();
    }
  }
}
