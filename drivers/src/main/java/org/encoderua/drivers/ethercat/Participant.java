package org.encoderua.drivers.ethercat;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One slave's part in the cyclic exchange. Its outputs follow its inputs in the logical space. */
final class Participant {
  /** Takes what the exchange brings, on the bus's thread. */
  interface Sink {
    void inputs(byte[] data, Passage passage);

    /** It has left its state, or else no longer answers. */
    void failed(Optional<AlStatus> status);
  }

  final int station;
  final int logical;
  final int inputLength;
  final int outputLength;
  final AlState state;

  /** Absent while the slave is on its way to its state, and needs frames but has no values. */
  final @Nullable Sink sink;

  volatile boolean active = true;
  private boolean delivered;
  private long lastSent;

  Participant(
      int station,
      int logical,
      int inputLength,
      int outputLength,
      AlState state,
      @Nullable Sink sink) {
    this.station = station;
    this.logical = logical;
    this.inputLength = inputLength;
    this.outputLength = outputLength;
    this.state = state;
    this.sink = sink;
  }

  Participant deliveringTo(Sink to) {
    return new Participant(station, logical, inputLength, outputLength, state, to);
  }

  /** Inputs that waited for a second look must not follow younger ones. */
  void deliver(byte[] data, Passage passage) {
    if (active && sink != null && (!delivered || passage.sent() - lastSent > 0)) {
      delivered = true;
      lastSent = passage.sent();
      sink.inputs(data, passage);
    }
  }

  void fail(Optional<AlStatus> status) {
    if (active && sink != null) {
      sink.failed(status);
    }
  }
}
