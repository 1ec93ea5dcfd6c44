package org.encoderua.drivers.ethercat.mailbox;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.encoderua.drivers.core.CommandQueue.Work;
import org.encoderua.drivers.core.DeviceException;
import org.encoderua.drivers.core.DeviceException.Kind;
import org.encoderua.drivers.core.Timebase;
import org.encoderua.drivers.ethercat.sii.Sii;
import org.encoderua.drivers.ethercat.wire.Bytes;
import org.encoderua.drivers.ethercat.wire.Controller;
import org.encoderua.drivers.ethercat.wire.Datagram;
import org.encoderua.drivers.ethercat.wire.Deadline;
import org.encoderua.drivers.ethercat.wire.SyncChannel;
import org.encoderua.drivers.ethercat.wire.Wire;
import org.encoderua.drivers.sdo.Emergency;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The two mailboxes of a slave. A reply is known by its contents alone, as slaves number theirs as
 * they please.
 */
public final class Mailbox implements Conversation {
  private static final Logger LOG = LoggerFactory.getLogger(Mailbox.class);
  private static final Duration REPEAT_PATIENCE = Duration.ofMillis(200);
  private static final Duration BRIEFLY = Duration.ofMillis(100);
  private static final int REPEAT = 1 << 1;
  private static final int LAST_COUNTER = 7;
  private static final int MOST_LEFTOVERS = 32;
  private static final Map<Integer, String> ERRORS =
      Map.of(
          1, "its header is malformed",
          2, "the protocol is not supported",
          3, "the channel is invalid",
          4, "the service is not supported",
          5, "the protocol's header is malformed",
          6, "it is too short",
          7, "the device is out of memory",
          8, "its length is inconsistent",
          9, "the service is in use");

  private final ReadAhead ahead;
  private final Controller slave;
  private final SyncChannel requests;
  private final SyncChannel replies;
  private final Consumer<Emergency> emergencies;
  private final Timebase time;
  private final ReentrantLock inUse = new ReentrantLock();

  /** A slave drops a request that has the counter of the one before, unless that is 0. */
  private int counter = -1;

  private boolean replyLost;
  private boolean answered;

  public Mailbox(
      Controller slave, Sii.Mailboxes boxes, Consumer<Emergency> emergencies, Timebase time) {
    ahead = new ReadAhead(slave, boxes);
    this.slave = new Controller(ahead, slave.station(), slave.name());
    requests = boxes.requests();
    replies = boxes.replies();
    this.emergencies = emergencies;
    this.time = time;
  }

  /** Whether the slave has ever replied through this mailbox. */
  public boolean hasAnswered() {
    return answered;
  }

  @Override
  public int room() {
    return requests.length() - Message.HEADER;
  }

  @Override
  public <T> T undisturbed(Work<T> work) throws DeviceException {
    inUse.lock();
    try {
      return work.run();
    } finally {
      inUse.unlock();
    }
  }

  /** Takes out what the slave has sent unasked. Whoever uses the mailbox now will do so anyway. */
  public void collect() throws DeviceException {
    if (inUse.tryLock()) {
      try {
        empty();
      } finally {
        inUse.unlock();
      }
    }
  }

  @Override
  public Optional<byte[]> ask(
      Message request, boolean changesDevice, Predicate<byte[]> isReply, Duration patience)
      throws DeviceException {
    counter = counter == LAST_COUNTER ? 1 : counter + 1;
    byte[] contents = request.write(requests.length(), counter);
    if (!changesDevice) {
      ahead.begin(contents);
    }
    boolean maybeTaken = false;
    try {
      // What lies there is old, and can look like the reply.
      empty();
      Deadline deadline = new Deadline(time, patience);
      int losses = 0;
      while (losses < Wire.TRIES) {
        Optional<List<Datagram>> returned =
            slave.wire().once(List.of(Datagram.write(slave.station(), requests.start(), contents)));
        if (returned.isPresent() && returned.get().get(0).workingCounter() == 1) {
          maybeTaken = true;
          return next(request.protocol(), isReply, patience);
        }
        if (returned.isEmpty()) {
          maybeTaken = true;
          losses++;
        }
        if (maybeTaken) {
          // Only the lack of a reply shows that the frame was lost on its way out. A slave that
          // is merely slow drops the second copy, by its counter.
          boolean brief = !changesDevice && returned.isEmpty();
          Optional<byte[]> reply = next(request.protocol(), isReply, brief ? BRIEFLY : patience);
          if (reply.isPresent() || replyLost || returned.isPresent()) {
            return reply;
          }
        } else if (deadline.lookAgain()) {
          // It is still full, and some slaves take nothing out while their last reply is unread.
          empty();
        } else {
          throw new DeviceException(
              Kind.NO_COMMUNICATION,
              slave.name()
                  + " does not empty its mailbox, so its firmware does not answer; power-cycle it");
        }
      }
      return Optional.empty();
    } catch (DeviceException e) {
      throw maybeTaken && changesDevice && e.isSilence() ? e.afterWrite() : e;
    }
  }

  @Override
  public Optional<byte[]> next(int protocol, Predicate<byte[]> isReply, Duration patience)
      throws DeviceException {
    replyLost = false;
    Deadline deadline = new Deadline(time, patience);
    do {
      Message message = isFull() ? fetch().orElse(null) : null;
      if (message != null && message.protocol() == protocol && isReply.test(message.body())) {
        answered = true;
        return Optional.of(message.body());
      }
      if (message != null && message.protocol() == Message.ERROR && message.body().length >= 4) {
        answered = true;
        int code = Bytes.u16(message.body(), 2);
        throw new DeviceException(
            Kind.DEVICE_FAILURE,
            "the device refused the request with mailbox error %d: %s"
                .formatted(code, ERRORS.getOrDefault(code, "see its manual")));
      }
    } while (!replyLost && deadline.lookAgain());
    return Optional.empty();
  }

  private void empty() throws DeviceException {
    for (int i = 0; i < MOST_LEFTOVERS && isFull(); i++) {
      fetch()
          .ifPresent(
              old ->
                  LOG.debug(
                      "{}: dropped an old message of protocol {}", slave.name(), old.protocol()));
    }
  }

  private boolean isFull() throws DeviceException {
    return (replyRegisters()[SyncChannel.STATUS] & SyncChannel.MAILBOX_FULL) != 0;
  }

  private byte[] replyRegisters() throws DeviceException {
    return slave.read(SyncChannel.register(replies.number()), SyncChannel.SIZE);
  }

  /** Reading empties the mailbox. Emergencies go to their listener instead of the caller. */
  private Optional<Message> fetch() throws DeviceException {
    Optional<List<Datagram>> returned =
        slave
            .wire()
            .once(List.of(Datagram.read(slave.station(), replies.start(), replies.length())));
    if (returned.isEmpty()) {
      replyLost = !isFull() && !askForRepeat();
    }
    Optional<Message> message =
        returned
            .map(frame -> frame.get(0))
            .filter(read -> read.workingCounter() == 1)
            .flatMap(read -> Message.read(read.data()));
    Optional<Emergency> emergency = message.flatMap(Coe::emergency);
    emergency.ifPresent(emergencies);
    return emergency.isPresent() ? Optional.empty() : message;
  }

  /** Has the slave put its last message back, and tells whether it did. */
  private boolean askForRepeat() throws DeviceException {
    int toggled = replyRegisters()[SyncChannel.ACTIVATE] ^ REPEAT;
    slave.write(SyncChannel.register(replies.number()) + SyncChannel.ACTIVATE, toggled, 1);
    Deadline deadline = new Deadline(time, REPEAT_PATIENCE);
    do {
      if (((replyRegisters()[SyncChannel.SLAVE_CONTROL] ^ toggled) & REPEAT) == 0) {
        return true;
      }
    } while (deadline.lookAgain());
    return false;
  }
}
