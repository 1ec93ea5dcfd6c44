package org.encoderua.drivers.ethercat.mailbox;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.encoderua.drivers.core.DeviceException;
import org.encoderua.drivers.core.Timebase;
import org.encoderua.drivers.ethercat.sii.Sii;
import org.encoderua.drivers.ethercat.wire.Controller;
import org.encoderua.drivers.ethercat.wire.Datagram;
import org.encoderua.drivers.ethercat.wire.Frame;
import org.encoderua.drivers.ethercat.wire.Service;
import org.encoderua.drivers.ethercat.wire.SyncChannel;
import org.encoderua.drivers.ethercat.wire.Wire;
import org.encoderua.drivers.link.EthernetLink;
import org.encoderua.drivers.sdo.Address;
import org.encoderua.hostile.Script;
import org.encoderua.hostile.Target;

/** The choice of a service, and then what a slave's mailbox holds in turn. */
class MailboxFuzzTest extends Target {
  private static final Address NAME = Address.of(0x1008);
  private static final Sii.Mailboxes BOXES =
      new Sii.Mailboxes(new SyncChannel(0, 0x1000, 32, 0x26), new SyncChannel(1, 0x1100, 32, 0x22));

  @Override
  protected List<byte[]> seeds() {
    return List.of(
        Script.ofHex(
            "00", "0a00 00000013 0010 2073 01 0102030405", "0a00 00000023 0030 4b08100034120000"),
        Script.ofHex(
            "00",
            "0e00 00000013 0030 4108100010000000 41433538",
            "0a00 00000023 0030 00 20457468657243",
            "0a00 00000033 0030 15 41542030310000"),
        Script.ofHex(
            "01", "0a00 00000013 0030 6008100000000000", "0a00 00000023 0030 2000000000000000"),
        Script.ofHex(
            "02",
            "0c00 00000013 0080 82000100 0100 0010 0810",
            "0a00 00000023 0080 02000000 0060 0460"),
        Script.ofHex("03", "1000 00000013 0080 04000000 0810 0900 00 07 4e616d65"),
        Script.ofHex("04", "1400 00000013 0080 06000000 0810 00 00 0900 2000 0700 4e616d65"),
        Script.ofHex(
            "05",
            "0600 00000014 0400 00000000",
            "0600 00000024 0600 01000200",
            "0600 00000034 0400 01000000",
            "0600 00000044 0400 02000000"));
  }

  @Override
  protected boolean run(byte[] input) {
    Deque<byte[]> messages = Script.split(input);
    int service = Script.choice(messages, 6);
    Timebase time = new HastyTime();
    Mailbox mailbox =
        new Mailbox(
            new Controller(new Slave(messages), 1, "it"),
            BOXES,
            emergency -> assertPrintable(emergency.toString()),
            time);
    SdoInformation information = new SdoInformation(mailbox);
    try {
      switch (service) {
        case 0 ->
            assertThat(new CoeClient(mailbox).upload(NAME).length)
                .isLessThanOrEqualTo(input.length + 32 * Script.split(input).size());
        case 1 -> new CoeClient(mailbox).download(NAME, new byte[30]);
        case 2 -> assertThat(information.objects()).allMatch(index -> index >>> 16 == 0);
        case 3 -> assertPrintable(information.object(NAME.index()).toString());
        case 4 -> assertPrintable(information.entry(NAME).toString());
        default ->
            new FoeClient(mailbox, time)
                .write("file", 0, new byte[30], sent -> assertThat(sent).isBetween(0, 30));
      }
      return true;
    } catch (DeviceException e) {
      assertPrintable(e.getMessage());
      return false;
    }
  }

  /** Each pause lasts long, so that a time-out takes few polls. */
  private static final class HastyTime implements Timebase {
    private long nanos;

    @Override
    public long nanos() {
      return nanos;
    }

    @Override
    public Instant now() {
      return Instant.EPOCH.plusNanos(nanos);
    }

    @Override
    public void pause(Duration duration) {
      nanos += duration.plusMillis(100).toNanos();
    }
  }

  /** Shows nothing to the master's first look after a request or a reply, as if it were at work. */
  private static final class Slave implements Wire {
    private final Deque<byte[]> replies;
    private boolean full;

    Slave(Deque<byte[]> replies) {
      this.replies = replies;
    }

    @Override
    public Optional<List<Datagram>> once(List<Datagram> frame) {
      Datagram asked = frame.get(0);
      int register = asked.address() >>> 16;
      if (register == BOXES.replies().start()) {
        byte[] reply = replies.remove();
        System.arraycopy(reply, 0, asked.data(), 0, Math.min(reply.length, asked.data().length));
        full = false;
      } else {
        if (asked.service() == Service.FPRD && full && !replies.isEmpty()) {
          asked.data()[SyncChannel.STATUS] = SyncChannel.MAILBOX_FULL;
        }
        full = true;
      }
      byte[] bytes = new byte[EthernetLink.MAX_FRAME];
      int length = new Frame(0, 0, frame).write(bytes);
      bytes[16 + asked.size() - 2] = 1;
      return Frame.read(bytes, length).map(returned -> returned.datagrams());
    }
  }
}
