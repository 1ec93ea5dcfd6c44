package org.encoderua.drivers.ethercat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.encoderua.drivers.ethercat.wire.Datagram;
import org.encoderua.drivers.ethercat.wire.Frame;

/** Participants whose inputs lie side by side, and are read with one datagram. */
record Run(List<Participant> members) {
  static final int DATAGRAM = Frame.ROOM - Frame.MOST_DATA;

  /**
   * Only slaves in operation share a datagram. If one that may or may not answer did, its answer
   * could make up for another's silence in the working counter.
   */
  static List<Run> of(Collection<Participant> participants, int room) {
    List<List<Participant>> runs = new ArrayList<>();
    List<Participant> last = List.of();
    for (Participant next :
        participants.stream().sorted(Comparator.comparingInt(each -> each.logical)).toList()) {
      if (last.isEmpty() || !new Run(last).takes(next, room)) {
        last = new ArrayList<>();
        runs.add(last);
      }
      last.add(next);
    }
    return runs.stream().map(Run::new).toList();
  }

  private boolean takes(Participant next, int room) {
    return Stream.of(first(), next)
            .allMatch(each -> each.sink != null && each.outputLength == 0 && !each.readOnce)
        && next.logical == first().logical + inputLength()
        && size() + next.inputLength <= room;
  }

  private Participant first() {
    return members.get(0);
  }

  private int inputLength() {
    Participant last = members.get(members.size() - 1);
    return last.logical + last.inputLength - first().logical;
  }

  int size() {
    int outputs = first().outputLength;
    return DATAGRAM + inputLength() + (outputs > 0 ? DATAGRAM + outputs : 0);
  }

  boolean hasOutputs() {
    return first().outputLength > 0;
  }

  /** A read, and a write where there are outputs. Some controllers fail with LRW. */
  List<Datagram> datagrams() {
    Datagram read = Datagram.readLogical(first().logical, inputLength());
    return !hasOutputs()
        ? List.of(read)
        : List.of(
            read,
            Datagram.writeLogical(first().logical + first().inputLength, first().outputs.get()));
  }

  byte[] inputsOf(Participant member, Datagram read) {
    int from = member.logical - first().logical;
    return Arrays.copyOfRange(read.data(), from, from + member.inputLength);
  }
}
