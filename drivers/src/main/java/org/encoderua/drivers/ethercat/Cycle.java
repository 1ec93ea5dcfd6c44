package org.encoderua.drivers.ethercat;

import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.ToIntFunction;
import org.encoderua.drivers.core.DeviceException;
import org.encoderua.drivers.core.DeviceException.Kind;
import org.encoderua.drivers.core.Timebase;
import org.encoderua.drivers.ethercat.wire.Datagram;
import org.encoderua.drivers.ethercat.wire.Deadline;
import org.encoderua.drivers.ethercat.wire.Frame;
import org.encoderua.drivers.ethercat.wire.Register;
import org.encoderua.drivers.ethercat.wire.Service;
import org.encoderua.drivers.ethercat.wire.SyncChannel;
import org.encoderua.drivers.link.LinkException;
import org.jspecify.annotations.Nullable;

/**
 * The cyclic exchange. Inputs count only if the working counter of their datagram is right, and no
 * slave shows an error in the same frame. Otherwise each slave is asked at once by itself, so that
 * the sound ones lose nothing.
 */
final class Cycle {
  private static final Datagram ALL_STATES = Datagram.readAll(Register.AL_STATUS, 2);
  private static final Datagram ALL_MAIL =
      Datagram.readAll(SyncChannel.register(1) + SyncChannel.STATUS, 1);

  /** What a frame has for process data, beside those two and the time. */
  static final int ROOM =
      Frame.ROOM
          - ALL_STATES.size()
          - ALL_MAIL.size()
          - Datagram.distribute(0, Register.SYSTEM_TIME, 4).size();

  /** While so many frames are unanswered, more would only queue up. */
  private static final int BACKLOG = 32;

  /** A reply that an errand has asked for is gone well within this time. */
  private static final long MAIL_IS_UNASKED = Duration.ofMillis(10).toNanos();

  /** What every frame tells of the whole line. */
  interface Observer {
    void seen(int slaves, boolean mailWaits);
  }

  /** A participant to be asked by itself, with its inputs if those have arrived. */
  private record Doubt(Participant member, Optional<byte[]> inputs) {
    List<Datagram> question() {
      Datagram status = Datagram.read(member.station, Register.AL_STATUS, AlStatus.SIZE);
      return inputs.isPresent()
          ? List.of(status)
          : List.of(Datagram.readLogical(member.logical, member.inputLength), status);
    }
  }

  private final long period;
  private final DistributedClocks clocks;
  private final Errands errands;
  private final Observer observer;
  private final Timebase time;
  private final ClockOffset epoch = new ClockOffset();
  private final Set<Participant> participants = new HashSet<>();
  private volatile List<List<Run>> frames = List.of(List.of());
  private final Set<Integer> delivering = ConcurrentHashMap.newKeySet();
  private final AtomicLong begun = new AtomicLong();
  private volatile long completed;
  private long lastWithoutMail;

  /** Away from where other masters put their process data, which a slave may still hold. */
  private int nextLogical = 0x0E00_0000;

  Cycle(
      Duration period,
      DistributedClocks clocks,
      Errands errands,
      Observer observer,
      Timebase time) {
    this.period = period.toNanos();
    this.clocks = clocks;
    this.errands = errands;
    this.observer = observer;
    this.time = time;
    lastWithoutMail = time.nanos();
  }

  /** No address is given out twice, since a slave that is cut off keeps its mapping. */
  synchronized int allocate(int bytes) {
    nextLogical += bytes;
    return nextLogical - bytes;
  }

  synchronized void replace(@Nullable Participant leaving, @Nullable Participant coming) {
    if (leaving != null) {
      leaving.active = false;
      participants.remove(leaving);
      delivering.remove(leaving.station);
    }
    if (coming != null) {
      participants.add(coming);
      if (coming.sink != null) {
        delivering.add(coming.station);
      }
    }
    frames =
        participants.isEmpty()
            ? List.of(List.of())
            : Frame.pack(Run.of(participants, ROOM), Run::size, ROOM);
  }

  boolean deliversFrom(int station) {
    return delivering.contains(station);
  }

  /** Waits until so many whole cycles have come back. */
  void awaitCycles(int count, Duration patience) throws DeviceException {
    long goal = begun.get() + count;
    Deadline deadline = new Deadline(time, patience.plusNanos(count * period));
    while (completed < goal) {
      if (!deadline.lookAgain() || Thread.currentThread().isInterrupted()) {
        throw new DeviceException(Kind.NO_COMMUNICATION, "no cyclic frame comes back");
      }
    }
  }

  /** When the cycle after the one that begins now is due: midway between two Sync0 pulses. */
  long nextAfter(long now) {
    long wait = period - Math.floorMod(now + clocks.offset() - period / 2, period);
    return now + (wait < period / 4 ? wait + period : wait);
  }

  void run(Transceiver transceiver) throws LinkException {
    if (transceiver.onTheirWay() >= BACKLOG) {
      return;
    }
    long before = time.nanos();
    Instant now = time.now();
    epoch.observe(ChronoUnit.NANOS.between(Instant.EPOCH, now), before, time.nanos());
    long number = begun.incrementAndGet();
    Optional<Datagram> tick = clocks.distribution();
    for (List<Run> runs : frames) {
      List<Datagram> datagrams = new ArrayList<>();
      runs.forEach(run -> datagrams.addAll(run.datagrams()));
      datagrams.add(ALL_STATES);
      datagrams.add(ALL_MAIL);
      tick.ifPresent(datagrams::add);
      tick = Optional.empty();
      int own = datagrams.size();
      Errands.Load riders = errands.riders(Frame.ROOM - Datagram.sizeOf(datagrams));
      datagrams.addAll(riders.datagrams());
      transceiver.send(
          datagrams,
          new Transceiver.Outcome() {
            @Override
            public void returned(List<Datagram> returned, long sent, long received)
                throws LinkException {
              completed = number;
              try {
                evaluate(transceiver, runs, returned.subList(0, own), sent, received);
              } finally {
                riders.returned(returned.subList(own, returned.size()), sent, received);
              }
            }

            @Override
            public void lost() {
              riders.lost();
            }
          });
    }
    errands.sendAll(transceiver);
  }

  /** Whether a slave may have mail that nobody is about to fetch. */
  private boolean isUnasked(boolean mail, long now) {
    if (!mail) {
      lastWithoutMail = now;
    }
    return mail
        && (!errands.ride() || !errands.anyOpen() || now - lastWithoutMail > MAIL_IS_UNASKED);
  }

  private void evaluate(
      Transceiver transceiver, List<Run> runs, List<Datagram> returned, long sent, long received)
      throws LinkException {
    int end = returned.size();
    if (returned.get(end - 1).service() == Service.FRMW) {
      clocks.distributed(returned.get(--end), sent, received);
    }
    Datagram states = returned.get(end - 2);
    boolean mail = (returned.get(end - 1).data()[0] & SyncChannel.MAILBOX_FULL) != 0;
    observer.seen(states.workingCounter(), isUnasked(mail, sent));
    boolean anyError = (states.data()[0] & AlStatus.ERROR) != 0;
    Passage passage = new Passage(sent, received, epoch.get(), clocks.offset());
    List<Doubt> doubts = new ArrayList<>();
    int next = 0;
    for (Run run : runs) {
      Datagram read = returned.get(next);
      next += run.hasOutputs() ? 2 : 1;
      boolean complete = read.workingCounter() == run.members().size();
      for (Participant member : run.members()) {
        if (complete && !anyError) {
          member.deliver(run.inputsOf(member, read), passage);
        } else if (member.active && member.sink != null) {
          doubts.add(
              new Doubt(
                  member, complete ? Optional.of(run.inputsOf(member, read)) : Optional.empty()));
        }
      }
    }
    ToIntFunction<Doubt> size = doubt -> doubt.question().stream().mapToInt(Datagram::size).sum();
    for (List<Doubt> together : Frame.pack(doubts, size, Frame.ROOM)) {
      transceiver.send(
          together.stream().flatMap(doubt -> doubt.question().stream()).toList(),
          (answers, sentAgain, receivedAgain) ->
              settle(
                  together,
                  answers.iterator(),
                  passage,
                  new Passage(sentAgain, receivedAgain, epoch.get(), clocks.offset())));
    }
  }

  private static void settle(
      List<Doubt> doubts, Iterator<Datagram> answers, Passage first, Passage second) {
    for (Doubt doubt : doubts) {
      Participant member = doubt.member();
      Datagram read = doubt.inputs().isPresent() ? null : answers.next();
      Datagram registers = answers.next();
      AlStatus status = AlStatus.read(registers.data());
      if (registers.workingCounter() == 0) {
        member.fail(Optional.empty());
      } else if (status.error() || !status.is(member.state)) {
        member.fail(Optional.of(status));
      } else if (read == null) {
        member.deliver(doubt.inputs().orElseThrow(), first);
      } else if (read.workingCounter() == 0 && !member.readOnce) {
        member.fail(Optional.of(status));
      } else if (read.workingCounter() == 1) {
        // With more, a slave that has just come maps the same bytes, until the survey clears it.
        member.deliver(read.data(), second);
      }
    }
  }
}
