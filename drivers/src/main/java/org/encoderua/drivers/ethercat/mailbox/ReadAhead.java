package org.encoderua.drivers.ethercat.mailbox;

import java.util.ArrayDeque;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import org.encoderua.drivers.core.DeviceException;
import org.encoderua.drivers.ethercat.sii.Sii;
import org.encoderua.drivers.ethercat.wire.Controller;
import org.encoderua.drivers.ethercat.wire.Datagram;
import org.encoderua.drivers.ethercat.wire.Errand;
import org.encoderua.drivers.ethercat.wire.SyncChannel;
import org.encoderua.drivers.ethercat.wire.Wire;

/**
 * A mailbox's wire, on which the bus's thread can go through the usual course of a request
 * beforehand. It stops at anything unusual. The mailbox then takes its own steps as ever, and gets
 * what came back to each that was taken for it.
 */
final class ReadAhead implements Wire {
  /** A device that needs longer is left to the mailbox's patience. */
  private static final int MOST_LOOKS = 8;

  private record Taken(Datagram sent, Optional<Datagram> returned) {}

  private enum Stage {
    CHECK,
    WRITE,
    LOOK,
    FETCH,
    DONE
  }

  private final Controller slave;
  private final Sii.Mailboxes boxes;
  private final Queue<Taken> taken = new ArrayDeque<>();

  ReadAhead(Controller slave, Sii.Mailboxes boxes) {
    this.slave = slave;
    this.boxes = boxes;
  }

  /** Goes as far with a request as the wire cares to. */
  void begin(byte[] request) {
    taken.clear();
    slave.wire().run(new Course(request));
  }

  @Override
  public Optional<List<Datagram>> once(List<Datagram> frame) throws DeviceException {
    Taken step = taken.poll();
    if (step == null) {
      return slave.wire().once(frame);
    }
    if (frame.size() != 1 || !frame.get(0).answers(step.sent())) {
      taken.clear();
      throw new IllegalStateException("the mailbox of " + slave.name() + " has left its course");
    }
    return step.returned().map(List::of);
  }

  private final class Course implements Errand {
    private final byte[] request;
    private Stage stage = Stage.CHECK;
    private int looks;

    Course(byte[] request) {
      this.request = request;
    }

    @Override
    public int station() {
      return slave.station();
    }

    @Override
    public Optional<Datagram> next() {
      SyncChannel replies = boxes.replies();
      return switch (stage) {
        case CHECK, LOOK ->
            Optional.of(
                Datagram.read(station(), SyncChannel.register(replies.number()), SyncChannel.SIZE));
        case WRITE -> Optional.of(Datagram.write(station(), boxes.requests().start(), request));
        case FETCH -> Optional.of(Datagram.read(station(), replies.start(), replies.length()));
        case DONE -> Optional.empty();
      };
    }

    @Override
    public void returned(Optional<Datagram> datagram) {
      Datagram done = datagram.filter(back -> back.workingCounter() == 1).orElse(null);
      if (stage == Stage.LOOK && done != null && !isFull(done)) {
        // Such a look changes nothing, so the mailbox need not hear of it.
        stage = ++looks < MOST_LOOKS ? Stage.LOOK : Stage.DONE;
        return;
      }
      taken.add(new Taken(next().orElseThrow(), datagram));
      stage =
          done == null
              ? Stage.DONE
              : switch (stage) {
                case CHECK -> isFull(done) ? Stage.DONE : Stage.WRITE;
                case WRITE -> Stage.LOOK;
                case LOOK -> Stage.FETCH;
                case FETCH, DONE -> Stage.DONE;
              };
    }

    private static boolean isFull(Datagram registers) {
      return (registers.data()[SyncChannel.STATUS] & SyncChannel.MAILBOX_FULL) != 0;
    }
  }
}
